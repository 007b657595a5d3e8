#pragma once

#include "core/manor/edit/tools.h"
#include "core/manor/problems.h"
#include "widgets/common/gesture.h"

class QAction;
class QMenu;

namespace frisson::ui {
class MapEditor;
} // namespace frisson::ui

namespace frisson::studio {

class LevelDocument;
class SoundSource;

/// Applies each change to a level's map as one undo step, which also updates the rooms' sounds.
class MapCommands : public QObject {
    Q_OBJECT
public:
    MapCommands(LevelDocument& document, const SoundSource& sounds, ui::MapEditor& map);

    /// Replaces the level with `edited`, and updates sounds by comparing it with `before`. Edits with the
    /// same `gesture` (such as one drag) merge into one undo step.
    void apply(Level edited, const Level& before, const QString& undoText,
               ui::Gesture gesture = ui::newGesture());
    /// Applies the edit without moving the view of the map, unless the level's size in tiles has changed.
    void applyKeepingView(const EditedLevel& edited, const QString& undoText);

    /// Repairs one problem of the map.
    void mend(const Problem& problem);
    void repairAllProblems();
    /// Opens the dialog for custom elements (things in rooms, such as traps).
    void editElements();
    /// Asks for a new size of the plot (the building site, in tiles).
    void resizePlot();
    /// Unlocks the rooms that the designer has locked against changes by generated suggestions. It opens no
    /// doors.
    void unlockAll();

    void rename(RoomIndex room);
    /// Makes the sound the room's bed, and fixes it, so that automatic placement leaves it alone.
    void pinBed(RoomIndex room, const SoundRef& sound);
    /// Unpins all the room's sounds. It gets the bed that it would have had without the pin.
    void unpin(RoomIndex room);
    /// Shows the room's context menu. For a room that is selected, it ends with the actions in `onSelection`.
    void showMenu(RoomIndex room, QPoint globalPixel, const QList<QAction*>& onSelection);

signals:
    /// Requests a chain of rooms that branches off the main path at its room number `step`.
    void sidePathRequested(int step);
    void playRequested(frisson::RoomIndex room);
    /// Requests that a file or region be pinned to the room, in the layer that fits it.
    void pinRequested(frisson::RoomIndex room, const std::filesystem::path& address);

private:
    void fillKindMenu(QMenu& menu, RoomIndex room);
    /// Adds the checkable action that makes the room two storeys high.
    void addDoubleHeight(QMenu& menu, RoomIndex room);
    void fillSoundMenu(QMenu& menu, RoomIndex room);

    LevelDocument& document_;
    const SoundSource& sounds_;
    ui::MapEditor& mapEditor_;
};

} // namespace frisson::studio
