#pragma once

#include "core/learn/preference.h"

#include <optional>
#include <span>
#include <vector>

namespace frisson {

/// How a sequence of ratings is turned into pairwise preferences.
struct PairingRule {
    /// Two ratings make a pair if they differ by more than this.
    double margin = 0;
    /// The maximum difference between their indices. Empty for no limit.
    std::optional<int> memory;
    /// With more pairs than this, pairsOfRatings() gives up.
    std::size_t maxPairs = 0;
};

/// Returns the preferences that ratings imply, sorted by the later index and then the earlier, or nothing if
/// there are too many. NaNs are skipped. The time grows with the pairs found, not with all possible pairs.
[[nodiscard]] std::optional<std::vector<Preference>> pairsOfRatings(std::span<const double> ratings,
                                                                    const PairingRule& rule);

} // namespace frisson
