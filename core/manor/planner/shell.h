#pragma once

#include "core/manor/floor_plan.h"

namespace frisson {

/// The rooms of a house on all its storeys, before they have doors, stairs or a purpose.
struct Shell {
    StoreyLayout layout;
    FloorPlan plan;
    /// For each room, the room of the designer's map that it continues, or noRoom.
    std::vector<RoomIndex> sources = {};
    /// The entrance hall, or noRoom.
    RoomIndex hall = noRoom;
    /// Whether the storey above leaves the space over the hall open.
    bool hallRises = false;
};

} // namespace frisson
