#pragma once

#include "core/sound/affect_model.h"

#include <algorithm>

namespace frisson {

/// A score for each dimension, in their order.
using AffectScores = std::array<double, dimensionNames.size()>;

/// What one source, such as a sound's name, suggests about how it feels.
struct AffectEvidence {
    AffectScores scores{};
    /// 0 if it says nothing, and about 3 if it is clear.
    double weight = 0;

    /// Makes this the weighted mean of both, with the sum of their weights.
    void add(const AffectEvidence& other) {
        weight += other.weight;
        for (std::size_t index = 0; index < scores.size() && other.weight > 0; ++index) {
            scores[index] += (other.scores[index] - scores[index]) * other.weight / weight;
        }
    }
    [[nodiscard]] AffectEvidence weighted(double factor) const { return {scores, weight * factor}; }
    bool operator==(const AffectEvidence&) const = default;
};

/// 0 up to `low`, 1 from `high` on, and a straight line between.
[[nodiscard]] constexpr double linearStep(double value, double low, double high) {
    return std::clamp((value - low) / (high - low), 0.0, 1.0);
}

} // namespace frisson
