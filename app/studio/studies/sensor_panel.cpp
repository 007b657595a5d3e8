#include "app/studio/studies/sensor_panel.h"

#include "app/studio/common/actions.h"
#include "app/studio/studies/marker_dialog.h"
#include "widgets/annotate/event_labels.h"
#include "widgets/common/annotate_words.h"
#include "widgets/common/convert.h"
#include "widgets/common/row_table.h"

#include <QDoubleSpinBox>

namespace frisson::studio {
namespace {

QString lengthText(Seconds length, int decimals = 0) {
    return length > maxClipDuration
               ? SensorPanel::tr("%Ln day(s)", nullptr, static_cast<int>(length / std::chrono::days(1)))
               : ui::AnnotateWords::clockText(mediaTimeAt(length.count()), decimals);
}

ui::RowTable::Cell figureCell(double number, int decimals) {
    return {ui::decimalText(number, decimals), number};
}

} // namespace

SensorPanel::SensorPanel()
    : Panel({}), qualityCaption_(new ui::Caption(1)), modelFitCaption_(new ui::Caption(1)),
      heartCaption_(new ui::Caption(1)), viewChoice_(new QComboBox), plot_(new ui::SkinPlot),
      lanes_(new ui::ChannelPlot), features_(new ui::RowTable(tr("What skin and heart did after each event"),
                                                              {{tr("Time"), 70},
                                                               {tr("Event")},
                                                               {tr("Responses"), 85, Qt::AlignRight},
                                                               {tr("Latency, s"), 85, Qt::AlignRight},
                                                               {tr("Driver mean, µS"), 115, Qt::AlignRight},
                                                               {tr("Integral, µS·s"), 105, Qt::AlignRight},
                                                               {tr("Tonic, µS"), 85, Qt::AlignRight},
                                                               {tr("Global, µS"), 90, Qt::AlignRight},
                                                               {tr("Δ bpm"), 60, Qt::AlignRight}})) {
    qualityCaption_->setObjectName("recordingVerdict");
    modelFitCaption_->setObjectName("recordingFit");
    features_->setObjectName("skinFeatures");
    features_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    features_->horizontalHeaderItem(features_->columnCount() - 1)
        ->setToolTip(tr("The mean heart rate from 1 to 6 s after the event, less that of the 2 s before it"));
    heartCaption_->setObjectName("heartSummary");
    viewChoice_->setObjectName("sensorView");
    viewChoice_->setAccessibleName(tr("What is plotted"));
    viewChoice_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* top = new QHBoxLayout;
    top->addWidget(qualityCaption_, 1);
    top->addWidget(viewChoice_);
    body()->addLayout(top);
    body()->addWidget(modelFitCaption_);
    body()->addWidget(heartCaption_);
    body()->addWidget(plot_, 7);
    body()->addWidget(lanes_, 4);
    connect(viewChoice_, &QComboBox::activated, this, &SensorPanel::showView);
    connect(plot_, &ui::SkinPlot::viewChanged, this, [this](TimeSpan view) {
        if (curves_ && viewChoice_->currentIndex() == 0) {
            lanes_->setWhole(recording_.span.unitedWith(view));
            lanes_->setView(view);
        }
    });
    connect(lanes_, &ui::ChannelPlot::viewMoved, plot_, &ui::SkinPlot::showStretch);
    body()->addLayout(makeTools());
    body()->addWidget(features_, 3);
    connect(plot_, &ui::SkinPlot::selected, this, &SensorPanel::enableTools);
    connect(features_, &QTableWidget::currentCellChanged, this, [this] {
        if (features_->hasFocus()) {
            QMetaObject::invokeMethod(
                this,
                [this] { // Runs after the row has been selected.
                    if (const int place = features_->chosenKeys().value(0, "-1").toInt();
                        place >= 0 && place < std::ssize(events_)) {
                        lanes_->setView(TimeSpan{Seconds(-14), Seconds(19)}.shifted(events_[place].time));
                        plot_->bringIntoView(responseWindow.shifted(events_[place].time));
                    }
                },
                Qt::QueuedConnection);
        }
    });
}

QLayout* SensorPanel::makeTools() {
    auto* row = new QHBoxLayout;
    offset_ = new QDoubleSpinBox;
    offset_->setObjectName("skinOffset");
    offset_->setRange(-4e9, 4e9);
    offset_->setDecimals(2);
    offset_->setSingleStep(0.25);
    offset_->setSuffix(tr(" s"));
    offset_->setFixedWidth(130);
    offset_->setKeyboardTracking(false);
    offset_->setToolTip(tr("Added to the recording's times, it gives the study's."));
    ui::leaveShortcutsToWindow(offset_);
    connect(offset_, &QDoubleSpinBox::valueChanged, this,
            [this](double seconds) { align(offsetOrigin() + Seconds(seconds)); });
    alignmentTools_ = new QWidget;
    auto* aligning = new QHBoxLayout(alignmentTools_);
    aligning->setContentsMargins({});
    ui::addLabelled(*aligning, tr("Offset"), offset_);
    alignByClock_ = makeAction(this, {"alignByClock", tr("By clock")},
                               [this] { emit edited(recording_.alignedByClock(), tr("Align")); });
    alignByMarker_ = makeAction(this, {"alignByMarker", tr("By marker…")}, [this] {
        if (const auto point = MarkerDialog::ask(this, recording_, stepStarts_)) {
            align(clockThrough(*point, recording_.clock.drift).offset);
        }
    });
    cutSelection_ =
        makeAction(this,
                   {"cutSelection",
                    tr("Cut the selection"),
                    QKeySequence::Delete,
                    nullptr,
                    {},
                    tr("Drag over the plot to select. What is cut counts as a gap, and is not lost.")},
                   [this] { cut({plot_->selection().value_or(TimeSpan())}); });
    cutFlaws_ = makeAction(this,
                           {"cutFlaws",
                            tr("Cut all that is marked"),
                            {},
                            nullptr,
                            {},
                            tr("Red marks what is flat, out of range or jumps.")},
                           [this] { cut(uncutFlaws()); });
    restoreCuts_ = makeAction(
        this,
        {"restoreCuts", tr("Restore"), {}, nullptr, {}, tr("The cuts in the selection, or else all of them")},
        [this] { restore(); });
    aligning->addWidget(ui::buttonFor(alignByClock_));
    aligning->addWidget(ui::buttonFor(alignByMarker_));
    row->addWidget(alignmentTools_);
    row->addStretch();
    for (QAction* action : {cutSelection_, cutFlaws_, restoreCuts_}) {
        row->addWidget(ui::buttonFor(action));
    }
    return row;
}

Seconds SensorPanel::offsetOrigin() const {
    const Seconds offset = isUnixTime(abs(recording_.clockOffset)) ? recording_.clockOffset : Seconds(0);
    return offset - recording_.span.from * recording_.clock.drift;
}

std::vector<TimeSpan> SensorPanel::uncutFlaws() const {
    std::vector<TimeSpan> stretches;
    for (const Flaw& flaw : curves_ ? std::span(curves_->quality.flaws) : std::span<const Flaw>()) {
        if (flaw.kind != FlawKind::Gap) {
            const Seconds half(0.5 / curves_->raw.rate);
            stretches.push_back({flaw.stretch.from - 1.01 * half, flaw.stretch.to + 1.01 * half});
        }
    }
    return stretches;
}

void SensorPanel::align(Seconds offset) {
    emit edited(recording_.movedTo({offset, recording_.clock.drift}), tr("Align"));
}

void SensorPanel::cut(const std::vector<TimeSpan>& stretches) {
    StoredRecording shorter = recording_;
    std::ranges::copy(stretches, std::back_inserter(shorter.cuts));
    shorter.cuts = joined(shorter.cuts);
    emit edited(shorter, tr("Cut"));
}

void SensorPanel::restore() {
    StoredRecording whole = recording_;
    std::erase_if(whole.cuts, [within = plot_->selection()](const TimeSpan& cut) {
        return !within || (cut.to >= within->from && cut.from <= within->to);
    });
    emit edited(whole, tr("Restore"));
}

void SensorPanel::showRecording(const StoredRecording& recording, std::shared_ptr<const SensorView> view,
                                const SittingEvents& sitting) {
    const bool isAnother = recording.id != recording_.id;
    recording_ = recording;
    stepStarts_ = sitting.steps;
    hasOwnVideos_ = sitting.hasOwnVideos;
    events_.clear();
    for (const std::vector<SkinEvent>* events : {&sitting.steps, &sitting.game}) {
        for (const SkinEvent& event : *events) {
            events_.push_back({recording.clock.toOwn(event.time), event.name});
        }
    }
    std::ranges::copy(tagEventsOf(recording.tags), std::back_inserter(events_));
    for (const Marker& marker : recording.markers) {
        events_.push_back({marker.time, marker.text});
    }
    std::ranges::stable_sort(events_, {}, &SkinEvent::time);
    if (isAnother) {
        listViews();
    }
    if (view != view_ || isAnother) {
        view_ = std::move(view);
        curves_ = view_ ? view_->skin : nullptr;
        lanes_->setWhole(recording.span);
        plot_->setCurves(curves_);
        showView();
    }
    plot_->setMarks(events_, recording.cuts);
    const QSignalBlocker quiet(offset_);
    offset_->setValue((recording.clock.offset - offsetOrigin()).count());
    showQuality();
    showFeatures();
    enableTools();
}

void SensorPanel::listViews() {
    viewChoice_->clear();
    viewChoice_->addItem(tr("Skin and heart"));
    const auto count = static_cast<int>(recording_.channels.size());
    for (int first = 0; first < count; first += SensorView::channelsOnPage) {
        viewChoice_->addItem(count <= SensorView::channelsOnPage
                                 ? tr("All channels")
                                 : tr("Channels %1 to %2")
                                       .arg(first + 1)
                                       .arg(std::min(count, first + SensorView::channelsOnPage)),
                             first);
    }
    viewChoice_->setVisible(count > 0);
}

void SensorPanel::showView() {
    const bool hasNeither = view_ && !curves_ && view_->heartLanes.empty();
    if (hasNeither && viewChoice_->count() > 1 && viewChoice_->currentIndex() == 0) {
        viewChoice_->setCurrentIndex(1);
    }
    const bool showsChannels = viewChoice_->currentIndex() > 0;
    const bool showsSkin = !showsChannels && (curves_ || !view_ || hasNeither);
    plot_->setVisible(showsSkin);
    features_->setVisible(!showsChannels);
    lanes_->setLanes(view_ && !showsChannels ? view_->heartLanes : std::vector<ui::PlotLane>());
    lanes_->setVisible(showsChannels || !lanes_->lanes().empty());
    if (showsSkin) {
        lanes_->followPlot(ui::SkinPlot::leftMargin, ui::SkinPlot::rightMargin);
    } else {
        lanes_->showOwnAxis();
    }
    if (showsChannels) {
        emit channelsRequested(viewChoice_->currentData().toInt());
    }
}

void SensorPanel::showChannels(std::vector<ui::PlotLane> lanes) {
    if (viewChoice_->currentIndex() > 0) {
        lanes_->setLanes(std::move(lanes));
    }
}

void SensorPanel::showQuality() {
    heartCaption_->setText(view_ ? view_->heartSummary : QString());
    heartCaption_->setVisible(!heartCaption_->text().isEmpty());
    modelFitCaption_->setVisible(curves_ || !view_);
    if (!curves_) {
        qualityCaption_->setText(view_ ? view_->skinFault : tr("Working it out…"));
        qualityCaption_->setToolTip(ui::plainToolTip(qualityCaption_->text()));
        ui::theme::setRole(qualityCaption_, view_ && recording_.roles.skin ? ui::theme::Role::Warning
                                                                           : ui::theme::Role::Quiet);
        modelFitCaption_->clear();
        return;
    }
    qualityCaption_->setToolTip({});
    const TimeSpan all{curves_->raw.start, curves_->raw.timeAt(curves_->raw.values.size())};
    const TimeSpan sat =
        stepStarts_.empty()
            ? all
            : recording_.clock.toOwn(TimeSpan{stepStarts_.front().time, stepStarts_.back().time});
    QString words = ui::toQt(explainQuality(curves_->quality));
    const bool isApart = !hasOwnVideos_ && (sat.to < all.from - Seconds(1) || sat.from > all.to);
    if (isApart) {
        words = (sat.from > all.to ? tr("The sitting began %1 after this recording's end. Align it.")
                                         .arg(lengthText(sat.from - all.to))
                                   : tr("The sitting began %1 before this recording. Align it.")
                                         .arg(lengthText(all.from - sat.from)));
    }
    const bool isReplay = recording_.source == SkinSource::Replay;
    qualityCaption_->setText(isReplay ? tr("This came from the replay server, and is never analysed.")
                                      : words);
    ui::theme::setRole(qualityCaption_, isApart || isReplay || curves_->quality.verdict != SkinVerdict::Good
                                            ? ui::theme::Role::Warning
                                            : ui::theme::Role::Heading);
    const Taus& taus = curves_->decomposition.taus;
    const auto responses = std::ranges::count_if(
        curves_->responses, [](const SkinResponse& one) { return one.amplitude >= minResponseAmplitude; });
    modelFitCaption_->setText(
        tr("%1 long. Time constants %2 and %3 s. %Ln response(s). Flaws are red, gaps grey and "
           "cuts hatched: none is decomposed.",
           nullptr, static_cast<int>(responses))
            .arg(lengthText(all.length()), ui::decimalText(taus.rise.count(), 2),
                 ui::decimalText(taus.decay.count(), 2)));
}

void SensorPanel::showFeatures() {
    constexpr std::size_t maxRows = 2000;
    std::vector<ui::RowTable::Row> rows;
    for (std::size_t place = 0; view_ && place < events_.size() && rows.size() < maxRows; ++place) {
        const SkinEvent& event = events_[place];
        const Seconds since = event.time - (curves_ ? curves_->raw.start : recording_.span.from);
        if (since < Seconds(0) || event.time > recording_.span.to) {
            continue;
        }
        const std::optional<SkinFeatures> features =
            curves_ ? skinFeaturesAt(event.time, curves_->decomposition, curves_->responses) : std::nullopt;
        const double heartChange = changeAfter(view_->heartRate, event.time - recording_.span.from);
        ui::RowTable::Row row{QString::number(place),
                              {{lengthText(since, 1), since.count()}, {ui::eventText(event.name)}},
                              !features && isMissing(heartChange)};
        if (features) {
            row.cells.insert(
                row.cells.end(),
                {figureCell(features->responses, 0),
                 features->latency ? figureCell(features->latency->count(), 2) : ui::RowTable::Cell(),
                 figureCell(features->driverMean, 3), figureCell(features->driverIntegral, 3),
                 figureCell(features->tonicMean, 3), figureCell(features->globalMean, 3)});
        }
        row.cells.resize(features_->columnCount());
        if (!isMissing(heartChange)) {
            row.cells.back() = figureCell(heartChange, 1);
        }
        rows.push_back(row);
    }
    features_->setColumnHidden(features_->columnCount() - 1, !view_ || view_->heartRate.empty());
    features_->setRows(rows);
}

void SensorPanel::enableTools() {
    const bool canAlign = view_ && !stepStarts_.empty();
    alignmentTools_->setVisible(!hasOwnVideos_); // Own game aligns it to their video.
    offset_->setEnabled(canAlign);
    alignByClock_->setEnabled(canAlign && recording_.clock != ClockMap{recording_.clockOffset});
    alignByMarker_->setEnabled(canAlign);
    cutSelection_->setEnabled(plot_->selection().has_value());
    cutFlaws_->setEnabled(!uncutFlaws().empty());
    restoreCuts_->setEnabled(!recording_.cuts.empty());
}

} // namespace frisson::studio
