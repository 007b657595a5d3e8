#pragma once

#include <functional>
#include <vector>

namespace frisson {

/// Splits items into groups, each round the member that is nearest to the rest (k-medoids, by a greedy start
/// and alternation). Gives each item's group, from 0. There must be as many items as groups.
[[nodiscard]] std::vector<int> groupByMedoids(int items, int groups,
                                              const std::function<double(int, int)>& distance);

} // namespace frisson
