#pragma once

#include "core/manor/room_kinds.h"
#include "widgets/common/controls.h"

#include <QDialog>

class QCheckBox;
class QFormLayout;
class QListWidget;

namespace frisson::studio {

/// Adds kinds of room, and changes what the built-in ones are usually like.
class KindsDialog : public QDialog {
    Q_OBJECT
public:
    KindsDialog(std::span<const RoomKind> ownKinds, QWidget* parent);

    /// Returns the kinds that are new or differ from the built-in ones.
    [[nodiscard]] std::vector<RoomKind> ownKinds() const;

private:
    [[nodiscard]] QFormLayout* makeFields();
    void addKind();
    /// Removes a new kind, and makes a built-in one as it was.
    void resetKind();
    void listKinds(int current);
    void showKind();
    void storeKind();

    std::vector<RoomKind> kinds_;
    QListWidget* list_;
    ui::Choice<RoomSize>* size_;
    ui::Choice<Proportions>* proportions_;
    ui::Choice<UsualFloor>* floor_;
    ui::Choice<Finish>* finish_;
    QCheckBox* repeats_;
    QListWidget* neighbours_;
    QListWidget* furniture_;
    QPushButton* resetButton_;
};

} // namespace frisson::studio
