#pragma once

#include "core/manor/level.h"

/// Keeps sources (sounds that loop at one place) where they stand while rooms change shape.
namespace frisson {

/// Recomputes the offsets after tiles have changed, on the same grid. A source that its room has shrunk away
/// from moves to the room's nearest tile.
void keepSourcesInPlace(Level& level, const Level& before);

/// Gives the new room `part` the sources of `whole` that stand nearest to it. `level` has just been split.
void shareOutSources(Level& level, const Level& before, RoomId whole, RoomId part);

/// Gives `into` the pinned sounds of a room that has just been merged into it.
void inheritPinnedSounds(Level& level, const Level& before, RoomId into, RoomId gone);

} // namespace frisson
