#include "app/studio/annotate/timeline_panel.h"

#include "app/studio/common/actions.h"
#include "app/studio/common/file_dialogs.h"
#include "app/studio/common/stored_change.h"
#include "app/studio/documents/study_session.h"
#include "core/study/stimuli.h"
#include "widgets/annotate/channel_plot.h"
#include "widgets/annotate/clip_screen.h"
#include "widgets/annotate/review_plot.h"
#include "widgets/common/annotate_words.h"
#include "widgets/common/convert.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QShowEvent>
#include <QSplitter>
#include <QToolButton>

namespace frisson::studio {

TimelinePanel::TimelinePanel(StudySession& session, QUndoStack& history)
    : Panel({}), session_(session), history_(history), screen_(new ui::ClipScreen), plot_(new ui::ReviewPlot),
      lanes_(new ui::ChannelPlot), player_(*screen_) {
    auto* below = new QWidget;
    auto* column = new QVBoxLayout(below);
    column->setContentsMargins({});
    column->addLayout(makeTransport());
    column->addWidget(plot_, 1);
    column->addWidget(lanes_);
    lanes_->hide();
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(screen_);
    splitter->addWidget(below);
    splitter->setSizes({2400, 3000});
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(6);
    body()->addWidget(splitter, 1);

    seekThrottle_.setSingleShot(true);
    seekThrottle_.setInterval(40);
    connect(&seekThrottle_, &QTimer::timeout, this, [this] { player_.seek(time_); });
    connect(plot_, &ui::ReviewPlot::seekRequested, this, &TimelinePanel::seek);
    connect(plot_, &ui::ReviewPlot::redrawn, this, [this](int left, int right) {
        const Interval seconds = plot_->secondsInView();
        lanes_->followPlot(left, right);
        lanes_->setWhole({{}, plot_->scene().review ? plot_->scene().review->duration : MediaTime()});
        lanes_->setView({Seconds(seconds.low), Seconds(seconds.high)});
    });
    connect(lanes_, &ui::ChannelPlot::viewMoved, this,
            [this](TimeSpan view) { plot_->showSeconds(view.from.count(), view.length().count()); });
    connect(lanes_, &ui::ChannelPlot::seekRequested, this,
            [this](Seconds time) { seek(mediaTimeAt(time.count())); });
    connect(screen_, &ui::ClipScreen::painted, this, [this](MediaTime time) {
        if (player_.isPlaying() && !seekThrottle_.isActive()) {
            showTime(time);
        }
    });
    connect(&player_, &ClipPlayer::ready, this, [this] {
        screen_->setBanner({});
        if (time_ > MediaTime::zero()) {
            player_.seek(time_);
        }
        showTime(time_);
    });
    connect(&player_, &ClipPlayer::ended, this, &TimelinePanel::showTime);
    connect(&player_, &ClipPlayer::failed, this, &TimelinePanel::showMissingClip);
    showTime({});
}

QHBoxLayout* TimelinePanel::makeTransport() {
    playAction_ = makeAction(this, {"playReview", tr("&Play or Pause"), Qt::Key_Space, "resume"},
                             [this] { togglePlaying(); });
    addMarkerAction_ = makeAction(
        this, {"addMarker", tr("Add a &Marker"), Qt::Key_M, "marker", tr("Mark"), tr("Mark an event here")},
        [this] {
            const QString name = markerName_->text().simplified();
            addEvents({{time_, (name.isEmpty() ? tr("event") : name).toStdString()}}, tr("Add Marker"));
        });
    removeMarkerAction_ =
        makeAction(this,
                   {"removeMarker",
                    tr("&Remove the Marker"),
                    Qt::SHIFT | Qt::Key_M,
                    "remove",
                    {},
                    tr("Remove the marker that is here")},
                   [this] {
                       std::vector<Event> kept = events();
                       std::erase_if(kept, [this](const Event& event) { return event.time == time_; });
                       setEvents(kept, tr("Remove Marker"));
                   });
    locateClipAction_ =
        makeAction(this, {"findClip", tr("Choose the &Video…"), {}, "folder", tr("Choose the video…")},
                   [this] { chooseClip(); });
    playAction_->setShortcutContext(Qt::WidgetShortcut); // Elsewhere the space bar presses buttons.
    plot_->addAction(playAction_);
    addActions({addMarkerAction_, removeMarkerAction_});
    timeLabel_ = new QLabel;
    timeLabel_->setObjectName("reviewClock");
    markerName_ = new QLineEdit;
    markerName_->setObjectName("markerName");
    markerName_->setPlaceholderText(tr("Name of the event"));
    markerName_->setAccessibleName(markerName_->placeholderText());
    markerName_->setMaxLength(100);
    markerName_->setFixedWidth(150);
    connect(markerName_, &QLineEdit::returnPressed, this, [this] {
        addMarkerAction_->trigger();
        plot_->setFocus();
    });
    locateClipButton_ = ui::buttonFor(locateClipAction_);
    auto* row = new QHBoxLayout;
    row->addWidget(ui::buttonFor(playAction_, Qt::ToolButtonIconOnly));
    row->addWidget(timeLabel_);
    row->addWidget(locateClipButton_);
    row->addStretch();
    row->addWidget(markerName_);
    row->addWidget(ui::buttonFor(addMarkerAction_));
    row->addWidget(ui::buttonFor(removeMarkerAction_, Qt::ToolButtonIconOnly));
    return row;
}

void TimelinePanel::addActionsTo(QMenu& menu) const {
    menu.addActions({playAction_, addMarkerAction_, removeMarkerAction_, locateClipAction_});
}

void TimelinePanel::showStimulus(std::optional<StimulusId> id) {
    const Stimulus* found = id ? session_.study().stimulus(*id) : nullptr;
    const std::optional<Stimulus> clip = found != nullptr ? std::optional(*found) : std::nullopt;
    const std::filesystem::path file = clip ? session_.study().fileOf(*clip) : "";
    if (clip != stimulus_ || file != clipFile_) {
        stimulus_ = clip;
        clipFile_ = file;
        time_ = {};
        openClip();
    }
}

void TimelinePanel::openClip() {
    player_.close();
    lacksClip_ = false;
    locateClipButton_->hide();
    screen_->setBanner({});
    if (stimulus_ && clipFile_.empty()) {
        showMissingClip(tr("These traces came without it."));
    } else if (stimulus_ && isVisible()) {
        player_.open(*stimulus_, clipFile_);
    }
    showTime(time_);
}

void TimelinePanel::showMissingClip(const QString& cause) {
    lacksClip_ = true;
    locateClipButton_->show();
    screen_->setBanner(tr("Drop the video here"), cause);
    showTime(time_);
}

void TimelinePanel::chooseClip() {
    if (const auto file = askFileToOpen(this, tr("Choose the Video of These Traces"), clipFileKind())) {
        attach(*file);
    }
}

void TimelinePanel::attach(const std::filesystem::path& file) {
    if (!stimulus_) {
        return;
    }
    const ClipStorage keeping = session_.isOwn() ? ClipStorage::LeaveWhereItIs : ClipStorage::CopyIn;
    session_.start([this, file, keeping, before = *stimulus_](StudyStore& store, Warnings& warnings,
                                                              const Progress& progress) {
        const MediaTime duration = probeMedia(file).duration;
        const Study study = store.read();
        if (!before.file.empty() && study.isPresented(before.id) &&
            stimulusFor(study, file, duration, ClipStorage::LeaveWhereItIs).id != before.id) {
            throw Error(file, tr("is not the video that this study's participants rate").toStdString());
        }
        Stimulus clip = stimulusFor(study, file, duration, keeping, before.id, progress);
        if (std::chrono::abs(duration - before.duration) > std::chrono::seconds(2)) {
            warnings.push_back(tr("%1 lasts %2, and what was rated lasts %3. Is it the right video?")
                                   .arg(ui::toQt(file.filename()), ui::AnnotateWords::clockText(duration),
                                        ui::AnnotateWords::clockText(before.duration))
                                   .toStdString());
            clip.duration = before.duration; // Otherwise a wrong file would make every trace look truncated.
        }
        store.put(clip);
        return [this] { openClip(); };
    });
}

void TimelinePanel::setScene(ui::ReviewScene scene) {
    scene.events = stimulus_ ? session_.study().eventsOf(stimulus_->id) : std::vector<Event>();
    plot_->setScene(std::move(scene));
    showTime(time_);
}

void TimelinePanel::setLanes(std::vector<ui::PlotLane> lanes) {
    constexpr int laneHeight = 52;
    lanes_->setFixedHeight(laneHeight * static_cast<int>(lanes.size()));
    lanes_->setVisible(!lanes.empty());
    lanes_->setLanes(std::move(lanes));
}

void TimelinePanel::togglePlaying() {
    if (player_.isPlaying()) {
        player_.pause();
    } else {
        if (time_ + std::chrono::milliseconds(100) >= player_.duration()) {
            player_.seek(time_ = {});
        }
        player_.play();
    }
    showTime(time_);
}

void TimelinePanel::seek(MediaTime time) {
    showTime(time);
    if (!seekThrottle_.isActive()) {
        seekThrottle_.start();
    }
}

void TimelinePanel::showTime(MediaTime time) {
    time_ = time;
    const ui::ReviewScene& scene = plot_->scene();
    plot_->setPlayhead(time);
    lanes_->setPlayhead(time);
    timeLabel_->setText(
        tr("%1 of %2")
            .arg(ui::AnnotateWords::clockText(time, 1),
                 ui::AnnotateWords::clockText(scene.review ? scene.review->duration : MediaTime())));
    if (playAction_->data().toBool() != player_.isPlaying()) {
        playAction_->setData(player_.isPlaying());
        playAction_->setIcon(ui::theme::icon(player_.isPlaying() ? "pause" : "resume"));
    }
    playAction_->setEnabled(isVisible() && player_.isReady());
    addMarkerAction_->setEnabled(isVisible());
    locateClipAction_->setEnabled(isVisible() && stimulus_ && stimulus_->kind == StimulusKind::Media);
    removeMarkerAction_->setEnabled(isVisible() &&
                                    std::ranges::binary_search(events(), time, {}, &Event::time));
}

std::vector<Event> TimelinePanel::events() const {
    const auto& stored = session_.study().events;
    const auto own = stimulus_ ? stored.find(stimulus_->id) : stored.end();
    return own != stored.end() ? own->second : std::vector<Event>();
}

void TimelinePanel::addEvents(const std::vector<Event>& events, const QString& undoText) {
    std::vector<Event> all = this->events();
    all.insert(all.end(), events.begin(), events.end());
    setEvents(all, undoText);
}

void TimelinePanel::setEvents(const std::vector<Event>& events, const QString& undoText) {
    if (stimulus_) {
        const auto setting = [this, clip = stimulus_->id](const std::vector<Event>& wanted) {
            return [=, this] {
                return session_.change([&](StudyStore& store) { store.setEvents(clip, wanted); });
            };
        };
        StoredChange::make(history_, undoText, setting(events), setting(this->events()));
    }
}

void TimelinePanel::showEvent(QShowEvent* event) {
    if (!event->spontaneous()) {
        openClip();
    }
}

void TimelinePanel::hideEvent(QHideEvent* event) {
    if (event->spontaneous()) {
        player_.pause();
    } else {
        player_.close();
    }
    showTime(time_);
}

} // namespace frisson::studio
