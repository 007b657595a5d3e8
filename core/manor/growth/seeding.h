#pragma once

#include "core/manor/growth/growth_genome.h"

/// Creates the initial population of a search.
namespace frisson {

/// Returns a draft (a genome that may still be invalid) of the designer's own map, which `context` holds,
/// with its invalid rooms rebuilt.
[[nodiscard]] GrowthGenome ownDraft(const GrowthContext& context, Random& random);

/// Returns a draft in which a new house replaces about `share` of the designer's rooms, from one side. Rooms
/// that the designer has locked against changes are never replaced. Returns nullopt if no house was found.
[[nodiscard]] std::optional<GrowthGenome> graftedDraft(const GrowthContext& context, double share,
                                                       Random& random);

} // namespace frisson
