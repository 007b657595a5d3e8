#pragma once

#include "core/geometry/mesh.h"

namespace frisson {

/// Returns the same surface with few triangles, by removing the vertices inside level areas and along their
/// straight edges. The mesh's triangles must face up, and share their vertices where they touch.
[[nodiscard]] Mesh withLevelAreasMerged(const Mesh& mesh);

} // namespace frisson
