#include "app/studio/campaign/campaign_player.h"

#include "app/studio/campaign/campaign_document.h"
#include "app/studio/play/play_window.h"
#include "core/base/files.h"
#include "core/base/home.h"
#include "core/platform/process.h"
#include "core/play/saved_runs.h"
#include "core/study/run_trace.h"
#include "core/study/study_store.h"

namespace frisson::studio {

CampaignPlayer::CampaignPlayer(const CampaignDocument& document, QWidget* dialogParent)
    : document_(document), dialogParent_(dialogParent) {
    connect(&document_, &CampaignDocument::changed, this, [this] {
        job_.cancel();
        const auto stale = std::ranges::mismatch(
            runs_, document_.campaign().chapters, [](const Run& run, const Chapter& now) {
                return run.chapter.level == now.level && run.chapter.name == now.name;
            });
        truncatePlaythrough(stale.in1 - runs_.begin());
    });
    connect(&job_, &ui::BackgroundJob::failed, this,
            [this](const QString& cause) { emit warned({cause.toStdString()}); });
    connect(&job_, &VideoRenderJob::warned, this, &CampaignPlayer::warned);
    connect(&job_, &ui::BackgroundJob::busyChanged, this, &CampaignPlayer::changed);
}

CampaignPlayer::~CampaignPlayer() {
    job_.disconnect(this);
    delete window_;
}

bool CampaignPlayer::isFinished() const {
    return played_.size() >= document_.campaign().chapters.size();
}

bool CampaignPlayer::isLastRun(const std::filesystem::path& run) const {
    return !runs_.empty() && resolvedPath(runs_.back().folder) == resolvedPath(run);
}

void CampaignPlayer::play() {
    if (isFinished() || !window_.isNull()) {
        return;
    }
    PlayOptions options = PlaySettings::recall().options;
    options.seed = Seed{unseededBits() % 1'000'000};
    options.start.facing = StartFacing::IntoHouse;
    RunSetup setup = prepareRun(nextLevel(document_.campaign(), played_), starterPalette(), options);
    setup.player = loginName();
    const Run run{newRunFolder(defaultRunsFolder()), document_.campaign().chapters[played_.size()]};
    window_ = new PlayWindow(setup, run.folder, dialogParent_);
    connect(&window_->session(), &PlaySession::warned, this, &CampaignPlayer::warned);
    connect(
        window_, &PlayWindow::done, this,
        [this, run](bool hasPlayed) {
            std::exchange(window_, nullptr)->deleteLater();
            dialogParent_->window()->activateWindow();
            if (hasPlayed) {
                loadRun(played_.size(), run);
            }
        },
        Qt::SingleShotConnection);
    window_->open();
}

void CampaignPlayer::playAsBot() {
    if (isFinished()) {
        return;
    }
    const Run run{newRunFolder(defaultRunsFolder()), document_.campaign().chapters[played_.size()]};
    job_.start([this, run, campaign = document_.campaign(), before = played_](const Progress& progress,
                                                                              const auto& deliver) {
        platform::lowerThreadPriority();
        deliver([this, run, index = before.size(),
                 playedChapter =
                     playChapterAsBot(campaign, before, BotStyle::Rush, Seed{1}, run.folder, progress)] {
            storePlayedChapter(index, run, playedChapter);
        });
    });
}

void CampaignPlayer::annotateLast() {
    if (!runs_.empty()) {
        job_.film(runs_.back().folder);
    }
}

void CampaignPlayer::reviewLast() {
    if (!runs_.empty() && !job_.isBusy()) {
        loadRun(runs_.size() - 1, runs_.back());
    }
}

void CampaignPlayer::loadRun(std::size_t index, const Run& run) {
    job_.start([this, index, run](const Progress& progress, const auto& deliver) {
        const RecordedRun recorded = readRun(run.folder);
        deliver([this, index, run,
                 playedChapter =
                     playedChapterOf(run.chapter, recorded.setup.level, summariseReplay(recorded, progress),
                                     traceOfRun(run.folder, ownStudyFolder()))] {
            storePlayedChapter(index, run, playedChapter);
        });
    });
}

void CampaignPlayer::storePlayedChapter(std::size_t index, const Run& run, PlayedChapter playedChapter) {
    if (playedChapter.ending == Ending::Quit) {
        emit warned(
            {tr("a run that is ended early does not count, so the same level comes next.").toStdString()});
        return;
    }
    playedChapter.isByBot = index < played_.size() ? played_[index].isByBot : playedChapter.isByBot;
    played_.resize(index);
    runs_.resize(index);
    played_.push_back(playedChapter);
    runs_.push_back(run);
    emit changed();
}

void CampaignPlayer::truncatePlaythrough(std::size_t playedChapters) {
    played_.resize(std::min(playedChapters, played_.size()));
    runs_.resize(played_.size());
    emit changed();
}

} // namespace frisson::studio
