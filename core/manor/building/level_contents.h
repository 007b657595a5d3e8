#pragma once

#include "core/manor/level.h"

namespace frisson {

/// How far new contents may stray from the closest ones.
struct ContentsFreedom {
    /// Whether they may be a little further from the frame than they need be, for variety.
    bool varied = false;
    /// From 0 to 1, how much a room tries to keep what it has.
    double loyalty = 0;
};

/// Returns the level with the monsters, lights and events of its unlocked rooms placed anew, to follow its
/// frames and wishes under its rule. A frame of another length than its path is stretched to fit.
[[nodiscard]] Level withNewContents(Level level, Seed seed, ContentsFreedom freedom = {});

} // namespace frisson
