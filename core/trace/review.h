#pragma once

#include "core/base/random.h"
#include "core/stats/reliability.h"
#include "core/trace/processing.h"

#include <functional>

namespace frisson {

/// The reasons why a trace (one person's continuous rating of a clip) may not be worth keeping.
struct TraceFlags {
    /// The rating never changes.
    bool flat = false;
    /// Less than nine tenths of the clip was watched.
    bool cutShort = false;
    /// The trace correlates with the others far less than they do with each other.
    bool outlying = false;
    /// The rater failed an attention check.
    bool failedCheck = false;
    /// The rating was interrupted and later resumed.
    bool resumed = false;
    /// The clip has sound, but the machine had no sound device.
    bool withoutSound = false;
    /// The researcher has excluded the rater.
    bool participantLeftOut = false;

    bool operator==(const TraceFlags&) const = default;
    [[nodiscard]] bool any() const { return *this != TraceFlags(); }
};

struct ReviewedTrace {
    /// Who rated which clip, on which scale, and how far they watched.
    TraceLabel label;
    /// Whether the trace is excluded. reviewTraces() also sets it for a flat trace, unless `forceIncluded` is
    /// set.
    bool leftOut = false;
    /// Which of the trace's dimensions is under review.
    Axis axis = Axis::First;
    /// The ratings after processing, evenly sampled.
    Series values = {};
    TraceFlags qualityFlags = {};
    /// Pearson's r with the mean z-score of the others that are kept. Empty if either is flat, or if they
    /// share fewer than three samples.
    std::optional<double> correlationWithOthers = std::nullopt;
    /// The researcher has explicitly included the trace, so it counts even if it is flat.
    bool forceIncluded = false;
};

/// A comparison of the traces of one clip and one dimension.
struct Review {
    /// How these traces were resampled, normalised and shifted.
    Processing processing;
    MediaTime duration{};
    std::vector<ReviewedTrace> traces;
    /// The mean and its interval over the traces that are kept.
    MeanBand band;
    /// The measures of inter-rater reliability.
    std::vector<AgreementResult> agreement;
};

/// Returns the processing as a table cell, as in "4 Hz hold; min-max; lag 0 s".
[[nodiscard]] std::string processingName(const Review& review);
/// Returns the processing in translated words.
[[nodiscard]] std::string describeProcessing(const Review& review);

/// Returns the ratings of the trace at this index. It is called for one trace at a time.
using RatingLoader = std::function<std::vector<Rating>(std::size_t index)>;

/// Processes and compares the traces, holding the raw ratings of only one at a time. Throws Error if they
/// would have more than 20 million values.
[[nodiscard]] Review reviewTraces(std::vector<ReviewedTrace> traces, const RatingLoader& load,
                                  const Processing& processing, Seed seed, const Progress& progress = {});

/// How well the traces follow a ground-truth curve.
struct TruthFit {
    /// Pearson's r for each trace, or empty for a flat one.
    std::vector<std::optional<double>> each;
    /// The median r of the traces that are kept, and how many have an r. Empty if none has.
    std::optional<double> median;
    int counted = 0;
};

[[nodiscard]] TruthFit fitToTruth(const Review& review, const Series& truth);

} // namespace frisson
