// The part of RegionEditor that makes its actions and fields, and keeps them up to date.
#include "app/studio/common/actions.h"
#include "app/studio/library/library_session.h"
#include "app/studio/sounds/region_editor.h"
#include "app/studio/sounds/transport.h"
#include "widgets/sounds/time_field.h"
#include "widgets/sounds/waveform_view.h"

#include <QScrollBar>
#include <QSettings>

namespace frisson::studio {
namespace {

constexpr const char* waveformModeKey = "sounds/waveformMode";
/// The scroll bar's length for a whole recording.
constexpr double waveformScrollSteps = 1e9;

} // namespace

RegionEditor::RegionEditor(LibrarySession& library, Transport& transport, QUndoStack& history)
    : Panel({}), library_(library), transport_(transport), history_(history),
      regionCommands_(library, history), view_(new ui::WaveformView),
      scrollBar_(new QScrollBar(Qt::Horizontal)), hint_(new ui::Caption(1)), selectionMenu_(new QMenu(this)) {
    setObjectName("regionEditor");
    makeSelectionActions();
    makeViewActions();
    view_->setObjectName("waveform");
    scrollBar_->setAccessibleName(tr("Scroll the waveform"));
    QSizePolicy keepsItsRoom = scrollBar_->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    scrollBar_->setSizePolicy(keepsItsRoom);
    body()->setContentsMargins(12, 6, 12, 3);
    body()->setSpacing(4);
    body()->addLayout(makeToolRow());
    body()->addWidget(view_, 1);
    body()->addLayout(makeViewRow());
    connectView();
    connect(&transport_, &Transport::soundSet, this, &RegionEditor::showSound);
    connect(&transport_, &Transport::moved, this, [this] { view_->setPlayhead(transport_.playhead()); });
    connect(&library_, &LibrarySession::changed, this, [this] {
        markersAreStale_ = true;
        showSound();
    });
    showSound();
}

void RegionEditor::makeSelectionActions() {
    markIn_ = makeAction(this, {"markIn", tr("Set the &In Point"), Qt::Key_I},
                         [this] { markPoint(RegionPart::Start); });
    markOut_ = makeAction(this, {"markOut", tr("Set the &Out Point"), Qt::Key_O},
                          [this] { markPoint(RegionPart::End); });
    reverse_ = makeAction(this,
                          {"reverseSelection", tr("&Reverse"), Qt::Key_R, nullptr, tr("Reverse"),
                           tr("Play the selection backwards")},
                          [this](bool isOn) {
                              Region region = view_->selectionOrAll();
                              region.reversed = isOn;
                              select(region);
                          });
    reverse_->setCheckable(true);
    deselect_ =
        makeAction(this, {"selectNothing", tr("&Clear the Selection"), Qt::CTRL | Qt::SHIFT | Qt::Key_A},
                   [this] { select(std::nullopt); });
    nextEvent_ =
        makeAction(this, {"nextEvent", tr("&Next Event"), Qt::Key_Period}, [this] { stepToMarker(1); });
    previousEvent_ = makeAction(this, {"previousEvent", tr("&Previous Event"), Qt::Key_Comma},
                                [this] { stepToMarker(-1); });
    keep_ = makeAction(this,
                       {"keepRegion", tr("&Keep as Region…"), Qt::Key_K, nullptr, tr("Keep as region"),
                        tr("Add the selection to the library, as a sound with a name of its own")},
                       [this] { keep(); });
    update_ = makeAction(this,
                         {"updateRegion", tr("&Update the Region"), Qt::Key_U, nullptr, tr("Update"),
                          tr("Give the region the points of the selection. Its tags and answers stay")},
                         [this] { updateKept(); });
    rename_ =
        makeAction(this, {"renameRegion", tr("Rena&me the Region…"), Qt::Key_F2}, [this] { renameKept(); });
    remove_ = makeAction(this, {"removeRegion", tr("Remo&ve the Region")}, [this] { removeKept(); });
    selectionMenu_->addActions({markIn_, markOut_, reverse_, deselect_});
    selectionMenu_->addSeparator();
    selectionMenu_->addActions({nextEvent_, previousEvent_});
    selectionMenu_->addSeparator();
    selectionMenu_->addActions({keep_, update_, rename_, remove_});
}

void RegionEditor::makeViewActions() {
    zoomActions_ = {makeAction(this, {"zoomWaveformOut", tr("Zoom &Out"), Qt::Key_Minus, "zoom-out"},
                               [this] { view_->zoomBy(0.5); }),
                    makeAction(this, {"zoomWaveformIn", tr("Zoom &In"), Qt::Key_Plus, "zoom-in"},
                               [this] { view_->zoomBy(2); }),
                    makeAction(this, {"fitWaveform", tr("&Fit the Whole Sound"), Qt::Key_F, "fit"},
                               [this] { view_->showRange({}, view_->scene().grid.duration()); }),
                    makeAction(this,
                               {"zoomToSelection", tr("Zoom to the &Selection"), Qt::Key_Z, "zoom-selection"},
                               [this] { zoomToSelection(); })};
    zoomActions_[1]->setShortcuts({Qt::Key_Plus, Qt::Key_Equal});
}

QHBoxLayout* RegionEditor::makeToolRow() {
    auto* row = new QHBoxLayout;
    row->setSpacing(5);
    const std::array names{"inPoint", "outPoint", "fadeIn", "fadeOut"};
    const std::array titles{tr("In point"), tr("Out point"), tr("Fade in, in seconds"),
                            tr("Fade out, in seconds")};
    const std::array labels{tr("In", "the in point"), tr("Out", "the out point"), tr("Fades"), QString()};
    for (std::size_t index = 0; index < fields_.size(); ++index) {
        auto* field = fields_[index] =
            new ui::TimeField(index < 2 ? ui::TimeField::Kind::Position : ui::TimeField::Kind::Length);
        field->setObjectName(names[index]);
        field->setAccessibleName(titles[index]);
        field->setToolTip(titles[index]);
        connect(field, &ui::TimeField::entered, this,
                [this, index](Seconds time) { setPart(static_cast<RegionPart>(index), time); });
        connect(field, &ui::TimeField::left, view_, qOverload<>(&QWidget::setFocus));
        if (labels[index].isEmpty()) {
            row->addWidget(field);
        } else {
            ui::addLabelled(*row, labels[index], field);
        }
    }
    keepButton_ = ui::buttonFor(keep_, Qt::ToolButtonTextOnly);
    updateButton_ = ui::buttonFor(update_, Qt::ToolButtonTextOnly);
    auto* more = new QToolButton;
    more->setObjectName("selectionMenu");
    more->setText(tr("Selection"));
    more->setMenu(selectionMenu_);
    more->setPopupMode(QToolButton::InstantPopup);
    more->setFocusPolicy(Qt::TabFocus);
    row->addWidget(ui::buttonFor(reverse_, Qt::ToolButtonTextOnly));
    row->addStretch();
    for (QToolButton* button : {keepButton_, updateButton_, more}) {
        row->addWidget(button);
    }
    return row;
}

QHBoxLayout* RegionEditor::makeViewRow() {
    auto* row = new QHBoxLayout;
    row->setSpacing(5);
    hint_->setObjectName("selectionHint");
    row->addWidget(hint_, 2);
    row->addWidget(scrollBar_, 3);
    auto* mode =
        new ui::Choice<ui::WaveformMode>{{ui::WaveformMode::Both, tr("Both", "waveform and spectrogram")},
                                         {ui::WaveformMode::Waveform, tr("Waveform")},
                                         {ui::WaveformMode::Spectrogram, tr("Spectrogram")}};
    mode->setObjectName("waveformMode");
    mode->setAccessibleName(tr("Show the waveform, the spectrogram or both"));
    mode->setToolTip(mode->accessibleName());
    mode->setValue(static_cast<ui::WaveformMode>(QSettings().value(waveformModeKey).toInt()));
    view_->setMode(mode->value());
    connect(mode, &QComboBox::activated, this, [this, mode] {
        QSettings().setValue(waveformModeKey, static_cast<int>(mode->value()));
        view_->setMode(mode->value());
    });
    row->addWidget(mode);
    for (QAction* action : zoomActions_) {
        QToolButton* button = ui::buttonFor(action, Qt::ToolButtonIconOnly);
        ui::theme::setRole(button, ui::theme::Role::Flat);
        row->addWidget(button);
    }
    return row;
}

void RegionEditor::connectView() {
    using ui::WaveformView;
    connect(view_, &WaveformView::selectionRequested, this, &RegionEditor::select);
    connect(view_, &WaveformView::markerClicked, this, &RegionEditor::chooseMarker);
    connect(view_, &WaveformView::playRequested, &transport_, &Transport::playFrom);
    connect(view_, &WaveformView::playToggled, &transport_, &Transport::toggle);
    connect(view_, &WaveformView::draggedOut, this, &RegionEditor::dragOut);
    connect(view_, &WaveformView::windowChanged, this, &RegionEditor::showScrollBar);
    connect(view_, &WaveformView::windowChanged, this, &RegionEditor::showControls);
    connect(scrollBar_, &QScrollBar::valueChanged, this, [this](int value) {
        view_->scrollTo(view_->scene().grid.duration() * (value / waveformScrollSteps));
    });
    view_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view_, &QWidget::customContextMenuRequested, this,
            [this](QPoint place) { selectionMenu_->popup(view_->mapToGlobal(place)); });
}

