#pragma once

#include "core/learn/cross_validation.h"
#include "core/stats/interval.h"

#include <optional>

namespace frisson {

/// The minimum number of runs (recorded playthroughs) for a confidence interval.
constexpr int minRunsToJudge = 3;

/// Compares a model of players' ratings with the plain tension rule (the formula for each room's tension), on
/// held-out runs.
struct ModelScore {
    /// For the model and for the plain rule, the share of rated differences whose sign it predicts correctly.
    RankAccuracy model;
    RankAccuracy plain;
    /// The 95 % interval, over runs, of the model's accuracy minus the plain rule's. Empty for too few runs.
    std::optional<Interval> lead;

    /// Builds a score from one pair for each run: the model's result, then the plain rule's.
    [[nodiscard]] static ModelScore of(std::vector<std::pair<RankAccuracy, RankAccuracy>> runs);
    /// Returns whether the model is significantly more accurate than the plain rule.
    [[nodiscard]] bool isRecommended() const { return lead && lead->low > 0; }
};

/// Scores whether a predicted difference has the same sign as the rated one. A tie counts as half.
[[nodiscard]] inline RankAccuracy signAgreement(double predicted, double rated) {
    const double product = std::abs(predicted) < 1e-9 ? 0 : predicted * rated;
    return {(product > 0 ? 0.5 : 0) + (product < 0 ? 0 : 0.5), 1};
}

} // namespace frisson
