#pragma once

#include "core/manor/picture/manor_drawing.h"

#include <vector>

namespace frisson {

/// The differences between the current level and another. Rooms are matched by tiles, not by id.
struct LevelChanges {
    /// Rooms of the other level whose tiles match no current room.
    std::vector<RoomIndex> rebuilt;
    /// Rooms of the other level with the same tiles but different contents (monsters, lights and custom
    /// items), door keys, start or objective.
    std::vector<RoomIndex> refurnished;
    /// How many fewer rooms the other level has, or 0.
    int roomsRemoved = 0;
    /// Doors added and removed between rooms that both keep their tiles. A door whose lock changes is in both
    /// lists. They are in the other level's grid.
    std::vector<Door> doorsAdded;
    std::vector<Door> doorsRemoved;
};

[[nodiscard]] LevelChanges compareLevels(const Level& current, const Level& other);

/// Draws the other level with unchanged rooms dimmed, changes outlined and demolished areas in red.
/// `nameSize` is the height of the letters of room names, in tiles.
[[nodiscard]] Drawing drawChanges(const Level& now, const Level& other, double nameSize = usualNameSize);

} // namespace frisson
