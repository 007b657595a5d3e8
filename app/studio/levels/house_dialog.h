#pragma once

#include "core/manor/level.h"

#include <QDialog>

class QCheckBox;
class QListWidget;
class QPushButton;
class QSpinBox;

namespace frisson::studio {

/// Edits what the designer wishes for the whole house: its storeys, its size and its rooms off the path.
class HouseDialog : public QDialog {
    Q_OBJECT
public:
    HouseDialog(Level level, QWidget* parent);

    [[nodiscard]] Level level() const;

private:
    [[nodiscard]] QWidget* makeRoomList();
    /// A row past the last adds a room.
    void editRoom(int row);
    void showRooms();

    /// Its wishes lack those of `offPath_`.
    Level level_;
    std::vector<RoomWish> offPath_;
    QSpinBox* storeys_;
    QCheckBox* cellar_;
    QCheckBox* limited_;
    QSpinBox* maxRooms_;
    QListWidget* rooms_;
    QPushButton* addButton_;
};

} // namespace frisson::studio
