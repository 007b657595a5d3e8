#include "app/studio/studies/own_game/alignment_panel.h"

#include "app/studio/common/actions.h"
#include "core/physiology/marker_alignment.h"
#include "core/study/own_game/session_alignment.h"
#include "core/study/study_skin.h"
#include "widgets/annotate/clip_screen.h"
#include "widgets/common/annotate_words.h"
#include "widgets/common/convert.h"

#include <QDoubleSpinBox>
#include <QInputDialog>
#include <QShowEvent>

namespace frisson::studio {
namespace {

/// Returns the time on its own clock from which a recording counts: 0, unless that is 1970.
Seconds ownStartOf(const StoredRecording& recording) {
    return isUnixTime(recording.span.from) || recording.kind == RecordingKind::Sensor ? recording.span.from
                                                                                      : Seconds(0);
}

/// Returns the skin conductance, or else the heart's channel or the first.
ChannelEnvelope previewOf(const StudyStore& store, const StoredRecording& recording) {
    if (const std::vector<SkinSample> samples =
            recording.roles.skin ? std::vector<SkinSample>() : store.samplesOf(recording.id);
        !samples.empty() || recording.channels.empty()) {
        const SkinSignal signal = usableSignalOf(samples, {});
        return {signal.values, signal.start, signal.rate};
    }
    return ChannelEnvelope(
        store.channelOf(recording, recording.roles.skin.value_or(recording.roles.heart.value_or(0))));
}

} // namespace

AlignmentPanel::AlignmentPanel()
    : Panel({}), screen_(new ui::ClipScreen), plot_(new ui::ChannelPlot), videoChoice_(new QComboBox),
      timeLabel_(new QLabel), state_(new ui::Caption(1)), player_(*screen_) {
    state_->setObjectName("alignmentState");
    plot_->setMinimumHeight(140);
    body()->addWidget(screen_, 5);
    body()->addLayout(makeTransport());
    body()->addWidget(plot_, 4);
    body()->addLayout(makeTools());
    connect(plot_, &ui::ChannelPlot::seekRequested, this, &AlignmentPanel::seek);
    connect(screen_, &ui::ClipScreen::painted, this, [this](MediaTime time) {
        if (player_.isPlaying()) {
            showTime(time);
        }
    });
    connect(&player_, &ClipPlayer::ready, this, [this] { seek(time_); });
    connect(&player_, &ClipPlayer::ended, this, [this](MediaTime time) { showTime(time); });
    connect(&player_, &ClipPlayer::failed, this,
            [this](const QString& cause) { screen_->setBanner(tr("This cannot be played"), cause); });
}

QLayout* AlignmentPanel::makeTransport() {
    play_ = makeAction(this, {"playOwnVideo", tr("Play or pause"), Qt::Key_Space, "resume"}, [this] {
        if (player_.isPlaying()) {
            player_.pause();
        } else {
            player_.play();
        }
        showTime(time_);
    });
    play_->setShortcutContext(Qt::WidgetShortcut); // Elsewhere the space bar presses buttons.
    plot_->addAction(play_);
    videoChoice_->setObjectName("ownVideo");
    videoChoice_->setAccessibleName(tr("Screen recording"));
    connect(videoChoice_, &QComboBox::activated, this, &AlignmentPanel::showAlignment);
    auto* row = new QHBoxLayout;
    row->addWidget(ui::buttonFor(play_, Qt::ToolButtonIconOnly));
    row->addWidget(timeLabel_);
    row->addWidget(videoChoice_);
    row->addSpacing(10);
    row->addWidget(state_, 1);
    return row;
}

QDoubleSpinBox* AlignmentPanel::makeNumberField(const char* name, double limit, int decimals) const {
    auto* field = new QDoubleSpinBox;
    field->setObjectName(name);
    field->setRange(-limit, limit);
    field->setDecimals(decimals);
    field->setFixedWidth(115);
    field->setKeyboardTracking(false);
    ui::leaveShortcutsToWindow(field);
    connect(field, &QDoubleSpinBox::valueChanged, this, &AlignmentPanel::applyFields);
    return field;
}

QLayout* AlignmentPanel::makeTools() {
    byClock_ = makeAction(
        this, {"alignFileByClock", tr("By clock"), {}, nullptr, {}, tr("Put it where its own date says")},
        [this] {
            matchedFrames_.clear();
            emit edited(selected_.alignedByClock(), tr("Align"));
        });
    byMarkers_ =
        makeAction(this,
                   {"alignFileByMarkers",
                    tr("By markers"),
                    {},
                    nullptr,
                    {},
                    tr("Match its markers to those of the other files, and to flashes in the picture")},
                   [this] {
                       matchedFrames_.clear();
                       emit markerAlignmentRequested();
                   });
    byFrame_ = makeAction(
        this,
        {"alignFileByFrame",
         tr("This frame shows…"),
         {},
         "marker",
         {},
         tr("Say which event is on screen. A second one, far from the first, also sets the drift.")},
        [this] { matchFrame(); });
    withVideo_ =
        makeAction(this, {"alignFileAsShown", tr("It begins with the video")}, [this] { applyFields(); });
    start_ = makeNumberField("fileStart", 4e9, 3);
    start_->setSuffix(tr(" s"));
    start_->setSingleStep(0.02);
    start_->setToolTip(tr("The time in the video at which the file begins"));
    drift_ = makeNumberField("fileDrift", 20000, 0);
    drift_->setSuffix(tr(" ppm"));
    drift_->setSingleStep(10);
    drift_->setToolTip(
        tr("How much faster the video's clock runs, in parts per million. 100 is 0.36 s in an hour."));
    auto* buttons = new QHBoxLayout;
    for (QAction* action : {byClock_, byMarkers_, byFrame_, withVideo_}) {
        buttons->addWidget(ui::buttonFor(action));
    }
    buttons->addStretch();
    auto* fields = new QHBoxLayout;
    ui::addLabelled(*fields, tr("Begins at"), start_);
    ui::addLabelled(*fields, tr("Drift"), drift_);
    fields->addStretch();
    auto* both = new QVBoxLayout;
    both->addLayout(buttons);
    both->addLayout(fields);
    return both;
}

const StoredRecording* AlignmentPanel::video() const {
    const auto found = std::ranges::find(recordings_, RecordingId{videoChoice_->currentData().toLongLong()},
                                         &StoredRecording::id);
    return found != recordings_.end() ? &*found : nullptr;
}

ClockMap AlignmentPanel::shownClockOf(const StoredRecording& recording) const {
    if (recording.isPlaced() || video() == nullptr) {
        return recording.clock;
    }
    const bool startsTooLate = recording.span.from > video()->span.to;
    return clockThrough({startsTooLate ? recording.span.from : ownStartOf(recording), video()->clock.offset});
}

void AlignmentPanel::showRecording(const Study& study, RecordingId selected) {
    const StoredRecording& recording = *study.recording(selected);
    const bool isAnother = selected != selected_.id || study.folder != studyFolder_;
    const std::size_t videosBefore = clips_.size();
    studyFolder_ = study.folder;
    selected_ = recording;
    recordings_ = recordingsOf(study, recording.participant);
    std::ranges::stable_sort(recordings_, std::greater(), &StoredRecording::kind);
    clips_.clear();
    for (const StoredRecording& own : recordings_) {
        if (const Stimulus* clip =
                own.kind == RecordingKind::Video ? study.stimulus(own.stimulus()) : nullptr) {
            clips_.emplace(own.id, *clip);
        }
    }
    if (isAnother || clips_.size() != videosBefore) {
        matchedFrames_.clear();
        listVideos();
    }
    loadSignals();
    showAlignment();
    if (const std::optional<std::string> fault = faultOfAlignment(study, recording)) {
        state_->setText(ui::toQt(*fault));
        ui::theme::setRole(state_, ui::theme::Role::Warning);
    }
    state_->setToolTip(ui::plainToolTip(state_->text()));
}

void AlignmentPanel::listVideos() {
    const QVariant before = videoChoice_->currentData();
    videoChoice_->clear();
    int best = 0;
    for (const StoredRecording& own : recordings_) {
        if (!clips_.contains(own.id)) {
            continue;
        }
        const auto id = static_cast<qlonglong>(own.id);
        const bool isOfItsTime =
            selected_.kind != RecordingKind::Video && own.studySpan().overlaps(selected_.studySpan());
        if (own.id == selected_.id || (isOfItsTime && (best == 0 || before == id))) {
            best = videoChoice_->count() + 1;
        }
        videoChoice_->addItem(tr("Recording %1").arg(own.videoNumber), id);
    }
    videoChoice_->setCurrentIndex(std::max(0, best - 1));
    videoChoice_->setVisible(videoChoice_->count() > 1);
}

void AlignmentPanel::openClip() {
    const Stimulus* clip = video() != nullptr && isVisible() ? &clips_.at(video()->id) : nullptr;
    const std::filesystem::path file = clip != nullptr ? studyFolder_ / clip->file : "";
    if (std::exchange(openFile_, file) != file) {
        player_.close();
        time_ = {};
        if (clip != nullptr) {
            screen_->setBanner({});
            player_.open(*clip, file);
        }
    }
    if (clip == nullptr) {
        screen_->setBanner(tr("No screen recording"), tr("This participant has none yet."));
    }
    showTime(time_);
}

void AlignmentPanel::loadSignals() {
    std::erase_if(signals_, [this](const auto& known) {
        return std::ranges::count(recordings_, known.first, &StoredRecording::id) == 0;
    });
    std::vector<StoredRecording> lacking;
    std::ranges::copy_if(recordings_, std::back_inserter(lacking), [this](const StoredRecording& own) {
        return own.kind == RecordingKind::Sensor && !signals_[own.id];
    });
    if (lacking.empty()) {
        return;
    }
    job_.start([this, lacking, folder = studyFolder_](const Progress& progress,
                                                      const ui::BackgroundJob::Deliver& deliver) {
        for (const StoredRecording& sensor : lacking) {
            progress.throwIfCancelled();
            deliver(
                [this, id = sensor.id,
                 signal = std::make_shared<const ChannelEnvelope>(previewOf(StudyStore(folder), sensor))] {
                    signals_[id] = signal;
                    showLanes();
                });
        }
    });
}

void AlignmentPanel::showLanes() {
    const StoredRecording& base = video() != nullptr ? *video() : selected_;
    std::vector<ui::PlotLane> lanes;
    for (const StoredRecording& own : recordings_) {
        if (own.kind == RecordingKind::Video && (own.id != base.id || own.markers.empty())) {
            continue;
        }
        const ClockMap clock = shownClockOf(own);
        const Seconds start = ownStartOf(own);
        const Colour colour = own.kind == RecordingKind::Sensor ? ink::path : ink::felt;
        lanes.push_back({own.isPlaced() ? ui::toQt(own.name) : tr("%1 (not aligned)").arg(ui::toQt(own.name)),
                         own.isPlaced() ? colour : ui::theme::disabled,
                         signals_[own.id],
                         own.allMarkers(),
                         {},
                         clockThrough({start, base.clock.toOwn(clock.toReference(start))},
                                      (1 + clock.drift) / (1 + base.clock.drift) - 1),
                         own.id == selected_.id});
    }
    plot_->setWhole(base.span);
    plot_->setLanes(std::move(lanes));
}

void AlignmentPanel::showAlignment() {
    showLanes();
    openClip();
    const bool canMove = video() != nullptr && selected_.kind != RecordingKind::Video;
    const ClockMap clock = shownClockOf(selected_);
    const QSignalBlocker quietStart(start_);
    const QSignalBlocker quietDrift(drift_);
    start_->setValue(canMove ? video()->clock.toOwn(clock.toReference(ownStartOf(selected_))).count() : 0);
    drift_->setValue(canMove ? 1e6 * ((1 + clock.drift) / (1 + video()->clock.drift) - 1) : 0);
    start_->setEnabled(canMove);
    drift_->setEnabled(canMove);
    withVideo_->setEnabled(canMove && !selected_.isPlaced());
    byClock_->setEnabled(selected_.isDated() && selected_.alignment != Alignment::ByClock);
    byMarkers_->setEnabled(recordings_.size() > 1);
    byFrame_->setEnabled(video() != nullptr && recordings_.size() > 1 &&
                         (canMove || selected_.id == video()->id));
    state_->setText(tr("%1: %2").arg(ui::toQt(selected_.name), ui::toQt(describeAlignment(selected_))));
    ui::theme::setRole(state_, ui::theme::Role::Quiet);
}

void AlignmentPanel::seek(Seconds time) {
    player_.seek(mediaTimeAt(time.count()));
    showTime(time);
}

void AlignmentPanel::showTime(Seconds time) {
    time_ = time;
    if (video() != nullptr) {
        plot_->setPlayhead(time);
    }
    timeLabel_->setText(ui::AnnotateWords::clockText(mediaTimeAt(time.count()), 2));
    play_->setEnabled(player_.isReady());
    if (play_->data().toBool() != player_.isPlaying()) {
        play_->setData(player_.isPlaying());
        play_->setIcon(ui::theme::icon(player_.isPlaying() ? "pause" : "resume"));
    }
}

void AlignmentPanel::applyFields() {
    if (const StoredRecording* base = video()) {
        matchedFrames_.clear();
        emit edited(selected_.movedTo(clockThrough(
                        {ownStartOf(selected_), base->clock.toReference(Seconds(start_->value()))},
                        (1 + 1e-6 * drift_->value()) * (1 + base->clock.drift) - 1)),
                    tr("Align"));
    }
}

void AlignmentPanel::matchFrame() {
    constexpr std::ptrdiff_t mostOffered = 2000;
    constexpr double largestDrift = 0.01;
    player_.pause();
    const StoredRecording base = *video();
    const Seconds frame = screen_->shownTime();
    const bool movesVideo = selected_.id == base.id;
    struct Offer {
        Seconds inVideo{};
        QString text;
        SyncPoint point;
    };
    std::vector<Offer> offers;
    for (const StoredRecording& own : recordings_) {
        const bool isOffered =
            movesVideo ? own.kind != RecordingKind::Video && own.isPlaced() : own.id == selected_.id;
        for (const Marker& marker : isOffered ? own.allMarkers() : std::vector<Marker>()) {
            const Seconds study = shownClockOf(own).toReference(marker.time);
            const MediaTime since = mediaTimeAt(std::max(0.0, (marker.time - ownStartOf(own)).count()));
            offers.push_back(
                {base.clock.toOwn(study),
                 tr("%1, %2 into %3")
                     .arg(ui::toQt(marker.text), ui::AnnotateWords::clockText(since, 2), ui::toQt(own.name)),
                 movesVideo ? SyncPoint{frame, study}
                            : SyncPoint{marker.time, base.clock.toReference(frame)}});
        }
    }
    if (offers.empty()) {
        state_->setText(tr("There is no marker to choose. Move the file by the time at which it begins."));
        return;
    }
    std::ranges::stable_sort(offers, {}, &Offer::inVideo);
    const auto nearest =
        std::ranges::min_element(offers, {}, [&](const Offer& offer) { return abs(offer.inVideo - frame); });
    const std::span shown(nearest - std::min(mostOffered / 2, nearest - offers.begin()),
                          nearest + std::min(mostOffered / 2, offers.end() - nearest));
    QStringList texts;
    std::ranges::transform(shown, std::back_inserter(texts), &Offer::text);
    bool isChosen = false;
    const QString text =
        QInputDialog::getItem(this, tr("Align by This Frame"), tr("This is the first frame that shows"),
                              texts, static_cast<int>(&*nearest - shown.data()), false, &isChosen);
    if (!isChosen) {
        return;
    }
    const SyncPoint point = shown[texts.indexOf(text)].point;
    // An earlier match that no plausible drift joins to this one was a mistake.
    std::erase_if(matchedFrames_, [&](const SyncPoint& earlier) {
        return abs(clockThrough(earlier).offset - clockThrough(point).offset) >=
               largestDrift * abs(earlier.own - point.own);
    });
    matchedFrames_.push_back(point);
    emit edited(selected_.movedTo(fitClock(matchedFrames_)), tr("Align"));
}

void AlignmentPanel::showEvent(QShowEvent* /*event*/) {
    openClip();
}

void AlignmentPanel::hideEvent(QHideEvent* event) {
    if (event->spontaneous()) {
        player_.pause();
    } else {
        player_.close();
        openFile_.clear();
    }
}

} // namespace frisson::studio
