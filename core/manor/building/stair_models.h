#pragma once

#include "core/manor/building/model_builder.h"
#include "core/manor/floor_plan.h"

/// The models of stairs and ladders. Their origin is on the lower floor at Door::centre(), and +z is
/// climbDirection().
namespace frisson {

/// Half the width of the gate of keyed stairs (those that need a key), in metres. Its hinges are at the top
/// step.
constexpr double gateLeafLength = 0.82;

/// Returns the direction that one faces when climbing, as an offset of one tile. A ladder stands at a wall if
/// there is one.
[[nodiscard]] Tile climbDirection(const Level& level, const FloorPlan& plan, const Door& stairs);

/// Returns the tiles on the upper storey that have no floor. Those below them have no ceiling.
[[nodiscard]] std::vector<Tile> stairwellOf(const Door& stairs);

/// Returns the treads, the banisters and the rail round the opening, or the ladder and its hatch. They suit
/// the lower room's finish (wood, marble or stone). Keyed stairs are fenced with bars.
[[nodiscard]] SolidModel stairsModel(const Level& level, const FloorPlan& plan, const Door& stairs);

/// Returns a simple shape to collide with: a ramp between two sides, or the deck round a hatch.
[[nodiscard]] Mesh stairsCollision(const Door& stairs);

/// Returns one leaf of the gate. It runs along +z from its hinge, which is at the origin.
[[nodiscard]] SolidModel gateLeafModel();

} // namespace frisson
