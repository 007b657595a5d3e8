#pragma once

#include "core/manor/edit/storey_edits.h"
#include "core/manor/floor_plan.h"

#include <optional>
#include <span>

/// The basic edits that map tools and repairs are built from. Each leaves a level that can be saved: every
/// room has a tile, every door is in a wall, all stairs lie in their rooms, and the start and the objective
/// are rooms. Tiles are in the coordinates of the level's grid, which holds a copy of the plot (building
/// site) for each storey.
namespace frisson {

/// Assigns tiles of one storey to a room, or any to no room with RoomId::Outside. Tiles outside the grid
/// are skipped. A room that loses its last tile is removed. A door that loses its wall moves to the
/// nearest position between the same rooms.
void paint(Level& level, std::span<const Tile> tiles, RoomId room);

/// Does what paint() does to doors, stairs and rooms, after the caller has changed the tiles. `before` must
/// use the same coordinates.
void updateAfterTileEdit(Level& level, const Level& before);

/// Returns an id above all others, so that an id is not reused while an older room might come back under it.
[[nodiscard]] RoomId unusedRoomId(const Level& level);

/// Adds an empty room on these tiles, at least one of which must be on the plot. A level's first room becomes
/// its start and objective.
RoomId addRoom(Level& level, std::span<const Tile> tiles);
void removeRoom(Level& level, RoomId room);

/// Merges `other` into `into`, which takes its tiles, doors and contents, and its role as start or objective.
void mergeRooms(Level& level, RoomId into, RoomId other);

/// Splits the given tiles of one room off as a new room, with a door between the two. Doors on those tiles
/// move to the new room.
RoomId splitOff(Level& level, std::span<const Tile> tiles);

/// Adds a door, or between storeys stairs, at the best position, unless the rooms are joined already. Returns
/// false if they do not touch.
bool connect(Level& level, RoomId first, RoomId second);
/// Connects the room to its most suitable neighbour and returns that, or nullopt if it has no neighbour. With
/// none beside it, one below or above it will do.
std::optional<RoomId> connectToNeighbour(Level& level, RoomId room);

/// Moves the key to the room, and removes it from all others.
void moveKey(Level& level, KeyId key, RoomId room);

/// Takes the element (a custom item) with that index out of the level's list of them and out of every room.
void removeElement(Level& level, int element);

[[nodiscard]] std::vector<Tile> tilesOf(const Level& level, RoomId room);
[[nodiscard]] std::vector<Tile> tilesIn(const Rect& area);
[[nodiscard]] inline RoomId roomAt(const Level& level, Tile tile) {
    return level.tiles.valueOr(tile, RoomId::Outside);
}

/// Returns whether the door lies between two different rooms.
[[nodiscard]] inline bool isInWall(const Level& level, const Door& door) {
    const RoomId first = roomAt(level, door.a);
    const RoomId second = roomAt(level, door.b);
    return first != second && first != RoomId::Outside && second != RoomId::Outside;
}

/// Returns a level with no rooms, on a plot that suits the frame (target tension curve).
[[nodiscard]] Level emptyLevel(const Frame& frame);

/// Updates a level's targets after a map edit. A side frame (the target curve of a branch off the main path)
/// stays attached to its room, and generated levels should have as many keys and storeys as the edit has
/// left, if it changed them.
[[nodiscard]] Level updateTargetsAfterEdit(Level edited, const Level& before);

/// The result of takeFrameFromMap().
struct FrameFromMap {
    Level level;
    /// The steps (room positions) of the critical path (the shortest route from the start to the objective)
    /// whose tension was capped at the maximum of a frame.
    std::vector<int> cappedSteps;
    /// Number of side-path rooms whose tension was capped.
    int cappedSideRooms = 0;
};

/// Replaces the level's frames with the tension curves of its paths. Throws Error if the critical path is
/// missing or has an invalid length for a frame.
[[nodiscard]] FrameFromMap takeFrameFromMap(Level level);

} // namespace frisson
