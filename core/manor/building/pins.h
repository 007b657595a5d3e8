#pragma once

#include "core/manor/level.h"

namespace frisson {

/// Returns the level with the sound pinned to the room, so that sonification (the automatic choice of sounds)
/// keeps it.
[[nodiscard]] Level withPin(Level level, RoomIndex room, SoundRef sound);

/// Copies the pinned sounds of `from` to another level. Each goes to the room at the same position on the
/// path from the start to the objective, or from a room off that path to another such room. Failing that, it
/// goes to the free room that is closest in tension. A room is not free if it has a pinned sound or the
/// designer has locked it against changes. Sounds of every layer are copied, and a room with a pinned stinger
/// goes to one that has its key, monster or event if possible.
[[nodiscard]] Level withPinsOf(Level level, const Level& from);

} // namespace frisson
