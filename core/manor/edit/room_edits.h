#pragma once

#include "core/manor/floor_plan.h"

#include <optional>
#include <span>

/// The changes that tools and mends are made of. Each leaves a level that can be saved: every room has a
/// tile, every door is in a wall, and the start and the objective are rooms.
namespace frisson {

/// Gives the tiles to a room, or to RoomId::Outside. Tiles off the plot are passed over. A room that loses
/// its last tile goes, and a door that loses its place moves to the nearest one between the same rooms.
void paint(Level& level, std::span<const Tile> tiles, RoomId room);

/// A bare room on these tiles, at least one of which is on the plot. The first is the start and the
/// objective.
RoomId addRoom(Level& level, std::span<const Tile> tiles);
void removeRoom(Level& level, RoomId room);

/// `into` takes the other's tiles, doors and contents, and its part as the start or the objective.
void mergeRooms(Level& level, RoomId into, RoomId other);

/// Makes a new room of those tiles of one, with a door between the two. Doors on the tiles go with them.
RoomId splitOff(Level& level, std::span<const Tile> tiles);

/// Adds a door at the best place, unless the two have one. False if they do not touch.
bool connect(Level& level, RoomId first, RoomId second);
/// Adds a door to the neighbour that suits best, and gives that. Empty if it has none.
std::optional<RoomId> connectToNeighbour(Level& level, RoomId room);

/// Makes `window` the plot: what lies outside is cut off, and its corner becomes (0, 0).
void reframePlot(Level& level, const Rect& window);

/// Takes the key from wherever it is, and puts it in the room.
void moveKey(Level& level, KeyId key, RoomId room);

/// Takes the element out of the rule and of every room.
void removeElement(Level& level, int element);

[[nodiscard]] std::vector<Tile> tilesOf(const Level& level, RoomId room);
[[nodiscard]] std::vector<Tile> tilesIn(const Rect& area);
[[nodiscard]] inline RoomId roomAt(const Level& level, Tile tile) {
    return level.tiles.valueOr(tile, RoomId::Outside);
}

/// Whether it lies between two rooms.
[[nodiscard]] inline bool isInWall(const Level& level, const Door& door) {
    const RoomId first = roomAt(level, door.a);
    const RoomId second = roomAt(level, door.b);
    return first != second && first != RoomId::Outside && second != RoomId::Outside;
}

/// No rooms, on a plot that suits the frame.
[[nodiscard]] Level emptyLevel(const Frame& frame);

/// Keeps what is asked of a level in step with an edit of its map: a side frame stays with its room, and a
/// door that is locked or opened by hand changes how many keys are wanted.
[[nodiscard]] Level followEdit(Level edited, const Level& before);

struct TakenFrame {
    Level level;
    /// The steps of the critical path whose tension was above what a frame can hold.
    std::vector<int> cappedSteps;
    /// How many rooms of side paths were capped too.
    int cappedSideRooms = 0;
};

/// Makes the level's frames what its paths give. Throws Error if its path cannot be a frame.
[[nodiscard]] TakenFrame takeFrameFromMap(Level level);

} // namespace frisson
