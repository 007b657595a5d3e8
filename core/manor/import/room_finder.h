#pragma once

#include "core/manor/floor_plan.h"
#include "core/manor/import/passages.h"

#include <map>

namespace frisson::tilemap {

/// The most doors that a level file can hold. The search for doors stops just past it.
constexpr std::size_t maxFoundDoors = 20000;

/// A map whose walls and doors take whole tiles.
struct Terrain {
    Grid<Cell> cells;
    /// The key that each tile of a locked door needs.
    std::map<Tile, KeyId> locks = {};
    /// Tiles that must be in a room if they can, such as the start.
    std::vector<Tile> landmarks = {};
};

/// The result of findRooms().
struct FoundRooms {
    /// Rooms are numbered in reading order.
    FloorPlan plan;
    std::vector<Door> doors = {};
    /// The number of doors of the terrain that join no two rooms.
    int strayDoors = 0;
};

/// Divides the floor into rooms at its doors, at gaps in walls of up to `widestGap` tiles, and at the ends of
/// corridors as narrow. The ground round a building is left out. A wall of one tile between two rooms goes to
/// the western or northern one, so that they touch.
[[nodiscard]] FoundRooms findRooms(Terrain terrain, int widestGap);

} // namespace frisson::tilemap
