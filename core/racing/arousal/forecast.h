#pragma once

#include "core/frame/frame.h"
#include "core/racing/arousal/corpus.h"

/// What a track is predicted to do to arousal, and how near that comes to a wanted curve. A curve is a Frame
/// whose points are spread evenly over one lap. Only its slopes count.
namespace frisson::racing {

enum class ArousalTarget { Maximise, Minimise, Fluctuate };

inline constexpr NameTable<ArousalTarget, 3> arousalTargetNames{{{"max", ArousalTarget::Maximise},
                                                                 {"min", ArousalTarget::Minimise},
                                                                 {"fluctuating", ArousalTarget::Fluctuate}}};

[[nodiscard]] Frame curveOf(ArousalTarget target);

/// At a share of the lap: 1 where the curve climbs as fast as one that crosses the whole scale in a lap, 0
/// where it falls as fast, and 0.5 where it is level.
[[nodiscard]] double wantedRise(const Frame& curve, double share);

struct Prediction {
    /// The stretch that was driven in the window, in laps from the start.
    double from = 0;
    double to = 0;
    /// From 0, for a sure fall since the window before, to 1.
    double rise = 0;
};

struct Forecast {
    /// For each window but the first.
    std::vector<Prediction> windows;
    /// How many of them go further than a tenth of a column's range outside what the model has seen,
    int unfamiliarWindows = 0;
    /// and in which columns.
    std::vector<std::string_view> unfamiliarColumns = {};

    /// The mean over the laps at a share of one. 0.5 where no window covers it.
    [[nodiscard]] double riseAt(double share) const;
    /// The mean share of the vote that the winning direction gets, from 0.5 for a toss-up to 1.
    [[nodiscard]] double confidence() const;
    /// Empty if all is familiar.
    [[nodiscard]] Warnings warnings() const;
};

[[nodiscard]] Forecast forecastOf(const std::vector<TelemetryWindow>& race, double lapLength,
                                  const ChangeModel& model);
/// Of the evaluator's three laps against three opponents, which are the same every time.
[[nodiscard]] Forecast forecastOf(const Circuit& circuit, const ChangeModel& model);

struct Fit {
    /// Minus the area between the predicted and the wanted rise, from -1 to 0.
    double reward = -1;
    /// The share of windows that go the wanted way. Where the curve is level, that is within 0.15 of a
    /// toss-up.
    double accuracy = 0;
};

[[nodiscard]] Fit fitOf(const Forecast& forecast, const Frame& curve);

/// The predicted changes added up from the curve's first point, on its scale: a perfect track gives the
/// curve.
[[nodiscard]] Frame predictedCurve(const Forecast& forecast, const Frame& curve);

} // namespace frisson::racing
