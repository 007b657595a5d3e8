#pragma once

#include "core/manor/building/placed_objects.h"

namespace frisson {

/// The most pieces of furniture in one room.
constexpr int maxRoomFurniture = 120;

/// Returns the furniture of every room that has a kind (a purpose, such as a library), ordered by room. It
/// depends only on the level. `house`, the level's derived geometry and objects, must be complete but for its
/// furniture.
[[nodiscard]] std::vector<Furniture> arrangeFurniture(const Level& level, const Furnished& house);

} // namespace frisson
