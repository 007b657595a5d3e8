#pragma once

#include "core/manor/scene/house.h"
#include "core/manor/scene/mesh_builder.h"

namespace frisson::scene {

/// A point light. Its colour is linear, and may be above 1.
struct PointLight {
    vec3 place{0};
    vec3 colour{0};
};

/// The light of one room, in the room's own part of the grid.
struct RoomLamp {
    /// At full brightness. It is black in a dark room.
    PointLight light;
    /// The height of the ceiling that its chandelier hangs from, or 0 for none.
    float ceiling = 0;
    /// Whether it is in a safe room (which monsters never enter), where it never flickers.
    bool safe = false;
};

/// Returns each room's lamp. A safe room and a room with a failing light have a chandelier even if they have
/// no light.
[[nodiscard]] std::vector<RoomLamp> lampsOf(const House& house);

/// Adds the lamp's chandelier, if it has one. Its candles go out as `burning` falls from 1 to 0.
void addChandelier(MeshBuilder& shapes, const RoomLamp& lamp, float burning);

} // namespace frisson::scene
