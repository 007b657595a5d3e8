#pragma once

#include "core/manor/building/model_builder.h"
#include "core/manor/scene/mesh_builder.h"

namespace frisson::scene {

/// Returns a 3D model's mesh, textured and standing at `foot` with its +z towards `ahead`, which
/// is a unit vector on the floor plan. `shade` multiplies its colours.
[[nodiscard]] IndexedMesh placeModel(const SolidModel& model, vec3 foot, Point ahead, float shade = 1);

} // namespace frisson::scene
