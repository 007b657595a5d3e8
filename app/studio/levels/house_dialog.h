#pragma once

#include "core/manor/level.h"

#include <QDialog>

class QCheckBox;
class QListWidget;
class QPushButton;
class QSpinBox;

namespace frisson::studio {

/// Edits the wishes (the designer's requests to the level generator) for the whole house: its storeys, its
/// size and its rooms off the path from the start to the objective.
class HouseDialog : public QDialog {
    Q_OBJECT
public:
    HouseDialog(Level level, QWidget* parent);

    /// Returns the level with the edited wishes and kinds of room.
    [[nodiscard]] Level level() const;

private:
    [[nodiscard]] QWidget* makeRoomList();
    /// Opens the dialog for one room of `offPath_`. A row past the last adds a room.
    void editRoom(int row);
    void showRooms();

    /// The level being edited, without the wishes in `offPath_`.
    Level level_;
    /// The wishes for rooms off the path, which `rooms_` lists.
    std::vector<RoomWish> offPath_;
    /// The number of storeys above ground.
    QSpinBox* storeys_;
    QCheckBox* cellar_;
    /// Whether `maxRooms_` applies.
    QCheckBox* limited_;
    QSpinBox* maxRooms_;
    QListWidget* rooms_;
    QPushButton* addButton_;
};

} // namespace frisson::studio
