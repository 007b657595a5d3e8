#pragma once

#include "core/learn/cross_validation.h"
#include "core/stats/interval.h"

#include <optional>

namespace frisson {

/// Fewer runs than this give no interval.
constexpr int fewestRunsToJudge = 3;

/// A model beside the plain rule, on runs that it was not fitted to.
struct ModelScore {
    RankAccuracy model;
    RankAccuracy plain;
    /// Of the model's share less the plain rule's, at 95 % over runs. Empty for too few runs.
    std::optional<Interval> lead;

    /// From the model's result and the plain rule's for each run.
    [[nodiscard]] static ModelScore of(std::vector<std::pair<RankAccuracy, RankAccuracy>> runs);
    [[nodiscard]] bool isRecommended() const { return lead && lead->low > 0; }
};

/// One test of whether a difference has the sign of the one that was felt. No difference counts as half.
[[nodiscard]] inline RankAccuracy signAgreement(double predicted, double felt) {
    const double product = std::abs(predicted) < 1e-9 ? 0 : predicted * felt;
    return {(product > 0 ? 0.5 : 0) + (product < 0 ? 0 : 0.5), 1};
}

} // namespace frisson
