#pragma once

#include "core/manor/wishes.h"
#include "widgets/common/optional_choice.h"

#include <QDialog>

class QLineEdit;

namespace frisson::studio {

/// Edits a wish: what the designer asks the level generator to make of one room.
class WishDialog : public QDialog {
    Q_OBJECT
public:
    /// `ownKinds` are the kinds of room that the designer has added or changed.
    WishDialog(const RoomWish& wish, std::span<const RoomKind> ownKinds, QWidget* parent);

    [[nodiscard]] RoomWish wish() const;

private:
    void showWish(const RoomWish& wish);

    /// The room's position on the path from the start to the objective, from 0. Empty for a room off it.
    std::optional<int> step_;
    QLineEdit* name_;
    QComboBox* kind_;
    ui::OptionalChoice<RoomSize>* size_;
    ui::OptionalChoice<Storey>* storey_;
    /// The key that lies in the room.
    ui::OptionalChoice<KeyId>* key_;
    /// The key that the room's door needs.
    ui::OptionalChoice<KeyId>* lock_;
    /// Whether the room is part of a chase, or is a safe room.
    ui::OptionalChoice<StoryBeat>* beat_;
};

} // namespace frisson::studio
