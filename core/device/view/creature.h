#pragma once

#include "core/manor/scene/mesh_builder.h"
#include "core/play/game_state.h"

namespace frisson::scene {

/// Adds the monster's mesh: a gaunt, stooping figure that is posed from its state alone. Its feet keep pace
/// with the ground, it breathes and twitches, and in a hunt it drops low, reaches out and opens its mouth.
/// `now` is the game's time.
void addCreature(MeshBuilder& shapes, const MonsterState& monster, Ticks now);

} // namespace frisson::scene
