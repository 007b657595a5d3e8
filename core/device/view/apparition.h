#pragma once

#include "core/device/view/mesh_builder.h"
#include "core/play/game_state.h"

namespace frisson::scene {

/// Adds a pale woman in a long gown, who hovers and sways with `seconds`. She is drawn out thin as she fades.
void addApparition(MeshBuilder& shapes, const Apparition& figure, double seconds);

} // namespace frisson::scene
