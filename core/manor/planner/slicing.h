#pragma once

#include "core/base/random.h"
#include "core/geometry/grid.h"

namespace frisson {

/// The area that a room should have.
struct RoomArea {
    double tiles = 0;
    /// Whether it keeps that area when its block is larger or smaller than its rooms together.
    bool firm = false;
};

/// Returns the sum of the areas, in tiles.
[[nodiscard]] double totalOf(std::span<const RoomArea> rooms);

/// Divides blocks (the rectangular parts of a building) into exactly these rooms by straight cuts (a slicing
/// floor plan), sometimes along a corridor. Rooms that follow each other in the list tend to touch. Returns
/// nothing if the rooms do not fit.
[[nodiscard]] std::vector<Rect> sliceIntoRooms(std::span<const Rect> blocks, std::span<const RoomArea> rooms,
                                               Random& random);

} // namespace frisson
