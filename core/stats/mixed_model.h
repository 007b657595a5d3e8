#pragma once

#include "core/stats/series.h"

#include <array>

namespace frisson {

/// The level of a factor for each value, numbered from 0 in order of first appearance.
using FactorLevels = std::vector<int>;

struct MixedModelFit {
    /// The estimated mean of each group.
    std::array<double, 2> means = {};
    /// The standard error of their difference. It is 0 if the model leaves no variance.
    double standardError = 0;
    /// Satterthwaite's (1946) approximation, computed as in lmerTest (Kuznetsova and others, 2017).
    double degreesOfFreedom = 0;
};

/// Fits the means of two groups by restricted maximum likelihood (REML), with a random intercept for each
/// factor. Factors may be crossed or nested. One that cannot be told apart from the groups, the residual or
/// an earlier factor is ignored. Both groups need a value, and there must be three in all. `groups` holds 0
/// or 1 for each value.
[[nodiscard]] MixedModelFit fitMixedModel(std::span<const double> values, const FactorLevels& groups,
                                          std::span<const FactorLevels> factors,
                                          const Progress& progress = {});

} // namespace frisson
