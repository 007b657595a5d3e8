#pragma once

#include "core/learn/preference.h"

#include <array>
#include <span>

namespace frisson {

struct Neighbour {
    /// A place in the list that was searched.
    int index = 0;
    double distance = 0;
};

/// Finds the nearest of a list of points by Euclidean distance, in single precision. Any thread.
class NeighbourSearch {
public:
    /// All of one length, and one at least.
    explicit NeighbourSearch(const std::vector<Features>& points);

    /// The nearest first. Of two that are as near, the earlier.
    [[nodiscard]] std::vector<Neighbour> nearest(std::span<const double> query, int count) const;

private:
    static constexpr int lanes = 16;
    using Lanes = std::array<float, lanes>;

    int size_;
    /// For each block of 16 points, one entry for each feature, which suits vector instructions.
    std::vector<Lanes> blocks_;
};

/// The mean of their labels, each weighted by 1 / distance. Any at no distance decide alone.
[[nodiscard]] double distanceWeightedMean(std::span<const Neighbour> neighbours,
                                          std::span<const double> labels);

} // namespace frisson
