#pragma once

#include "core/base/progress.h"
#include "core/manor/quality/blueprint.h"

#include <functional>

namespace frisson {

/// A diverse selection of good houses, best first.
struct Shortlist {
    /// What the search was asked for.
    BuildingSpec commission;
    /// The selected houses, each a floor plan with its doors and its path from the start to the objective.
    std::vector<Blueprint> blueprints;
    /// All the houses that the selection was made from, fittest first.
    std::vector<Blueprint> archive = {};
};

/// Receives an interim selection while the search is still running.
using ShortlistPreview = std::function<void(const std::vector<Blueprint>& sofar)>;

/// Evolves a MAP-Elites archive of houses over branching, compactness, room-size contrast, symmetry and
/// courtyards, and picks the requested number from it.
[[nodiscard]] Shortlist evolveShortlist(const BuildingSpec& commission, const Progress& progress,
                                        const ShortlistPreview& preview);

} // namespace frisson
