#pragma once

#include "core/manor/floor_plan.h"

#include <array>

/// Stairs are a straight flight that takes the same two tiles on both storeys. They are entered from the tile
/// at their foot, on the lower storey, and from the tile at their head, on the upper. Door::a is the second
/// tile of the flight on the lower storey, and Door::b is the tile above it.
namespace frisson {

inline constexpr NameTable<Tile, 4> directionNames{
    {{"east", east}, {"south", south}, {"west", west}, {"north", north}}};

/// Returns the tiles that stairs take: the first and the second of the flight on the lower storey, and then
/// those on the upper.
[[nodiscard]] inline std::array<Tile, 4> flightOf(const Door& stairs) {
    return {stairs.a - stairs.ascent, stairs.a, stairs.b - stairs.ascent, stairs.b};
}

/// Returns the tile from which one walks through a door or onto stairs. `side` is its `a` or its `b`.
[[nodiscard]] inline Tile approachOf(const Door& door, Tile side) {
    return side == door.a ? side - door.ascent - door.ascent : side + door.ascent;
}

/// Returns the plan with the tiles of every flight in no room, which leaves the flat floor.
[[nodiscard]] FloorPlan withoutFlights(FloorPlan plan, const std::vector<Door>& doors);

/// Returns whether stairs or a ladder line up and, with their foot and head, lie within two rooms. That holds
/// for all those of a level.
[[nodiscard]] bool stairsLieInRooms(const Level& level, const Door& stairs);

/// Returns whether, besides, they are in the way of none of the level's other doors and stairs, and cut
/// neither room in two.
[[nodiscard]] bool stairsFit(const Level& level, const Door& stairs);

/// Returns the best stairs that fit between two rooms on neighbouring storeys, in either order, or nullopt.
/// They are along a wall, or else as near as can be to `near`, which is in tiles from a storey's north-west
/// corner.
[[nodiscard]] std::optional<Door> bestStairs(const Level& level, RoomId first, RoomId second,
                                             std::optional<Point> near = std::nullopt);

/// Returns the storey that each room is on, indexed like Level::rooms.
[[nodiscard]] std::vector<Storey> storeysOfRooms(const Level& level);

} // namespace frisson
