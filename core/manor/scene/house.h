#pragma once

#include "core/manor/building/placed_objects.h"
#include "core/manor/building/solids.h"

namespace frisson::scene {

/// A level with its derived geometry and objects. Both must outlive it.
struct House {
    const Level& level;
    const Furnished& derived;
};

/// Returns whether an element of the room (a thing in it, such as a trap) has this behaviour in the game,
/// such as making the light fail.
[[nodiscard]] bool roomHas(const Level& level, RoomIndex room, EventKind behaviour);

/// Returns the height of a room's ceiling over one of its tiles, in metres.
[[nodiscard]] float ceilingOver(const House& house, Tile tile);

/// Returns the direction in which the objective's statue faces, on the floor plan: towards where the path
/// enters its room.
[[nodiscard]] Point statueFacing(const House& house, Tile statue);

} // namespace frisson::scene
