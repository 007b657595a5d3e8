#pragma once

#include "core/play/arena.h"

namespace frisson {

/// Where the player starts, and what they bring along from the rooms that a later start leaves out.
struct Spawn {
    Point place;
    double heading = 0;
    /// The tension before the room is entered.
    double tension = 0;
    KeySet keys = {};
    /// The indices in Level::doors of the doors on the way there, which stand open.
    std::vector<int> passedDoors = {};
};

/// Returns the spawn for these options. The way to a room on the path is the path, up to the first visit. To
/// any other room it leaves the path at the nearest point. Throws Error if no way leads to the room.
[[nodiscard]] Spawn spawnOf(const Arena& arena, const StartOptions& start);

} // namespace frisson
