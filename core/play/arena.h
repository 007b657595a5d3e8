#pragma once

#include "core/manor/building/placed_objects.h"
#include "core/manor/building/solids.h"
#include "core/play/game_state.h"

#include <span>

namespace frisson {

/// Collision radius of the player and of monsters, in metres.
constexpr double bodyRadius = 0.3;
/// The length of a door's leaf (swinging panel), in metres.
constexpr double doorLeafLength = 0.75;

/// Returns the tile that holds a position given in metres.
[[nodiscard]] inline Tile tileUnder(Point metres) {
    return tileAt(metres * (1 / metresPerTile));
}

/// Returns the position of the tile's centre, in metres.
[[nodiscard]] inline Point metresAt(Tile tile) {
    return centreOf(tile) * metresPerTile;
}

/// The static world of a game: walls, doorways and the positions of objects.
class Arena {
public:
    /// Throws Error for a level whose objective is the start or is unreachable.
    explicit Arena(Level level);

    [[nodiscard]] const Level& level() const { return level_; }
    /// Returns the data derived from the level, such as its floor plan.
    [[nodiscard]] const Furnished& house() const { return furnished_; }
    [[nodiscard]] RoomIndex roomAt(Point place) const { return furnished_.plan.at(tileUnder(place)); }
    /// Returns where the player starts, or where the objective (the object to reach) stands, in metres.
    [[nodiscard]] Point placeOf(PlacedObjectKind startOrObjective) const;
    [[nodiscard]] Point doorPlace(int door) const { return level_.doors[door].centre() * metresPerTile; }

    /// Returns the index in Level::doors of the door between two adjacent tiles, if there is one.
    [[nodiscard]] std::optional<int> doorBetween(Tile from, Tile to) const;
    /// Returns the indices in Level::doors of the room's doors.
    [[nodiscard]] const std::vector<int>& doorsOf(RoomIndex room) const { return roomDoors_[room]; }
    /// Returns the room on the other side of the door.
    [[nodiscard]] RoomIndex roomBeyond(int door, RoomIndex from) const;

    /// Returns the number of walls and closed doors that a straight line crosses, counting up to `maxWalls`.
    [[nodiscard]] int wallsBetween(Point from, Point to, std::span<const DoorState> doors,
                                   int maxWalls) const;
    /// Returns whether no wall or closed door lies between the points.
    [[nodiscard]] bool sees(Point from, Point to, std::span<const DoorState> doors) const {
        return wallsBetween(from, to, doors, 1) == 0;
    }
    /// Returns whether a body can walk in a straight line without leaving its room or touching a wall.
    [[nodiscard]] bool isClearWalk(Point from, Point to) const;

    /// Whether the leaves of open doors block movement.
    enum class Leaves { Solid, Ignored };
    /// Resolves collisions after a small move. Returns the position pushed out of walls and closed doors.
    [[nodiscard]] Point resolveCollisions(Point place, std::span<const DoorState> doors, Leaves leaves) const;

private:
    Level level_;
    Furnished furnished_;
    /// For each tile, the door on its eastern and on its southern side, or -1.
    Grid<std::array<int, 2>> doorsAt_;
    std::vector<std::vector<int>> roomDoors_;
};

} // namespace frisson
