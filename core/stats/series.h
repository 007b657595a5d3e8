#pragma once

#include "core/base/progress.h"
#include "core/stats/interval.h"

#include <cmath>
#include <limits>
#include <optional>
#include <span>
#include <vector>

namespace frisson {

/// Values at evenly spaced moments, with `missing` where there is none.
using Series = std::vector<double>;

constexpr double missing = std::numeric_limits<double>::quiet_NaN();

[[nodiscard]] inline bool isMissing(double value) {
    return std::isnan(value);
}

/// Summary statistics of the values that are not missing.
struct Summary {
    int count = 0;
    double mean = 0;
    /// The sample standard deviation. It is exactly 0 if all values are equal.
    double deviation = 0;
    /// From the minimum to the maximum.
    Interval range;

    [[nodiscard]] bool isFlat() const { return range.low == range.high; }
};

[[nodiscard]] Summary summarise(std::span<const double> values);

/// Returns the median, or nothing if there are no values.
[[nodiscard]] std::optional<double> medianOf(std::vector<double> values);

/// Returns ranks from 1. Ties share their mean rank. No value may be missing.
[[nodiscard]] Series ranksOf(std::span<const double> values);

/// Returns Pearson's r over the time points that both series have, or nothing if there are fewer than three
/// or either series is constant there.
[[nodiscard]] std::optional<double> pearson(std::span<const double> xs, std::span<const double> ys);

/// Returns a surrogate series with the same first value and the steps circularly shifted by `by`. That keeps
/// the drift and the autocorrelation but destroys the timing. Gaps stay where they are.
[[nodiscard]] Series withStepsShifted(std::span<const double> values, std::size_t by);

/// The mean at each time point, with its 95 % Student's t interval, which is missing if only one rater has a
/// value.
struct MeanBand {
    Series mean;
    Series low;
    Series high;
    /// The number of raters with a value at each time point.
    std::vector<int> count;
};

/// All series must have the same length.
[[nodiscard]] MeanBand meanBandOf(std::span<const Series* const> raters);

} // namespace frisson
