#pragma once

#include "core/manor/quality/shortlist.h"

namespace frisson {

/// Puts monsters and lights into the blueprints. The first level has the least error that the rule allows,
/// and no later one has less than the one before it.
[[nodiscard]] std::vector<Level> furnishAsTheyAre(const std::vector<Blueprint>& blueprints,
                                                  const Brief& brief);

/// The same, after letting each house evolve its inner walls and its path to stage what it is to hold.
[[nodiscard]] std::vector<Level> fitToFrame(const Shortlist& shortlist, const Brief& brief,
                                            const Progress& progress);

} // namespace frisson
