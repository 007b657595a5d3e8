#pragma once

#include "core/manor/analysis/survey.h"

#include <functional>
#include <vector>

/// Helpers for building on empty tiles, shared by the editor's repairs and the search.
namespace frisson {

/// Returns every pair of rooms that share a wall, once each. `survey` holds the shapes and walls of a floor
/// plan.
[[nodiscard]] std::vector<Link> touchingRooms(const PlanGeometry& survey);

/// Adds adjacent free tiles, for which `isOpen` is true, until there are enough for a room (six) or no free
/// tile is left, and returns them all.
[[nodiscard]] std::vector<Tile> padded(std::vector<Tile> tiles, const std::function<bool(Tile)>& isOpen);

/// Returns the shortest corridor over empty tiles from the building that contains `room` to another building.
/// It is two tiles wide where there is space, and its first tile touches a room. Empty if there is no other
/// building.
[[nodiscard]] std::vector<Tile> corridorFrom(const FloorPlan& plan, const PlanGeometry& survey,
                                             RoomIndex room);

} // namespace frisson
