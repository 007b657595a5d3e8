#pragma once

#include "core/manor/quality/blueprint.h"

namespace frisson {

/// Creates a random house for a search's initial population: an outline, divided into rooms, with a path from
/// its front door. `spec` gives the path's length and the plot (building site). Returns nullopt on failure,
/// which is common on a small plot.
[[nodiscard]] std::optional<Blueprint> createRandomHouse(const BuildingSpec& spec, Random& random);

} // namespace frisson
