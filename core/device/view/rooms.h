#pragma once

#include "core/device/view/mesh_builder.h"
#include "core/play/arena.h"

namespace frisson::scene {

/// A room's static meshes for the first-person view.
struct RoomShapes {
    /// The opaque geometry: floor, walls, ceiling, door frames, windows, pictures and statue.
    MeshBuilder solid;
    /// The shadows of furniture and the halos of candles.
    MeshBuilder decals;
};

/// Returns what never moves in a room, but for its furniture and stairs. The floor is at height 0. `arena` is
/// the game's static world.
[[nodiscard]] RoomShapes buildRoom(const Arena& arena, RoomIndex room);

/// Adds the gate at the top of stairs that need a key, in the coordinates of their lower storey.
void addGate(MeshBuilder& shapes, const Door& stairs, const DoorState& state);

/// Adds the moving panels of the door with that index.
void addDoorLeaves(MeshBuilder& shapes, const Arena& arena, int door, const DoorState& state);

/// Adds a key that floats and rotates with `seconds`.
void addKey(MeshBuilder& shapes, const PlacedObject& key, double seconds);

} // namespace frisson::scene
