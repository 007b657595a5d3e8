#pragma once

#include "core/manor/stairs.h"

/// Adds stairs to a level, and keeps them in order while its walls change.
namespace frisson {

/// Returns the index in Level::doors of the stairs or the ladder on a tile of the grid, if there is one.
[[nodiscard]] std::optional<std::size_t> stairsOn(const Level& level, Tile tile);

/// Returns whether a flight of stairs lies against either side of the door.
[[nodiscard]] bool isBlockedByStairs(const Level& level, const Door& door);

/// Returns the best new stairs between two rooms, or else a ladder, or nullopt if neither room is above the
/// other. `near` is the preferred position, in tiles of the plot (the building site, which all storeys
/// share).
[[nodiscard]] std::optional<Door> stairsOrLadder(const Level& level, RoomId first, RoomId second,
                                                 std::optional<Point> near = std::nullopt);

/// Adds stairs or a ladder, unless the level has as many as it may or has them already. Returns whether it
/// did.
bool addStairs(Level& level, Door stairs);

/// Moves all stairs that do not fit to the nearest place between the same rooms. Where no flight fits they
/// become a ladder, and where the rooms do not overlap they are removed. `owners` is the grid of rooms from
/// before the edit.
void settleStairs(Level& level, const Grid<RoomId>& owners);

/// Two rooms of which one is above the other.
struct RoomOverlap {
    /// The two rooms.
    Link link;
    /// The area of the overlap.
    int tiles = 0;
};

/// Returns every such pair once, with the lower room as `link.a`.
[[nodiscard]] std::vector<RoomOverlap> overlappingRooms(const Level& level);

} // namespace frisson
