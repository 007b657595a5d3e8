#include "core/physiology/heart_rate.h"

#include <algorithm>

namespace frisson {
namespace {

/// Returns the NN interval that ends at a beat, if there is one.
std::optional<Seconds> normalIntervalAt(std::span<const Beat> beats, std::size_t index) {
    const bool isNormal = index > 0 && index < beats.size() && beats[index].doubt == BeatDoubt::None &&
                          beats[index - 1].doubt == BeatDoubt::None;
    return isNormal ? beats[index].interval : std::nullopt;
}

} // namespace

double heartRateAt(std::span<const Beat> beats, Seconds time) {
    const auto next = std::ranges::upper_bound(beats, time, {}, &Beat::time);
    const auto interval = normalIntervalAt(beats, next - beats.begin());
    return interval ? beatsPerMinute(*interval) : missing;
}

Series heartRateSeries(std::span<const Beat> beats, TimeSpan timeSpan, double rate) {
    Series rates(static_cast<std::size_t>(std::max(0.0, timeSpan.length().count() * rate + 1 + 1e-6)));
    for (std::size_t index = 0; index < rates.size(); ++index) {
        rates[index] = heartRateAt(beats, timeSpan.from + Seconds(static_cast<double>(index) / rate));
    }
    return rates;
}

std::optional<HeartVariability> variabilityOf(std::span<const Beat> beats, TimeSpan timeSpan) {
    beats = {beats.begin(), std::ranges::upper_bound(beats, timeSpan.to, {}, &Beat::time)};
    beats = {std::ranges::lower_bound(beats, timeSpan.from, {}, &Beat::time), beats.end()};
    Series intervals;
    Series squares;
    double large = 0;
    for (std::size_t index = 1; index < beats.size(); ++index) {
        const auto interval = normalIntervalAt(beats, index);
        intervals.push_back(interval ? interval->count() : missing);
        if (const auto before = normalIntervalAt(beats, index - 1); interval && before) {
            const double difference = (*interval - *before).count();
            squares.push_back(difference * difference);
            large += std::abs(difference) > 0.05 ? 1 : 0;
        }
    }
    if (squares.empty()) {
        return std::nullopt;
    }
    const Summary summary = summarise(intervals);
    return HeartVariability{summary.count, beatsPerMinute(Seconds(summary.mean)), Seconds(summary.deviation),
                            Seconds(std::sqrt(summarise(squares).mean)),
                            large / static_cast<double>(squares.size())};
}

} // namespace frisson