void RegionEditor::fillMenus(QMenu& view, QMenu& sound) {
    view.addMenu(tr("&Waveform"))->addActions(zoomActions_);
    sound.addMenu(tr("&Selection"))->addActions(selectionMenu_->actions());
}

void RegionEditor::showEvent(QShowEvent* /*event*/) {
    showControls();
}

void RegionEditor::hideEvent(QHideEvent* /*event*/) {
    showControls();
}

void RegionEditor::showScrollBar() {
    const ui::WaveformScene& scene = view_->scene();
    const double stepsPerFrame = waveformScrollSteps / std::max(1.0, static_cast<double>(scene.grid.frames));
    const int page = qRound(scene.window.pixels * scene.window.framesPerPixel * stepsPerFrame);
    const QSignalBlocker quiet(scrollBar_);
    scrollBar_->setRange(0, qRound(waveformScrollSteps) - page);
    scrollBar_->setPageStep(page);
    scrollBar_->setSingleStep(std::max(1, page / 10));
    scrollBar_->setValue(qRound(scene.window.firstFrame * stepsPerFrame));
    scrollBar_->setVisible(scrollBar_->maximum() > 0);
}

void RegionEditor::showControls() {
    const ui::WaveformScene& scene = view_->scene();
    // The keys are single letters, so they must not act from other pages.
    const bool isActive = isVisible() && scene.grid.frames > 0;
    const bool hasSelection = isActive && scene.selection.has_value();
    const std::optional<NamedRegion> kept = keptRegion();
    const Region selected = view_->selectionOrAll();
    const bool isAsKept = kept && addressOf(selected) == addressOf(kept->region);
    for (QAction* action : zoomActions_ + QList{markIn_, markOut_, reverse_}) {
        action->setEnabled(isActive);
    }
    reverse_->setChecked(selected.reversed);
    deselect_->setEnabled(hasSelection);
    nextEvent_->setEnabled(isActive && !scene.markers.empty());
    previousEvent_->setEnabled(nextEvent_->isEnabled());
    keep_->setEnabled(hasSelection && !isAsKept);
    update_->setEnabled(hasSelection && kept && !isAsKept);
    keepButton_->setVisible(!kept);
    updateButton_->setVisible(kept.has_value());
    rename_->setEnabled(isActive && kept);
    remove_->setEnabled(isActive && kept);

    // A view that is zoomed in on samples shows times exact enough to tell them apart.
    const int decimals = scene.window.framesPerPixel < 4 && scene.grid.frames > 0 ? 6 : 3;
    for (std::size_t index = 0; index < fields_.size(); ++index) {
        fields_[index]->setEnabled(scene.grid.frames > 0);
        fields_[index]->setTime(valueOf(selected, static_cast<RegionPart>(index)), index < 2 ? decimals : 3);
    }
    const QString length = QLocale().toString((selected.end - selected.start).count(), 'f', decimals);
    if (!scene.selection) {
        hint_->setText(scene.grid.frames > 0 ? tr("Drag to select a part") : QString());
    } else {
        hint_->setText((scene.selection == match_ ? tr("%1 s, found by the search") : tr("%1 s. Drag it out"))
                           .arg(length));
    }
}

} // namespace frisson::studio
