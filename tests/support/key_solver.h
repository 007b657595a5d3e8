#pragma once

#include <string>
#include <vector>

namespace frisson::test {

/// The result of solving a level file with keys and elements. The solver shares no code with the engine.
struct Playthrough {
    /// Whether the objective can be reached, and every room entered, with the keys in the level.
    bool finished = false;
    bool sawEveryRoom = false;
    /// The number of rooms entered on a shortest walk, and the number of such walks.
    int steps = 0;
    int shortestWalks = 0;
    int stepsIfNoDoorWereLocked = 0;
    int lockedDoors = 0;
    /// Whether each key can be fetched while its own doors stay shut.
    bool keysBeforeTheirDoors = true;
    /// The ids of the rooms along one shortest walk.
    std::vector<int> walk;
    /// The tension along one shortest walk, with the rule applied on every entry to a room.
    std::vector<double> curve;
};

[[nodiscard]] Playthrough playThrough(const std::string& levelJson);

} // namespace frisson::test
