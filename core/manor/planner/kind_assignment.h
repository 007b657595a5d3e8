#pragma once

#include "core/manor/analysis/survey.h"

namespace frisson {

/// Returns how well a room's size and proportions suit a kind of room, such as a library: 0 if they do, and
/// less the further they are off.
[[nodiscard]] double shapeFit(const RoomKind& kind, const RoomShape& shape);

/// Gives each unlocked room that has no kind the one that best suits its size, shape, storey and neighbours.
/// Returns how well all rooms suit their kinds, on average. Higher is better, and 0 is fair. A locked room is
/// one that the designer has protected from changes.
double assignKinds(Level& level, Random& random);

} // namespace frisson
