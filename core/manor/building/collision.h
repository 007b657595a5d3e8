#pragma once

#include "core/manor/building/placed_objects.h"
#include "core/manor/building/solids.h"

/// What a walker collides with in a game engine, in metres on the plot with the storeys stacked. `house` is
/// the level's derived geometry and objects.
namespace frisson {

/// Moves a box from the part of the grid that holds a storey to its place in the house.
[[nodiscard]] Box stackedBox(Box box, const StoreyLayout& layout, Storey storey);

/// Returns the slabs of every floor, with an opening over each flight of stairs and each ladder.
[[nodiscard]] std::vector<Box> stackedFloorBoxes(const Level& level, const Furnished& house);

[[nodiscard]] Box furnitureBox(const Level& level, const Furniture& piece);

/// Returns the walls, the floors, a ramp for each flight and a box for each piece of furniture.
[[nodiscard]] Mesh collisionMesh(const Level& level, const Furnished& house);

} // namespace frisson
