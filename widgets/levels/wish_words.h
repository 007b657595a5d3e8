#pragma once

#include "core/manor/level.h"

#include <QCoreApplication>

namespace frisson::ui {

/// The translated names of what a designer can wish for a room, and of the traits of a kind of room.
class WishWords {
    Q_DECLARE_TR_FUNCTIONS(frisson::ui::WishWords)
public:
    [[nodiscard]] static QString size(RoomSize size);
    [[nodiscard]] static QString proportions(Proportions proportions);
    [[nodiscard]] static QString floor(UsualFloor floor);
    [[nodiscard]] static QString furniture(FurnitureKind piece);
    [[nodiscard]] static QString finish(Finish finish);
    [[nodiscard]] static QString trigger(Trigger trigger);

    /// Returns the wish's name or else its kind, followed by a phrase for each other part of it.
    [[nodiscard]] static QStringList parts(const RoomWish& wish);
};

} // namespace frisson::ui
