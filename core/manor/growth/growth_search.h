#pragma once

#include "core/base/progress.h"
#include "core/manor/growth/picking.h"

namespace frisson {

/// Runs and holds a level search that builds on a designer's map, or that needs doors with keys, or side
/// paths (branches with target tension curves of their own). If the brief (search parameters) cannot be met
/// in full, it keeps the rooms that the designer has locked against changes, and comes as close as it can.
class GrowthSearch {
public:
    /// Runs the search. `preview` receives interim levels meanwhile. Throws Cancelled, and Error if no
    /// playable house was found.
    GrowthSearch(const Brief& brief, const Progress& progress, const Preview& preview);

    /// Returns exactly as many levels as the brief asks for, best first.
    [[nodiscard]] std::vector<Level> suggestions(const Progress& progress) const;
    /// Returns the archived houses that meet the brief best, fittest first.
    [[nodiscard]] std::vector<Level> archive(const Progress& progress) const;

private:
    /// The search's fixed inputs: the brief, and an analysis of the designer's map.
    GrowthContext context_;
    /// The candidate houses that the search kept, with their evaluations.
    std::vector<ScoredGenome> archived_;
};

} // namespace frisson
