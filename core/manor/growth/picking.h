#pragma once

#include "core/manor/growth/growth_evaluator.h"

namespace frisson {

/// A candidate house: its genome (`scheme`) and its evaluation (`verdict`).
struct ScoredGenome {
    GrowthGenome scheme;
    GenomeScore verdict;
};

/// Picks up to `count` candidates that differ from one another and from the designer's map, which `context`
/// holds. The first is the closest to the brief (search parameters): the fewest missing rooms and door keys,
/// and then the lowest error against the target tension curve.
[[nodiscard]] std::vector<const ScoredGenome*> pickDiverseGenomes(const std::vector<ScoredGenome>& candidates,
                                                                  const GrowthContext& context, int count);

} // namespace frisson
