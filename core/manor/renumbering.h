#pragma once

#include "core/manor/level.h"

namespace frisson {

/// Gives the room whose id is n the id `ids[n]`, and sorts the rooms by id.
inline void renumberRooms(Level& level, std::span<const RoomId> ids) {
    const auto rename = [&](RoomId& id) {
        id = id == RoomId::Outside ? id : ids[static_cast<std::size_t>(id)];
    };
    std::ranges::for_each(level.tiles.values(), rename);
    std::ranges::for_each(level.rooms, rename, &Room::id);
    rename(level.start);
    rename(level.objective);
    std::ranges::sort(level.rooms, {}, &Room::id);
}

} // namespace frisson
