#include "app/studio/levels/selection_commands.h"

#include "app/studio/common/actions.h"
#include "app/studio/documents/level_document.h"
#include "app/studio/levels/map_commands.h"
#include "core/manor/edit/storey_edits.h"
#include "widgets/levels/map_editor.h"

namespace frisson::studio {

SelectionCommands::SelectionCommands(LevelDocument& document, ui::MapEditor& map, MapCommands& commands)
    : document_(document), mapEditor_(map), commands_(commands),
      selectAll_(makeAction(this, {"selectAllRooms", tr("Select &All Rooms"), Qt::CTRL | Qt::Key_A},
                            [this] { selectAll(); })) {
    onSelection_ = {
        makeAction(this, {"cutRooms", tr("Cu&t Rooms"), Qt::CTRL | Qt::Key_X},
                   [this] {
                       copy();
                       remove(tr("Cut Rooms"));
                   }),
        makeAction(this, {"copyRooms", tr("&Copy Rooms"), Qt::CTRL | Qt::Key_C}, [this] { copy(); }),
        makeAction(this, {"mirrorAcross", tr("&Mirror Left to Right"), Qt::Key_H},
                   [this] { mirror(Mirroring::EastWest); }),
        makeAction(this, {"mirrorDown", tr("Mirror Top to &Bottom"), Qt::SHIFT | Qt::Key_H},
                   [this] { mirror(Mirroring::NorthSouth); }),
        makeAction(this, {"deleteRooms", tr("&Delete Rooms"), Qt::Key_Delete},
                   [this] { remove(tr("Delete Rooms")); })};
    pastes_ = {
        makeAction(this, {"pasteRooms", tr("&Paste Rooms"), Qt::CTRL | Qt::Key_V}, [this] { paste(false); }),
        makeAction(this, {"pasteInPlace", tr("Paste &in Place"), Qt::CTRL | Qt::SHIFT | Qt::Key_V},
                   [this] { paste(true); })};
    for (QAction* action : actions()) {
        action->setShortcutContext(Qt::WidgetShortcut);
        mapEditor_.addAction(action);
    }
    connect(&mapEditor_, &ui::MapEditor::selectionChanged, this, &SelectionCommands::enableActions);
    enableActions();
}

void SelectionCommands::copy() {
    copied_ = copyRooms(document_.level(), mapEditor_.selectedRooms());
    enableActions();
}

void SelectionCommands::remove(const QString& undoText) {
    commands_.applyKeepingView({withoutRooms(document_.level(), mapEditor_.selectedRooms())}, undoText);
}

void SelectionCommands::mirror(Mirroring mirroring) {
    commands_.applyKeepingView(
        moveRooms(document_.level(), mapEditor_.selectedRooms(), {.mirroring = mirroring}),
        tr("Mirror Rooms"));
}

void SelectionCommands::paste(bool inPlace) {
    const Level& level = document_.level();
    const Rect bounds = footprintOnPlot(copied_);
    const std::optional<ui::PlotPlace> cursor = mapEditor_.cursorPlace();
    const Storey storey = cursor ? cursor->storey : mapEditor_.storey();
    RoomMove move{{}, storey - storeysInUse(copied_).lowest};
    if (!inPlace && cursor) {
        move.offset = tileAt(cursor->at - bounds.centre() + Point{0.5, 0.5});
    } else if (!inPlace && !roomsTouching(level, storey, bounds).empty()) {
        move.offset.x = footprintOnPlot(level).right() - bounds.x; // Beside the house, where nothing is lost.
    }
    PastedRooms pasted = pasteRooms(level, copied_, move);
    commands_.applyKeepingView(pasted.edited, tr("Paste Rooms"));
    emit toolRequested();
    mapEditor_.selectRooms(std::move(pasted.rooms));
}

void SelectionCommands::selectAll() {
    RoomSet rooms;
    for (const Storey storey : mapEditor_.arrangement().shown().all()) {
        rooms.merge(roomsTouching(document_.level(), storey, plotOf(document_.level())));
    }
    emit toolRequested();
    mapEditor_.selectRooms(std::move(rooms));
}

void SelectionCommands::enableActions() {
    const bool isIdle = !mapEditor_.isDragging();
    for (QAction* action : std::as_const(onSelection_)) {
        action->setEnabled(isIdle && !mapEditor_.selectedRooms().empty());
    }
    for (QAction* action : std::as_const(pastes_)) {
        action->setEnabled(isIdle && !copied_.rooms.empty());
    }
}

} // namespace frisson::studio
