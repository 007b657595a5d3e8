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

/// Returns the tile that holds a position given in metres.
[[nodiscard]] inline Tile tileUnder(Point metres) {
    return tileAt(metres * (1 / metresPerTile));
}

/// Returns the position of the tile's centre, in metres.
[[nodiscard]] inline Point metresAt(Tile tile) {
    return centreOf(tile) * metresPerTile;
}

/// Returns the middle of a doorway, the top of stairs, where their gate is, or the foot of a ladder, in
/// metres.
[[nodiscard]] inline Point doorPlaceOf(const Door& way) {
    return (way.kind == DoorKind::Stairs ? centreOf(way.b) + cornerOf(way.ascent) * 0.5 : way.centre()) *
           metresPerTile;
}

/// Returns non-overlapping boxes for all walls, with an opening and a lintel at each door.
[[nodiscard]] std::vector<Box> wallBoxes(const FloorPlan& plan, const std::vector<Door>& doors);

/// Returns the room's floor slabs, whose tops are at height 0. `bounds` must contain the room.
[[nodiscard]] std::vector<Box> floorBoxes(const FloorPlan& plan, RoomIndex room, const Rect& bounds);

/// Returns the height of a storey's floor. The ground floor is at 0.
[[nodiscard]] constexpr double floorHeightOf(Storey storey) {
    return (storey - Storey::Ground) * storeyHeight;
}

/// Converts a place in the level's grid (where the storeys lie apart), in tiles, to a position on its
/// storey's floor.
[[nodiscard]] Vector3 housePosition(const StoreyLayout& layout, Point place);

/// Returns a tile of the level's grid as counted from Level::origin, which does not change when the plot
/// grows.
[[nodiscard]] inline Tile tileFromOrigin(const Level& level, Tile tile) {
    return level.layout().onPlot(tile) - level.origin;
}

/// Returns the double-height room that rises into this tile from the storey below, or noRoom. The tile may be
/// above the highest storey.
[[nodiscard]] RoomIndex hallUnder(const Level& level, const FloorPlan& plan, Tile tile);

/// Like wallBoxes(), but with the storeys one above the other, and with the upper walls of double-height
/// rooms.
[[nodiscard]] std::vector<Box> stackedWallBoxes(const Level& level, const FloorPlan& plan);

} // namespace frisson
