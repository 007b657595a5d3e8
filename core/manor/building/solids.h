#pragma once

#include "core/geometry/mesh.h"
#include "core/manor/floor_plan.h"

#include <vector>

/// The 3D geometry of a manor (a generated level), in metres: x points east, y up and z south.
namespace frisson {

constexpr double metresPerTile = 2;
constexpr double wallHeight = 3;
constexpr double wallThickness = 0.2;
/// From one floor to the next.
constexpr double storeyHeight = wallHeight + wallThickness;
constexpr double doorwayWidth = 1.6;
constexpr double doorwayHeight = 2.3;

/// Returns non-overlapping boxes for all walls, with an opening and a lintel at each door.
[[nodiscard]] std::vector<Box> wallBoxes(const FloorPlan& plan, const std::vector<Door>& doors);

/// Returns the room's floor slabs, whose tops are at height 0. `bounds` must contain the room.
[[nodiscard]] std::vector<Box> floorBoxes(const FloorPlan& plan, RoomIndex room, const Rect& bounds);

/// Returns the area that a walker's centre may occupy: clear of the walls, and through every door. Adjacent
/// triangles share vertices.
[[nodiscard]] Mesh navigationMesh(const FloorPlan& plan, const std::vector<Door>& doors);

} // namespace frisson
