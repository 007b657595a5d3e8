#pragma once

#include "core/manor/level.h"

#include <QCoreApplication>

namespace frisson::ui {

/// The translated names of the parts of a wish (what a designer asks of a generated room), and of the traits
/// of a kind of room.
class WishWords {
    Q_DECLARE_TR_FUNCTIONS(frisson::ui::WishWords)
public:
    [[nodiscard]] static QString size(RoomSize size);
    [[nodiscard]] static QString proportions(Proportions proportions);
    /// Names the storey on which a kind of room usually is.
    [[nodiscard]] static QString floor(UsualFloor floor);
    [[nodiscard]] static QString furniture(FurnitureKind piece);
    /// Names the material of a room's floor and walls.
    [[nodiscard]] static QString finish(Finish finish);
    /// Names what sets off a room's scripted event, such as entering the room.
    [[nodiscard]] static QString trigger(Trigger trigger);

    /// Returns the wish's name or else its kind, followed by a phrase for each other part of it.
    [[nodiscard]] static QStringList parts(const RoomWish& wish);
};

} // namespace frisson::ui
