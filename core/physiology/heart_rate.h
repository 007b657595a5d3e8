#pragma once

#include "core/physiology/heart_beats.h"

/// Heart rate and its variability. Both use only normal-to-normal (NN) intervals: those between two beats
/// that are not doubtful.
namespace frisson {

/// Converts the time between two beats to a rate.
[[nodiscard]] inline double beatsPerMinute(Seconds interval) {
    return std::chrono::minutes(1) / interval;
}

/// Returns the rate in beats per minute from the span's start to its end, `rate` times a second. Each value
/// is that of the NN interval that it falls in, or `missing` (NaN).
[[nodiscard]] Series heartRateSeries(std::span<const Beat> beats, TimeSpan timeSpan, double rate);

/// Returns the rate of the NN interval that the time falls in, or `missing`.
[[nodiscard]] double heartRateAt(std::span<const Beat> beats, Seconds time);

/// The time-domain measures of the Task Force of the ESC and NASPE (1996).
struct HeartVariability {
    /// The number of NN intervals used.
    int intervals = 0;
    /// The rate of the mean interval.
    double meanBpm = 0;
    /// The sample standard deviation of the intervals.
    Seconds sdnn{};
    /// The root mean square of the differences between adjacent intervals.
    Seconds rmssd{};
    /// The share of those differences that exceed 50 ms, from 0 to 1.
    double pnn50 = 0;
};

/// Uses the NN intervals that lie wholly in the span. Returns nothing unless two of them are adjacent.
[[nodiscard]] std::optional<HeartVariability> variabilityOf(std::span<const Beat> beats, TimeSpan timeSpan);

} // namespace frisson
