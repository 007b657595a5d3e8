#pragma once

#include "core/base/clock.h"
#include "core/base/names.h"
#include "core/stats/series.h"

#include <algorithm>
#include <span>
#include <vector>

/// Skin conductance is in microsiemens throughout, and its times are on the recording's own clock.
namespace frisson {

struct SkinSample {
    Seconds time{};
    double microsiemens = 0;

    bool operator==(const SkinSample&) const = default;
};

/// The device or file format that a recording came from.
enum class SkinSource {
    /// EmpaticaE4, EmbracePlus, Shimmer and EmotiBit are wearable sensors.
    EmpaticaE4,
    EmbracePlus,
    Shimmer,
    EmotiBit,
    /// The file format of Lab Streaming Layer recordings.
    Xdf,
    /// A file from BIOPAC's AcqKnowledge software.
    Biopac,
    /// The European Data Format, or its variant BDF.
    Edf,
    /// The log of Sonancia, a research horror game.
    Sonancia,
    /// Any other table of times and values.
    Table,
    /// Streamed from a wristband.
    Live,
    /// Recorded from a Lab Streaming Layer stream.
    Lsl,
    /// Streamed from a mock server that plays data back, and not from a wristband.
    Replay,
    Simulated
};

inline constexpr NameTable<SkinSource, 13> skinSourceNames{{{"e4", SkinSource::EmpaticaE4},
                                                            {"embrace-plus", SkinSource::EmbracePlus},
                                                            {"shimmer", SkinSource::Shimmer},
                                                            {"emotibit", SkinSource::EmotiBit},
                                                            {"xdf", SkinSource::Xdf},
                                                            {"biopac", SkinSource::Biopac},
                                                            {"edf", SkinSource::Edf},
                                                            {"sonancia", SkinSource::Sonancia},
                                                            {"table", SkinSource::Table},
                                                            {"live", SkinSource::Live},
                                                            {"lsl", SkinSource::Lsl},
                                                            {"replay", SkinSource::Replay},
                                                            {"simulated", SkinSource::Simulated}}};

/// Returns whether such a recording was imported, and not made by Frisson during a session.
[[nodiscard]] constexpr bool isFromFile(SkinSource source) {
    return source != SkinSource::Live && source != SkinSource::Lsl && source != SkinSource::Replay &&
           source != SkinSource::Simulated;
}

/// Returns the source's translated name.
[[nodiscard]] std::string skinSourceLabel(SkinSource source);

/// Returns whether a time counts from 1970, and not from the start of a device or a program.
[[nodiscard]] constexpr bool isUnixTime(Seconds time) {
    return time.count() > 1e8;
}

/// A raw skin conductance recording, as the device delivered it.
struct SkinRecording {
    SkinSource source = SkinSource::Table;
    /// Sorted by time.
    std::vector<SkinSample> samples = {};
    /// The times at which the device's button was pressed.
    std::vector<Seconds> tags = {};

    /// Returns whether the times are Unix times, and not relative to an arbitrary start.
    [[nodiscard]] bool hasWallClock() const { return !samples.empty() && isUnixTime(samples.front().time); }
};

[[nodiscard]] inline Seconds unixSecondsOf(WallTime time) {
    return time.time_since_epoch();
}

/// A span of time that includes both ends.
struct TimeSpan {
    Seconds from{};
    Seconds to{};

    bool operator==(const TimeSpan&) const = default;
    [[nodiscard]] Seconds length() const { return to - from; }
    [[nodiscard]] TimeSpan shifted(Seconds by) const { return {from + by, to + by}; }
    [[nodiscard]] bool holds(Seconds time) const { return time >= from && time <= to; }
    [[nodiscard]] bool overlaps(TimeSpan other) const { return from <= other.to && other.from <= to; }
    /// Returns the shortest span that covers both.
    [[nodiscard]] TimeSpan unitedWith(TimeSpan other) const {
        return {std::min(from, other.from), std::max(to, other.to)};
    }
};

/// Sorts the spans, and merges those that touch or overlap.
[[nodiscard]] std::vector<TimeSpan> joined(std::vector<TimeSpan> spans);
/// Returns what is left of `whole` without the spans and their ends, in order.
[[nodiscard]] std::vector<TimeSpan> spansOutside(TimeSpan whole, const std::vector<TimeSpan>& removed);

/// A range of sample indices, from `first` up to, but not including, `end`.
struct SampleRange {
    std::size_t first = 0;
    std::size_t end = 0;

    [[nodiscard]] std::size_t count() const { return end - first; }
    [[nodiscard]] std::span<const double> of(const Series& series) const {
        return std::span(series).subspan(first, count());
    }
};

/// Evenly sampled skin conductance. Values in a gap are `missing` (NaN).
struct SkinSignal {
    Seconds start{};
    /// The sample rate in hertz.
    double rate = 4;
    Series values = {};

    [[nodiscard]] Seconds timeAt(std::size_t index) const {
        return start + Seconds(static_cast<double>(index) / rate);
    }
    /// Returns the indices of the samples that lie in the span.
    [[nodiscard]] SampleRange within(TimeSpan timeSpan) const;
    /// Returns the runs of values between the gaps.
    [[nodiscard]] std::vector<SampleRange> contiguousRuns() const;
    /// Returns the part of the signal in the span, padded with `missing` where the span extends past it.
    [[nodiscard]] SkinSignal excerpt(TimeSpan timeSpan) const;
    /// Sets the values in the span to `missing`.
    void cut(TimeSpan timeSpan);
};

/// The limit for a recording, and for its evenly sampled signal.
constexpr std::size_t maxSkinSamples = 20'000'000;

/// Estimates the sample rate in hertz from the typical step. Returns 4 if there are too few samples.
[[nodiscard]] double rateOf(std::span<const SkinSample> samples);

/// Resamples evenly at the samples' own rate. A step longer than both 0.5 s and 2.5 samples becomes a gap.
/// Throws Error, with no file name, for more than 20 million samples.
[[nodiscard]] SkinSignal resampleEvenly(std::span<const SkinSample> samples);

/// Downsamples a faster signal to 4 Hz, which is enough for skin conductance. Every rate then yields the same
/// features.
[[nodiscard]] SkinSignal downsampled(const SkinSignal& signal);

/// Applies a Gaussian filter with this standard deviation, truncated `reach` samples to either side. The end
/// values are repeated as padding.
[[nodiscard]] Series gaussianFiltered(std::span<const double> values, double deviation, int reach);

/// Applies a Gaussian filter with this standard deviation to each run between gaps separately.
[[nodiscard]] SkinSignal smoothed(SkinSignal signal, Seconds deviation);

} // namespace frisson
