#pragma once

#include "core/manor/room_kinds.h"
#include "widgets/common/controls.h"

#include <QDialog>

class QCheckBox;
class QFormLayout;
class QListWidget;

namespace frisson::studio {

/// Adds kinds of room (such as a library), and changes what the built-in ones are usually like.
class KindsDialog : public QDialog {
    Q_OBJECT
public:
    KindsDialog(std::span<const RoomKind> ownKinds, QWidget* parent);

    /// Returns the kinds that are new or differ from the built-in ones.
    [[nodiscard]] std::vector<RoomKind> ownKinds() const;

private:
    [[nodiscard]] QFormLayout* makeFields();
    void addKind();
    /// Removes the selected kind if it is new, or restores its defaults if it is built in.
    void resetKind();
    /// Refills the list, and selects the row `current`.
    void listKinds(int current);
    void showKind();
    /// Copies the fields into the selected kind.
    void storeKind();

    std::vector<RoomKind> kinds_;
    QListWidget* list_;
    ui::Choice<RoomSize>* size_;
    ui::Choice<Proportions>* proportions_;
    /// The storey on which the kind usually is.
    ui::Choice<UsualFloor>* floor_;
    /// The material of the floor and the walls.
    ui::Choice<Finish>* finish_;
    /// Whether a house may have several rooms of the kind.
    QCheckBox* repeats_;
    /// The kinds that it is usually next to.
    QListWidget* neighbours_;
    QListWidget* furniture_;
    QPushButton* resetButton_;
};

} // namespace frisson::studio
