#pragma once

#include "core/frame/frame.h"
#include "core/racing/arousal/corpus.h"

/// Predicts a track's effect on arousal, and scores it against a target curve. A curve is a Frame (a list of
/// values) whose points are spread evenly over one lap. Only its slopes count.
namespace frisson::racing {

/// The preset target curves. Over a lap, arousal should rise, fall, or rise, fall and rise again.
enum class ArousalTarget { Maximise, Minimise, Fluctuate };

inline constexpr NameTable<ArousalTarget, 3> arousalTargetNames{{{"max", ArousalTarget::Maximise},
                                                                 {"min", ArousalTarget::Minimise},
                                                                 {"fluctuating", ArousalTarget::Fluctuate}}};

[[nodiscard]] Frame curveOf(ArousalTarget target);

/// Returns the target rise at a fraction of the lap. It is 1 where the curve climbs fast enough to cross the
/// whole scale in a lap, 0 where it falls that fast, and 0.5 where it is level.
[[nodiscard]] double targetRiseAt(const Frame& curve, double share);

/// The prediction for one window (3 s of a race).
struct Prediction {
    /// The part of the track that was driven in the window, in laps from the start.
    double from = 0;
    double to = 0;
    /// The predicted change since the previous window, from 0 for a sure fall to 1 for a sure rise.
    double rise = 0;
};

/// The predicted changes in arousal over a race on one track.
struct Forecast {
    /// One prediction for each window but the first.
    std::vector<Prediction> windows;
    /// The number of windows that lie outside the training data by more than a tenth of a column's range. A
    /// column is one measure of the race's telemetry, such as speed.
    int unfamiliarWindows = 0;
    /// The columns in which those windows lie outside the training data.
    std::vector<std::string_view> unfamiliarColumns = {};

    /// Returns the rise at a fraction of the lap, averaged over the laps. It is 0.5 where no window covers
    /// it.
    [[nodiscard]] double riseAt(double share) const;
    /// Returns the mean share of the vote that the winning direction gets among the model's nearest
    /// neighbours, from 0.5 for a tie to 1.
    [[nodiscard]] double confidence() const;
    /// Returns a warning if any window lies outside the training data.
    [[nodiscard]] Warnings warnings() const;
};

/// Returns the forecast for a race's telemetry. `model` predicts rises and falls of arousal from it.
[[nodiscard]] Forecast forecastOf(const std::vector<TelemetryWindow>& race, double lapLength,
                                  const ChangeModel& model);
/// Returns the forecast for a scripted driver's race of three laps against three opponents, which is
/// deterministic.
[[nodiscard]] Forecast forecastOf(const Circuit& circuit, const ChangeModel& model);

/// How well a forecast matches a target curve.
struct Fit {
    /// Minus the area between the predicted and the wanted rise, from -1 to 0.
    double reward = -1;
    /// The fraction of windows that go in the target direction. Where the curve is level, a rise within 0.15
    /// of 0.5 counts as correct.
    double accuracy = 0;
};

[[nodiscard]] Fit fitOf(const Forecast& forecast, const Frame& curve);

/// Returns the running sum of the predicted changes, from the curve's first point and on its scale. A perfect
/// track reproduces the curve.
[[nodiscard]] Frame predictedCurve(const Forecast& forecast, const Frame& curve);

} // namespace frisson::racing
