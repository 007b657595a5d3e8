#pragma once

#include "core/manor/growth/growth_genome.h"

namespace frisson {

/// Applies one mutation to a candidate house: to its rooms, its doors, its detours to collect keys, or its
/// side paths (branches off the main path). `context` holds the designer's map that the search builds on.
/// Returns nullopt if it did not apply or the result could not be made valid.
[[nodiscard]] std::optional<GrowthGenome> mutateGenome(const GrowthGenome& parent,
                                                       const GrowthContext& context, Random& random);

/// Makes the draft (an unrepaired genome) valid, then hill-climbs by adding, splitting and merging rooms
/// where it misses the brief (search parameters) or the target positions on the path of the rooms that the
/// designer has locked against changes. Makes at most `maxAttempts` attempts. Returns nullopt if it could not
/// be made valid.
[[nodiscard]] std::optional<GrowthGenome> repairAndImprove(GrowthGenome draft, const GrowthContext& context,
                                                           int maxAttempts, Random& random);

} // namespace frisson
