#pragma once

#include "core/learn/preference.h"

#include <optional>
#include <span>
#include <vector>

namespace frisson {

struct PairingRule {
    /// Two ratings must differ by more.
    double margin = 0;
    /// How many places apart they may be, if that is limited.
    std::optional<int> memory;
    std::size_t mostPairs = 0;
};

/// The preferences that ratings imply, in the order of the later and then of the earlier one. A NaN is no
/// rating. Empty if there are too many. The time grows with the pairs found, not with those that could be.
[[nodiscard]] std::optional<std::vector<Preference>> pairsOfRatings(std::span<const double> ratings,
                                                                    const PairingRule& rule);

} // namespace frisson
