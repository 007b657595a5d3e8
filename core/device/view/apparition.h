#pragma once

#include "core/manor/scene/mesh_builder.h"
#include "core/play/game_state.h"

namespace frisson::scene {

/// Adds the ghost's mesh: a pale woman in a long gown, who hovers and sways with the time `seconds`. She is
/// stretched thin as she fades.
void addApparition(MeshBuilder& shapes, const Apparition& figure, double seconds);

} // namespace frisson::scene
