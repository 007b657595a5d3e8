#pragma once

#include "core/manor/level.h"

namespace frisson {

/// How far new room contents may stray from those that best follow the frame (target tension curve).
struct ContentsFreedom {
    /// Whether they may be a little further from the frame than they need be, for variety.
    bool varied = false;
    /// From 0 to 1, how much a room tries to keep what it has.
    double loyalty = 0;
};

/// Returns the level with its monsters, lights and events (such as whispers) placed anew, to follow its
/// frames and wishes (the designer's requests for rooms) under its tension rule. Rooms that the designer has
/// locked keep theirs. A frame of another length than its path is stretched to fit.
[[nodiscard]] Level withNewContents(Level level, Seed seed, ContentsFreedom freedom = {});

} // namespace frisson
