#pragma once

#include "core/play/arena.h"

namespace frisson {

/// Where the player starts. In a start from a later room, it includes what they would have gained on the way.
struct Spawn {
    /// In metres. The heading is in radians clockwise from the east.
    Point place;
    double heading = 0;
    /// The game's score of how tense the rooms on the way were, before the starting room is entered.
    double tension = 0;
    KeySet keys = {};
    /// The indices in Level::doors of the doors on the way there, which stand open.
    std::vector<int> passedDoors = {};
};

/// Returns the spawn for these options. The way to a room on the critical path (start to objective) is that
/// path, up to the first visit. To any other room it leaves the path at the nearest point. Throws Error if no
/// way leads to the room.
[[nodiscard]] Spawn spawnOf(const Arena& arena, const StartOptions& start);

} // namespace frisson
