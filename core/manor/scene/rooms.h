#pragma once

#include "core/manor/door_state.h"
#include "core/manor/scene/house.h"
#include "core/manor/scene/mesh_builder.h"

namespace frisson::scene {

/// A room's static meshes for the game and for exported models.
struct RoomShapes {
    /// The opaque geometry: floor, walls, ceiling, door frames, windows, pictures and statue.
    MeshBuilder solid;
    /// The shadows of furniture and the halos of candles.
    MeshBuilder decals;
};

/// Returns what never moves in a room, but for its furniture and stairs. The floor is at height 0.
[[nodiscard]] RoomShapes buildRoom(const House& house, RoomIndex room);

/// Adds the gate at the top of stairs that need a key, in the coordinates of their lower storey.
void addGate(MeshBuilder& shapes, const Door& stairs, const DoorState& state);

/// Adds the moving panels of a door, and its lock.
void addDoorLeaves(MeshBuilder& shapes, const Door& ends, const DoorState& state);

/// Adds a key that floats and rotates with `seconds`.
void addKey(MeshBuilder& shapes, const PlacedObject& key, double seconds);

} // namespace frisson::scene
