#pragma once

#include "core/geometry/mesh.h"
#include "core/manor/building/placed_objects.h"

namespace frisson {

/// Returns the area that a walker's centre may occupy: clear of walls and furniture, through every door and
/// up every flight of stairs. Adjacent triangles share vertices. A ladder joins nothing, and its hatch counts
/// as floor. `house` is the level's derived geometry and objects.
[[nodiscard]] Mesh navigationMesh(const Level& level, const Furnished& house);

} // namespace frisson
