#pragma once

#include "core/manor/room_graph.h"

#include <vector>

namespace frisson {

/// A grid of room indices, without doors or contents. Rooms are numbered from 0 without gaps, and a tile in
/// no room holds noRoom. The searches that generate levels work on this.
struct FloorPlan {
    Grid<RoomIndex> tiles;
    int roomCount = 0;

    bool operator==(const FloorPlan&) const = default;
    [[nodiscard]] RoomIndex at(Tile tile) const { return tiles.valueOr(tile, noRoom); }

    RoomIndex addRoom(const Rect& area);
    /// Moves the tiles of room `from` that lie in `area` to room `to`.
    void reassign(const Rect& area, RoomIndex from, RoomIndex to);
    /// Moves the room's tiles to `heir`, which may be noRoom, and decrements every later room index.
    void removeRoom(RoomIndex room, RoomIndex heir);
    /// Returns the building's bounding box.
    [[nodiscard]] Rect footprint() const;
    /// Returns the plan cropped, with rooms renumbered in reading order. Two results are equal exactly when
    /// the walls are the same.
    [[nodiscard]] FloorPlan canonical() const;
    /// Returns the tiles of each connected component of each room, largest first.
    [[nodiscard]] std::vector<std::vector<std::vector<Tile>>> pieces() const;
    /// Returns the tiles of each open area that the building encloses.
    [[nodiscard]] std::vector<std::vector<Tile>> courtyards() const;
};

/// Returns what `index` becomes after FloorPlan::removeRoom(room, heir).
[[nodiscard]] inline RoomIndex afterRemoval(RoomIndex index, RoomIndex room, RoomIndex heir) {
    const RoomIndex kept = index == room ? heir : index;
    return kept > room ? kept - 1 : kept;
}

/// Returns the level's floor plan, with rooms indexed like Level::rooms.
[[nodiscard]] FloorPlan planOf(const Level& level);

/// Returns a level of empty rooms whose ids are the plan's indices. Each link (pair of rooms) gets a door
/// near the middle of its wall.
[[nodiscard]] Level levelOf(const FloorPlan& plan, const std::vector<Link>& links);

/// Returns the best position for a door between two rooms, given the doors already `placed`, or nullopt if
/// the rooms do not touch. `bounds` must contain room `link.a`.
[[nodiscard]] std::optional<Door> bestDoor(const FloorPlan& plan, Link link, const Rect& bounds,
                                           const std::vector<Door>& placed);

/// Returns the eastern or western end of the room's northernmost row. `bounds` is the room's bounding box.
[[nodiscard]] inline Tile topCornerOf(const FloorPlan& plan, RoomIndex room, const Rect& bounds, Tile side) {
    Tile corner{side == east ? bounds.right() - 1 : bounds.x, bounds.y};
    while (plan.at(corner) != room) {
        corner = corner - side;
    }
    return corner;
}

} // namespace frisson
