#pragma once

#include "core/manor/level.h"

#include <string>
#include <vector>

namespace frisson::test {

/// What a second reading of a level file finds. It shares no code with the engine.
struct Audit {
    std::vector<std::string> faults;
    int pathRooms = 0;
    int sideRooms = 0;
    /// Over the rooms that path and frame share.
    double error = 0;
    double leastError = 0;
    /// The walls alone, whatever the rooms' ids and the margin round them.
    std::string walls;
};

[[nodiscard]] Audit audit(const std::string& levelJson);
[[nodiscard]] Audit audit(const Level& level);

/// Rooms of 3 x 3 tiles, `columns` to a row and numbered in reading order, with a door for each pair.
/// The objective is the last room.
[[nodiscard]] Level gridLevel(int rooms, int columns, const std::vector<std::pair<int, int>>& doors);
/// One row of such rooms, each leading to the next.
[[nodiscard]] Level rowLevel(const std::vector<Contents>& contents);

} // namespace frisson::test
