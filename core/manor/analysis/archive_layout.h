#pragma once

#include "core/manor/analysis/traits.h"

#include <span>
#include <vector>

namespace frisson {

/// The range of trait values that one row or column covers.
struct TraitBand {
    /// The bounds, inclusive.
    double least = 0;
    double most = 0;
};

/// Generated houses (levels) sorted into a grid over two traits (layout measures, such as symmetry). The
/// archive is the set of houses that a search kept.
struct ArchiveLayout {
    /// Columns and rows are both in ascending order. Each band holds at least one house.
    std::vector<TraitBand> columns;
    std::vector<TraitBand> rows;
    /// For each cell, the indices of its houses in ascending order.
    Grid<std::vector<int>> cells;
};

/// Bins the houses by two traits into a grid no larger than `most`. Each distinct value gets its own band if
/// they all fit. Otherwise each band covers about the same number of distinct values.
[[nodiscard]] ArchiveLayout layOutArchive(std::span<const Traits> houses, Trait columnTrait, Trait rowTrait,
                                          Size most);

} // namespace frisson
