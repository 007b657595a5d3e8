#include "app/studio/levels/manor_panel.h"

#include "app/studio/common/actions.h"
#include "app/studio/documents/level_document.h"
#include "app/studio/levels/sound_source.h"
#include "app/studio/levels/sounds_dialog.h"
#include "app/studio/levels/storey_bar.h"
#include "app/studio/levels/tool_bar.h"
#include "core/manor/edit/storey_edits.h"
#include "core/manor/room_numbers.h"
#include "widgets/common/convert.h"
#include "widgets/levels/change_preview.h"
#include "widgets/levels/layer_words.h"
#include "widgets/levels/level_words.h"
#include "widgets/levels/map_legend.h"
#include "widgets/levels/palette_model.h"
#include "widgets/levels/problem_list.h"

#include <QBoxLayout>
#include <QMenu>
#include <QStackedWidget>
#include <QToolButton>

namespace frisson::studio {

ManorPanel::ManorPanel(LevelDocument& document, SoundSource& sounds)
    : Panel(tr("Your manor")), document_(document), sounds_(sounds), view_(new ui::MapEditor),
      commands_(document, sounds, *view_), selection_(document, *view_, commands_), toolBar_(new MapToolBar),
      storeyBar_(new StoreyBar(document, *view_, commands_)), preview_(new ui::ChangePreview(*view_)),
      footer_(new QStackedWidget), caption_(new ui::Caption(2)) {
    makeTools();
    makeEditActions();
    caption_->setObjectName("manorCaption");
    problemList_ = new ui::ProblemList(repairWholeLevel_);
    legend_ = new ui::MapLegend;
    footer_->addWidget(legend_);
    footer_->addWidget(problemList_);
    footer_->setFixedHeight(2 * ui::ProblemList::rowPixels); // A new problem must not shift the map.
    body()->addWidget(toolBar_);
    auto* storeys = new QHBoxLayout;
    storeys->addWidget(storeyBar_);
    storeys->addWidget(toolBar_->choices(), 1);
    QToolButton* layers = ui::buttonFor(layersAction_);
    storeys->addWidget(layers);
    for (QWidget* part :
         {static_cast<QWidget*>(storeyBar_), toolBar_->choices(), static_cast<QWidget*>(layers)}) {
        part->setFixedHeight(28); // Choosing a tool must not shift the map.
    }
    body()->addLayout(storeys);
    body()->addWidget(view_, 1);
    body()->addWidget(footer_);
    body()->addWidget(caption_);
    connectEditing();
    connectStoreys();

    connect(view_, &ui::ManorView::roomPointed, this, [this](RoomIndex room) {
        showCaption();
        const auto step = std::ranges::find(activePath(), room) - activePath().begin();
        emit stepPointed(step < std::ssize(activePath()) ? std::optional(static_cast<int>(step))
                                                         : std::nullopt);
    });
    connect(view_, &ui::ManorView::roomActivated, this, [this](RoomIndex room) {
        if (const auto step = tensions_.stepOf(room); step && !document_.activeSide()) {
            emit stepChosen(*step);
        }
        if (room == listener_.heldRoom()) {
            listener_.stop();
        } else {
            listener_.playRoom(room);
        }
    });
    connect(&listener_, &Listener::playingChanged, this, &ManorPanel::showPlaying);
    connect(&listener_, &Listener::walked, this, [this](const WalkMoment& moment) {
        view_->setListener(moment.place);
        emit playheadMoved(document_.activeSide() ? std::nullopt : std::optional(moment.step));
        if (std::exchange(playingRoom_, moment.room) != moment.room) {
            showCaption();
        }
    });
    connect(&document_, &LevelDocument::changed, this, &ManorPanel::showLevel);
    showLevel();
}

void ManorPanel::fillMenus(QMenu& edit, QMenu& manor, QMenu& view) const {
    edit.addSeparator();
    edit.addActions(selection_.actions());
    toolBar_->fillMenu(*manor.addMenu(tr("&Tools")));
    view.addActions(zoomActions_);
    storeyBar_->fillMenus(manor, view);
    manor.addActions(editActions_);
    manor.addSeparator();
    manor.addActions({listenAction_, layersAction_, chooseSounds_, reassignSoundsAction_});
}

void ManorPanel::preview(const Level* suggestion) {
    if (suggestion != nullptr) {
        preview_->showChanges(document_.level(), *suggestion);
        const LevelChanges changes = compareLevels(document_.level(), *suggestion);
        previewText_ = changes.rebuilt.size() == suggestion->rooms.size()
                           ? tr("If you take it: a whole new house of %n room(s).", nullptr,
                                static_cast<int>(changes.rebuilt.size()))
                           : ui::LevelWords::changes(changes);
    } else {
        preview_->dismiss();
        previewText_.clear();
    }
    showCaption();
}

const std::vector<RoomIndex>& ManorPanel::activePath() const {
    const auto side = document_.activeSide();
    return side && *side < std::ssize(tensions_.sidePaths) ? tensions_.sidePaths[*side].rooms
                                                           : tensions_.path;
}

void ManorPanel::pointAtStep(std::optional<int> step) {
    const RoomIndex room = step && *step < std::ssize(activePath()) ? activePath()[*step] : noRoom;
    if (room != noRoom) {
        storeyBeforePointing_ = storeyBeforePointing_.value_or(view_->storey());
        view_->revealStorey(view_->storeyOf(room));
    } else if (const auto storey = std::exchange(storeyBeforePointing_, std::nullopt)) {
        view_->revealStorey(*storey);
    }
    view_->pointAt(room);
    showCaption();
}

void ManorPanel::makeTools() {
    zoomActions_ = {makeAction(this, {"zoomOut", tr("Zoom &Out"), QKeySequence::ZoomOut, "zoom-out"},
                               [this] { view_->zoomOut(); }),
                    makeAction(this, {"zoomIn", tr("Zoom &In"), QKeySequence::ZoomIn, "zoom-in"},
                               [this] { view_->zoomIn(); }),
                    makeAction(this, {"fit", tr("&Whole Manor"), Qt::CTRL | Qt::Key_0, "fit"},
                               [this] { view_->fitToView(); })};
    for (QAction* zoom : std::as_const(zoomActions_)) {
        QToolButton* button = ui::buttonFor(zoom, Qt::ToolButtonIconOnly);
        ui::theme::setRole(button, ui::theme::Role::Flat);
        tools()->addWidget(button);
    }
    chooseSounds_ = makeAction(this,
                               {"sounds",
                                tr("&Sounds…"),
                                Qt::CTRL | Qt::Key_U,
                                "sounds",
                                {},
                                tr("Use your own sounds, and choose how they are placed")},
                               [this] { SoundsDialog(sounds_, this).exec(); });
    layersAction_ = makeAction(this,
                               {"layers",
                                tr("La&yers"),
                                Qt::CTRL | Qt::SHIFT | Qt::Key_L,
                                "layers",
                                {},
                                tr("Show the timeline of the walk, and edit each room's sounds")},
                               [] {});
    layersAction_->setCheckable(true);
    reassignSoundsAction_ =
        makeAction(this, {"placeAgain", tr("&Place the Sounds Again"), Qt::CTRL | Qt::SHIFT | Qt::Key_U},
                   [this] { emit sounds_.chosen(); });
    listenAction_ = makeAction(
        this, {"listen", tr("&Listen"), Qt::CTRL | Qt::Key_L, "play", {}, tr("Hear a walk along the path")},
        [this] { listener_.isPlaying() ? listener_.stop() : listener_.playWalk(); });
    QToolButton* listen = ui::buttonFor(listenAction_);
    ui::theme::setRole(listen, ui::theme::Role::Primary);
    listen->setMinimumWidth(80);
    tools()->addSpacing(4);
    tools()->addWidget(ui::buttonFor(chooseSounds_));
    tools()->addWidget(listen);
}

void ManorPanel::makeEditActions() {
    repairWholeLevel_ = makeAction(this, {"mendAll", tr("&Mend All Problems"), Qt::CTRL | Qt::Key_M},
                                   [this] { commands_.repairAllProblems(); });
    unlockAll_ = makeAction(this, {"unlockAll", tr("&Unlock All Rooms"), Qt::CTRL | Qt::SHIFT | Qt::Key_X},
                            [this] { commands_.unlockAll(); });
    editActions_ = {makeAction(this, {"nameRoom", tr("Name t&he Room Pointed At…"), Qt::Key_F2},
                               [this] {
                                   if (view_->roomAtCursor() != noRoom) {
                                       commands_.rename(view_->roomAtCursor());
                                   } else {
                                       caption_->setText(
                                           tr("Point at a room and press F2 to name it, or right-click it."));
                                   }
                               }),
                    makeAction(this,
                               {"elements", tr("Your Own &Elements…"), Qt::CTRL | Qt::SHIFT | Qt::Key_T},
                               [this] { commands_.editElements(); }),
                    makeAction(this, {"resizePlot", tr("&Resize Plot…"), Qt::CTRL | Qt::SHIFT | Qt::Key_R},
                               [this] { commands_.resizePlot(); }),
                    unlockAll_, repairWholeLevel_};
}

void ManorPanel::connectEditing() {
    connect(toolBar_, &MapToolBar::toolChanged, this, [this] {
        view_->setTool(toolBar_->tool());
        view_->setFocus();
        showCaption();
    });
    connect(toolBar_, &MapToolBar::elementsRequested, &commands_, &MapCommands::editElements);
    connect(view_, &ui::MapEditor::toolDeselected, this, [this] { toolBar_->choose(MapTool::Look); });
    connect(view_, &ui::MapEditor::edited, this,
            [this](const Level& level, const Level& before, ui::Gesture gesture) {
                commands_.apply(level, before, toolBar_->undoText(), gesture);
            });
    connect(view_, &ui::ManorView::soundDropped, &commands_, &MapCommands::pinRequested);
    connect(view_, &ui::ManorView::unpinRequested, &commands_, &MapCommands::unpin);
    connect(view_, &ui::ManorView::menuRequested, this, [this](RoomIndex room, QPoint pixel) {
        commands_.showMenu(room, pixel, selection_.onSelection());
    });
    connect(&selection_, &SelectionCommands::toolRequested, this,
            [this] { toolBar_->choose(MapTool::Select); });
    connect(problemList_, &ui::ProblemList::pointed, this, [this](std::optional<int> problem) {
        view_->showProblems(problems_, problem ? std::optional(listedProblems_[*problem]) : std::nullopt);
        if (const RoomIndex room =
                problem ? indexOf(document_.level(), listedProblems_[*problem].room) : noRoom;
            room != noRoom) {
            view_->revealStorey(view_->storeyOf(room));
        }
    });
    connect(problemList_, &ui::ProblemList::repairRequested, this,
            [this](int index) { commands_.mend(Problem(listedProblems_[index])); });
}

void ManorPanel::connectStoreys() {
    connect(storeyBar_, &StoreyBar::pictureChosen, this, [this] { toolBar_->choose(MapTool::Picture); });
    connect(toolBar_, &MapToolBar::pictureRequested, this, [this] {
        if (underlayOf(document_.level(), view_->storey()) == nullptr && !storeyBar_->choosePicture()) {
            toolBar_->choose(MapTool::Look);
        }
    });
    connect(&document_, &LevelDocument::replaced, this, [this] {
        view_->selectRooms({});
        storeyBeforePointing_.reset();
        view_->revealStorey(Storey::Ground);
    });
}

void ManorPanel::showLevel() {
    const Level& level = document_.level();
    tensions_ = traceTension(level);
    view_->setLevel(level);
    listener_.setLevel(level); // Stopping builds the caption from `tensions_` and `view_`, so set them first.
    problems_ = diagnose(level);
    view_->showProblems(problems_, std::nullopt);
    listedProblems_ = oneForEachCause(problems_, level);
    problemList_->setProblems(listedProblems_, level, tensions_);
    footer_->setCurrentIndex(problems_.empty() || level.rooms.empty() ? 0 : 1);
    repairWholeLevel_->setEnabled(!problems_.empty());
    unlockAll_->setEnabled(hasLockedRooms(level));
    listenAction_->setEnabled(!tensions_.path.empty());
    toolBar_->setElements(level.rule.elements);
    legend_->setLevel(level);
    preview(nullptr);
}

void ManorPanel::showPlaying() {
    listenAction_->setText(listener_.isPlaying() ? tr("Sto&p") : tr("&Listen"));
    listenAction_->setIcon(ui::theme::icon(listener_.isPlaying() ? "stop" : "play"));
    playingRoom_ = listener_.heldRoom();
    view_->setListener(playingRoom_ == noRoom ? std::nullopt : std::optional(view_->middleOf(playingRoom_)));
    emit playheadMoved(document_.activeSide() ? std::nullopt : tensions_.stepOf(playingRoom_));
    showCaption();
}

void ManorPanel::showCaption() {
    if (!previewText_.isEmpty()) {
        caption_->setText(previewText_);
        return;
    }
    if (const RoomIndex room = view_->pointedRoom() != noRoom ? view_->pointedRoom() : playingRoom_;
        room != noRoom) {
        caption_->setText(describeRoom(room));
        return;
    }
    const Level& level = document_.level();
    const auto pathRooms = static_cast<int>(tensions_.path.size());
    QString hint =
        view_->tool() != MapTool::Look || followsItsFrame(level) || level.rooms.empty()
            ? toolBar_->hint()
            : tr("It does not follow your curve closely. Pick a suggestion, or take the frame from the map.");
    if (view_->tool() == MapTool::Look && tensions_.rival) {
        hint = tr("Another way is just as short. Each has its own line on the map, and its own curve.");
    }
    caption_->setText(tr("%1 and %2, on %3 by %4 tiles.\n%5")
                          .arg(tr("%n room(s) on the path", nullptr, pathRooms),
                               tr("%n side room(s)", nullptr, tensions_.sideRooms()))
                          .arg(level.layout().plot.width)
                          .arg(level.layout().plot.height)
                          .arg(hint));
}

QString ManorPanel::describeRoom(RoomIndex room) const {
    const Room& shown = document_.level().rooms[room];
    const std::string label = stepLabel(tensions_, room);
    QString title = label.empty() ? tr("Side room %1").arg(ui::toQt(roomNumbers(tensions_)[room]))
                                  : tr("Room %1").arg(ui::toQt(label));
    title = shown.name.empty() ? title : tr("%1, “%2”").arg(title, ui::toQt(printable(shown.name, 30)));
    QString kind = shown.kind.empty() ? ui::LevelWords::roomKind(view_->survey().room(room).kind())
                                      : ui::toQt(printable(kindLabel(shown.kind), 30));
    kind = shown.doubleHeight ? tr("%1, double height").arg(kind) : kind;
    kind = shown.locked ? tr("%1, locked").arg(kind) : kind;
    const QString sound = shown.pinned && shown.sound
                              ? tr("Pinned sound: %1. Press Delete, or right-click, to unpin it.")
                                    .arg(ui::LayerWords::sound(*shown.sound))
                              : describeSound(shown.sound);
    return tr("%1 (%2): %3, tension %4.\n%5")
        .arg(title, kind, ui::LevelWords::roomContentsText(shown, document_.level().rule),
             ui::tensionText(tensions_.tension[room]),
             view_->tool() == MapTool::Look ? sound : toolBar_->hint());
}

QString ManorPanel::describeSound(const std::optional<SoundRef>& sound) const {
    if (!sound) {
        return tr("It has no sound.");
    }
    const QString name = ui::LayerWords::sound(*sound);
    const SoundPalette& palette = *sounds_.palette();
    const RatedSound* const rated = findRated(palette, *sound);
    if (rated == nullptr) {
        return tr("Sound: %1").arg(name);
    }
    const Estimate& tension = rated->affectInRoom()[Dimension::Tension];
    const auto isCalmer = [&](const RatedSound& other) {
        return other.affect[Dimension::Tension].score < tension.score;
    };
    const auto percent = 100 * std::ranges::count_if(palette, isCalmer) / std::ssize(palette);
    return tr("Sound: %1, tenser than %2 % of the sounds (score %3)")
        .arg(name, QString::number(percent), ui::estimateText(tension));
}

} // namespace frisson::studio
