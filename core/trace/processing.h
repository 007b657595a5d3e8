#pragma once

#include "core/stats/series.h"
#include "core/trace/trace.h"

namespace frisson {

/// Turns a trace (one person's continuous rating of a clip) into an evenly sampled series.

enum class Resampling {
    /// Takes the latest value at each sample time.
    Hold,
    /// Takes the time-weighted mean from each sample time up to the next.
    Mean
};

inline constexpr NameTable<Resampling, 2> resamplingNames{
    {{"hold", Resampling::Hold}, {"mean", Resampling::Mean}}};

/// How each trace is normalised, independently of the others. A flat trace becomes 0.5 with MinMax and 0 with
/// ZScore.
enum class Normalising {
    None,
    MinMax,
    ZScore,
    /// None for a bounded scale, and MinMax for an unbounded one, which has no unit.
    ByMode
};

inline constexpr NameTable<Normalising, 4> normalisingNames{{{"by-mode", Normalising::ByMode},
                                                             {"none", Normalising::None},
                                                             {"min-max", Normalising::MinMax},
                                                             {"z-score", Normalising::ZScore}}};

/// Returns the normalisation to apply on this scale, which resolves ByMode.
[[nodiscard]] Normalising normalisingOn(const Scale& scale, Normalising chosen);

/// The allowed resampling rates, in hertz.
constexpr Interval resamplingRates{0.01, 1000};
/// The largest allowed Processing::lag.
constexpr Seconds maxRatingLag{30};
/// The reaction time that is assumed wherever ratings are compared with game events.
constexpr Seconds reactionLag{1};

/// How raw ratings are resampled, normalised and shifted for analysis or export.
struct Processing {
    /// The resampling rate in hertz.
    double rate = 4;
    Resampling resampling = Resampling::Hold;
    Normalising normalising = Normalising::None;
    /// People react late, so each rating is moved this much earlier.
    Seconds lag{0};

    bool operator==(const Processing&) const = default;
    /// Returns the time of the sample with this index.
    [[nodiscard]] double secondsAt(std::size_t moment) const { return static_cast<double>(moment) / rate; }
    /// Returns the number of samples from 0 to `end`, both included.
    [[nodiscard]] std::size_t sampleCountUpTo(MediaTime end) const;
};

/// The default for comparing raters, in the studio and on the command line.
constexpr Processing defaultProcessing{.normalising = Normalising::ByMode};

/// Resamples one axis to `sampleCount` samples from time 0. Samples are missing (NaN) in a gap, after the
/// watched part, and before the first rating of a bounded scale. Binary (up or down) ratings are accumulated.
/// A rating that is the mean of a time bin covers the time before the bin's end.
[[nodiscard]] Series process(const Trace& trace, Axis axis, const Processing& processing,
                             std::size_t sampleCount);

void normalise(Series& series, Normalising normalising);

} // namespace frisson
