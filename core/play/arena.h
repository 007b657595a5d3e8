#pragma once

#include "core/manor/building/placed_objects.h"
#include "core/manor/building/solids.h"
#include "core/play/game_state.h"
#include "core/play/obstacles.h"

#include <span>

namespace frisson {

/// The length of a door's leaf (swinging panel), in metres.
constexpr double doorLeafLength = 0.75;

/// The static world of a game: walls, doorways, stairs, furniture and the positions of objects.
///
/// Positions are in the level's grid, in which the storeys lie apart (see StoreyLayout). The lower half of a
/// flight of stairs belongs to the storey below, and the upper half to the one above, so a position jumps at
/// its middle. Compare two positions through alignedWith() or distanceBetween(). A Point is in metres, and a
/// `door` is an index in Level::doors.
class Arena {
public:
    /// Throws Error for a level whose objective is the start or is unreachable.
    explicit Arena(Level level);

    [[nodiscard]] const Level& level() const { return level_; }
    /// Returns the data derived from the level, such as its floor plan.
    [[nodiscard]] const Furnished& house() const { return furnished_; }
    /// Returns the plan of the tiles that a body can stand on.
    [[nodiscard]] const FloorPlan& walkable() const { return walkable_; }
    [[nodiscard]] RoomIndex roomAt(Point place) const { return furnished_.plan.at(tileUnder(place)); }
    /// Returns whether monsters neither enter the room nor see into it.
    [[nodiscard]] bool isSafe(RoomIndex room) const {
        return room != noRoom && (level_.rooms[room].contents.elements & safeElements_).any();
    }
    /// Returns where the player starts, or where the objective (the object to reach) stands, in metres.
    [[nodiscard]] Point placeOf(PlacedObjectKind startOrObjective) const;
    /// Returns the middle of a doorway, the top of stairs, where their gate is, or the foot of a ladder.
    [[nodiscard]] Point doorPlace(int door) const;
    /// Returns where one passes from `room` into the room beyond the door, on the storey of `room`.
    [[nodiscard]] Point thresholdOf(int door, RoomIndex room) const;

    [[nodiscard]] Storey storeyAt(Point place) const { return layout_.storeyOf(tileUnder(place)); }
    /// Returns the point that is right above or below `subject` on the storey of `viewer`, or `subject`
    /// itself.
    [[nodiscard]] Point alignedWith(Point viewer, Point subject) const;
    /// Returns the straight distance, which between storeys includes the height.
    [[nodiscard]] double distanceBetween(Point from, Point to) const;
    /// Returns the height of the stairs at that position. See PlayerState::elevation.
    [[nodiscard]] double elevationAt(Point place) const;
    /// Returns the index in Level::doors of the stairs whose flight takes the tile, if any.
    [[nodiscard]] std::optional<int> flightAt(Tile tile) const;

    /// Returns the index in Level::doors of the door, gate or ladder on a step of a path, if there is one.
    [[nodiscard]] std::optional<int> doorBetween(Tile from, Tile to) const;
    /// Returns whether a wall, a banister, a door or a gate lies between two adjacent tiles.
    [[nodiscard]] bool isBarrier(Tile from, Tile to) const;
    /// Returns the tile on the other storey that these stairs or this ladder lead to in one step from `from`.
    [[nodiscard]] std::optional<Tile> stepAcross(int door, Tile from) const;
    /// Returns the indices in Level::doors of the room's doors, stairs and ladders.
    [[nodiscard]] const std::vector<int>& doorsOf(RoomIndex room) const { return roomDoors_[room]; }
    /// Returns the room on the other side of the door.
    [[nodiscard]] RoomIndex roomBeyond(int door, RoomIndex from) const;

    /// Returns the number of walls and closed doors that a straight line on one storey crosses, counting up
    /// to `maxWalls`.
    [[nodiscard]] int wallsBetween(Point from, Point to, std::span<const DoorState> doors,
                                   int maxWalls) const;
    /// Returns whether no wall, closed door or tall furniture lies between the points. From stairs and
    /// ladders one sees into the rooms at both ends.
    [[nodiscard]] bool sees(Point from, Point to, std::span<const DoorState> doors) const;
    /// Returns whether a body can walk in a straight line without touching anything, within one room or along
    /// one flight.
    [[nodiscard]] bool isClearWalk(Point from, Point to) const;

    /// Whether the leaves of open doors block movement.
    enum class Leaves { Solid, Ignored };
    /// Returns the position pushed out of walls, banisters and closed doors, after a small move.
    [[nodiscard]] Point resolveCollisions(Point place, std::span<const DoorState> doors, Leaves leaves) const;
    /// Returns where a small move ends: out of walls, furniture and closed doors, and on the next storey if
    /// it passes the middle of a flight.
    [[nodiscard]] Point moveBody(Point from, Point move, std::span<const DoorState> doors,
                                 Leaves leaves) const;

private:
    /// Enters the stairs at this index in Level::doors into the lookup grids.
    void addStairs(int index);
    /// Returns whether `climber` is on stairs or a ladder that lead to the room of `other`, and sees it.
    [[nodiscard]] bool seesFromStairs(Point climber, Point other, std::span<const DoorState> doors) const;
    [[nodiscard]] bool seesOnStorey(Point from, Point to, std::span<const DoorState> doors) const;

    Level level_;
    StoreyLayout layout_;
    Furnished furnished_;
    FloorPlan walkable_;
    Obstacles obstacles_;
    /// The elements (items or events that a room can hold) that make their room safe.
    ElementSet safeElements_;
    /// For each tile, the door or gate on its eastern and on its southern side, or -1.
    Grid<std::array<int, 2>> doorsAt_;
    /// For each tile, the stairs whose flight takes it, or -1. Empty in a level of one storey.
    Grid<int> flightsAt_;
    std::vector<std::vector<int>> roomDoors_;
};

} // namespace frisson
