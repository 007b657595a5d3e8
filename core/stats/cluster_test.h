#pragma once

#include "core/base/random.h"
#include "core/stats/series.h"

#include <array>

namespace frisson {

/// The series of one unit, such as a participant, in two conditions. It is empty for a condition that the
/// unit was not in. All others have the same length.
using UnitSeries = std::array<Series, 2>;

/// Adjacent samples whose t-values pass the two-sided 5 % threshold in the same direction.
struct SampleCluster {
    /// The indices of its first and last sample.
    int first = 0;
    int last = 0;
    /// The sum of the t-values.
    double mass = 0;
    /// The share of the permutations whose largest absolute mass is at least as large.
    double p = 1;
};

struct ClusterTest {
    std::vector<SampleCluster> clusters;
    /// How many permutations were used, including the observed one, and whether those are all that exist.
    int permutations = 0;
    bool isExact = false;
    /// The smallest p that this number of units can give.
    double smallestP = 1;
};

/// Runs a cluster-based permutation test (Maris and Oostenveld, 2007). A unit in both conditions has them
/// swapped, and the other units are shuffled between the conditions. The statistic is the paired t, Welch's
/// t, or a weighted mean of both differences over its standard error.
///
/// Each of `samples` holds the same data averaged by another kind of unit. With two, such as participants and
/// clips, both are permuted and their variances add up, as in min F' (Clark, 1973).
///
/// Returns nothing unless each sample has two units in both conditions, or two in each.
[[nodiscard]] std::optional<ClusterTest> clusterTest(std::span<const std::vector<UnitSeries>> samples,
                                                     int permutations, Seed seed,
                                                     const Progress& progress = {});

} // namespace frisson
