#include "app/studio/levels/playtester.h"

#include "app/studio/documents/level_document.h"
#include "app/studio/levels/sound_source.h"
#include "app/studio/play/play_window.h"
#include "core/base/home.h"
#include "core/device/run_film.h"
#include "core/manor/key_walk.h"
#include "core/platform/process.h"
#include "core/play/engine_run.h"
#include "core/study/run_trace.h"
#include "core/study/study_store.h"
#include "widgets/common/messages.h"

namespace frisson::studio {

Playtester::Playtester(LevelDocument& document, const SoundSource& sounds, QWidget* dialogParent)
    : document_(document), sounds_(sounds), dialogParent_(dialogParent), level_(document.level()) {
    connect(&document_, &LevelDocument::changed, this, [this] {
        if (!playsTheSame(std::exchange(level_, document_.level()), document_.level())) {
            botTester_.cancel();
            trial_.reset();
            runs_.clear();
            dismiss();
            emit warned({});
        } else if (shownRun_) {
            emit changed(); // The run's trace is scaled to the frame.
        }
    });
    for (ui::BackgroundJob* job : {&runReader_, &botTester_, &filmer()}) {
        connect(job, &ui::BackgroundJob::failed, this, &Playtester::warn);
    }
    const auto stopFilming = [this] {
        filmedRunFolder_.clear();
        annotatesNext_ = false;
        emit changed();
    };
    connect(&filmer_, &ui::BackgroundJob::failed, this, stopFilming);
    connect(&filmer_, &ui::BackgroundJob::cancelled, this, stopFilming);
    connect(&filmer_, &VideoRenderJob::warned, this, &Playtester::warned);
    connect(&filmer_, &VideoRenderJob::filmed, this,
            [this, stopFilming](const std::filesystem::path& video, const std::vector<Event>& events) {
                const bool annotates = annotatesNext_;
                stopFilming();
                if (annotates) {
                    emit annotationRequested(video, events);
                }
            });
}

/// The window is deleted first, as a video may be waiting for its run.
Playtester::~Playtester() {
    filmer_.disconnect(this);
    delete window_;
}

void Playtester::playFromRoom(RoomIndex room) {
    if (room == noRoom) {
        warn(tr("point at a room on the map, or select one, to play from there."));
    } else if (std::ranges::count(reachableWithKeys(level_, {}).rooms, room) == 0) {
        warn(tr("no way leads from the start to that room, so it cannot be played from."));
    } else {
        playFrom(level_.rooms[room].id);
    }
}

void Playtester::playFrom(std::optional<RoomId> room) {
    if (!window_.isNull() || !canBePlayed()) {
        return;
    }
    emit aboutToPlay();
    // Rendering a video would slow the game. It starts again when that run is annotated.
    filmer_.cancel();
    PlayOptions options = PlaySettings::recall().options;
    options.seed = Seed{unseededBits() % 1'000'000};
    options.start = {StartFacing::IntoHouse, room};
    RunSetup setup = prepareRun(level_, *sounds_.palette(), options);
    setup.player = loginName();
    const std::filesystem::path folder = newRunFolder(defaultRunsFolder());
    window_ = new PlayWindow(setup, folder, dialogParent_);
    const auto warnings = std::make_shared<Warnings>();
    connect(&window_->session(), &PlaySession::warned, this,
            [warnings](const Warnings& said) { *warnings = said; });
    connect(&window_->session(), &PlaySession::began, this,
            [=, this](std::shared_ptr<InputRelay> relay, Viewpoint viewpoint) {
                if (relay) {
                    filmWhilePlaying(folder, viewpoint, setup, std::move(relay));
                }
            });
    connect(
        window_, &PlayWindow::done, this,
        [=, this](bool played) {
            std::exchange(window_, nullptr)->deleteLater();
            dialogParent_->window()->activateWindow();
            emit warned(*warnings);
            if (played) {
                film(folder);
                showRun(folder);
            }
        },
        Qt::SingleShotConnection);
    window_->open();
}

void Playtester::testWithBots() {
    constexpr int bots = 100;
    if (!canBePlayed()) {
        return;
    }
    botTester_.start([this, level = level_](const Progress& progress, const auto& deliver) {
        platform::lowerThreadPriority();
        deliver([this, trial = frisson::testWithBots(level, bots, Seed{1}, progress),
                 runs = runsOf(level, defaultRunsFolder(), progress.quiet())] {
            trial_ = trial;
            runs_ = runs;
            showTrial();
        });
    });
}

void Playtester::showRun(const std::filesystem::path& folder) {
    runReader_.start([this, folder, level = level_](const Progress& progress, const auto& deliver) {
        if (isEngineRun(folder)) {
            ShownRun run{{folder, {}}, readEngineRun(folder, level), std::nullopt, true};
            run.kept.setup.level = level;
            run.kept.setup.player = "Godot";
            std::vector<SavedRun> runs = runsOf(level, defaultRunsFolder(), progress);
            runs.insert(runs.begin(), run.kept);
            deliver([this, run, runs] { setShownRun(run, runs); });
            return;
        }
        if (!folder.empty() && !isRunFolder(folder)) {
            deliver([this] { warn(tr("that run has been deleted or moved.")); });
            return;
        }
        std::vector<SavedRun> runs =
            runsOf(folder.empty() ? level : readRunSetup(folder).level, defaultRunsFolder(), progress);
        if (folder.empty() && runs.empty()) {
            deliver([this] {
                warn(tr("this manor has not been played as it stands. Press F5 to play it, or undo your "
                        "edits to see earlier runs."));
            });
            return;
        }
        const std::filesystem::path chosen = folder.empty() ? runs.front().folder : folder;
        const RecordedRun recorded = readRun(chosen);
        if (std::ranges::count(runs, chosen, &SavedRun::folder) == 0) {
            runs.insert(runs.begin(), {chosen, recorded.setup});
        }
        deliver([this, runs,
                 run = ShownRun{{chosen, recorded.setup},
                                summariseReplay(recorded, progress),
                                traceOfRun(chosen, ownStudyFolder())}] { setShownRun(run, runs); });
    });
}

void Playtester::showTrial() {
    runReader_.cancel();
    shownRun_.reset();
    showsTrial_ = true;
    annotatesNext_ = false;
    emit changed();
}

void Playtester::reloadRun() {
    if (shownRun_ && !runReader_.isBusy()) {
        showRun(std::filesystem::path(shownRun_->kept.folder));
    }
}

void Playtester::annotateRun() {
    if (shownRun_) {
        film(shownRun_->kept.folder);
        annotatesNext_ = true;
        emit changed();
    }
}

void Playtester::deleteRun() {
    const std::filesystem::path folder = shownRun_ ? shownRun_->kept.folder : std::filesystem::path();
    if (folder.empty() ||
        !ui::confirmLoss(
            dialogParent_, tr("Delete this run?"),
            tr("Its log and its video are lost. Traces of it stay in Annotate, without their video."),
            tr("Delete"))) {
        return;
    }
    const bool wasFilming = isFilming();
    if (wasFilming) {
        filmer_.cancel();
    }
    try {
        removeRun(folder);
        if (wasFilming) {
            // The unfinished video keeps the folder in use until rendering has stopped.
            filmer_.start(
                [folder](const Progress& /*progress*/, const auto& /*deliver*/) { removeRun(folder); });
        }
        std::erase_if(runs_, [&](const SavedRun& run) { return run.folder == folder; });
        if (runs_.empty()) {
            dismiss();
        } else {
            showRun(runs_.front().folder);
        }
    } catch (const Error& failure) {
        warn(QString::fromUtf8(failure.what()));
    }
}

void Playtester::dismiss() {
    runReader_.cancel();
    annotatesNext_ = false;
    const bool showed = shownRun_ || showsTrial_;
    shownRun_.reset();
    showsTrial_ = false;
    if (showed) {
        emit changed();
    }
}

bool Playtester::canBePlayed() {
    const bool playable = traceTension(level_).path.size() > 1;
    if (!playable) {
        warn(tr("this manor cannot be played until a way leads from the start to the objective. Ctrl+M mends "
                "it."));
    }
    return playable;
}

void Playtester::film(const std::filesystem::path& folder) {
    if (std::exchange(filmedRunFolder_, folder) != folder) {
        annotatesNext_ = false;
        filmer_.film(folder);
    }
}

void Playtester::filmWhilePlaying(const std::filesystem::path& folder, Viewpoint viewpoint,
                                  const RunSetup& setup, std::shared_ptr<InputRelay> relay) {
    const FilmOptions options{viewpoint, PlaySettings::recall().view};
    filmer_.start([=, this, relay = std::move(relay)](const Progress& progress, const auto& deliver) {
        platform::lowerThreadPriority();
        Warnings warnings;
        const auto feed = [&] {
            progress.report(relay->shareTaken());
            return relay->next();
        };
        filmRun(setup, feed, folder / runVideoName, options, warnings, progress);
        deliver([this, warnings] {
            filmedRunFolder_.clear();
            if (!warnings.empty()) {
                emit warned(warnings);
            }
            if (annotatesNext_) {
                annotateRun();
            } else {
                emit changed();
            }
        });
    });
    filmedRunFolder_ = folder;
}

void Playtester::setShownRun(ShownRun run, std::vector<SavedRun> runs) {
    const Level& played = run.kept.setup.level;
    for (int index = 0; index < document_.count() && !playsTheSame(level_, played); ++index) {
        if (playsTheSame(document_.at(index).level, played)) {
            document_.show(index);
        }
    }
    if (!playsTheSame(level_, played)) {
        document_.openCopy(played);
    }
    annotatesNext_ = annotatesNext_ && shownRun_ && shownRun_->kept.folder == run.kept.folder;
    shownRun_ = std::move(run);
    runs_ = std::move(runs);
    showsTrial_ = false;
    emit changed();
}

void Playtester::warn(const QString& text) {
    emit warned({text.toStdString()});
}

} // namespace frisson::studio
