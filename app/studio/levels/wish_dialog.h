#pragma once

#include "core/manor/wishes.h"
#include "widgets/common/optional_choice.h"

#include <QDialog>

class QLineEdit;

namespace frisson::studio {

/// Edits what the designer wishes for one room, on the path or off it.
class WishDialog : public QDialog {
    Q_OBJECT
public:
    WishDialog(const RoomWish& wish, std::span<const RoomKind> ownKinds, QWidget* parent);

    [[nodiscard]] RoomWish wish() const;

private:
    void showWish(const RoomWish& wish);

    std::optional<int> step_;
    QLineEdit* name_;
    QComboBox* kind_;
    ui::OptionalChoice<RoomSize>* size_;
    ui::OptionalChoice<Storey>* storey_;
    ui::OptionalChoice<KeyId>* key_;
    ui::OptionalChoice<KeyId>* lock_;
    ui::OptionalChoice<StoryBeat>* beat_;
};

} // namespace frisson::studio
