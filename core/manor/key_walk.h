#pragma once

#include "core/manor/room_graph.h"

#include <optional>
#include <vector>

namespace frisson {

/// The shortest walk through a level with locked doors. A key is picked up on entering its room.
struct KeyWalk {
    /// The rooms entered from the start to the objective, including revisits. Empty if there is no route.
    std::vector<RoomIndex> rooms;
    /// A link (two rooms joined by a door) that this walk does not use but an equally short one does. Empty
    /// if there is none.
    std::optional<Link> rival;
};

/// Finds the shortest walk from the start room to the objective (the room that the player must reach).
[[nodiscard]] KeyWalk walkWithKeys(const Level& level);

/// Returns up to `most` different walks from the start to the objective, all as short as can be.
[[nodiscard]] std::vector<std::vector<RoomIndex>> shortestWalks(const Level& level, std::size_t most);

/// The rooms and keys that a player can reach.
struct ReachableArea {
    /// The reachable rooms, nearest first.
    std::vector<RoomIndex> rooms;
    KeySet keys;
};

/// Returns what a player can reach from the start, if they begin with `keys`.
[[nodiscard]] ReachableArea reachableWithKeys(const Level& level, KeySet keys);

} // namespace frisson
