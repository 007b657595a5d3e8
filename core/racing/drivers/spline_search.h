#pragma once

#include "core/racing/drivers/driver.h"
#include "core/racing/drivers/spline_shapes.h"

namespace frisson::racing {

/// How long each of the five trials of a track is.
constexpr Steps trialLength{700};

/// How a driver fares on a track, over five trials that start at even steps round the lap.
struct Trials {
    /// The mean, in waypoints,
    double progress = 0;
    /// and its standard deviation.
    double variation = 0;
    double highestSpeed = 0;
    /// In any of them.
    bool stuck = false;
};

[[nodiscard]] Trials trialsOn(const Circuit& circuit, const NeuralDriver& driver);

struct SplineBrief {
    NeuralDriver driver = generalDriver();
    /// In waypoints. Less makes a harder track.
    double progress = 30;
    /// Each is empty for as much as can be had.
    std::optional<double> variation = std::nullopt;
    std::optional<double> highestSpeed = std::nullopt;
    Shaping shaping = Shaping::Circuits;
    /// Every track then descends from this one, and keeps its pinned points.
    std::optional<SplineTrack> from = std::nullopt;
    int generations = 50;
    Seed seed{1};

    bool operator==(const SplineBrief&) const = default;
};

struct SplineOffer {
    SplineTrack track;
    Trials trials;
};

using SplineOffers = std::vector<SplineOffer>;

/// Evolves tracks for the driver by cascading elitism. Gives up to eight that are unlike each other, the
/// nearest to the wanted progress first, and shows those of each generation. Throws Cancelled.
[[nodiscard]] SplineOffers evolveSplineTracks(const SplineBrief& brief, const Progress& progress = {},
                                              const std::function<void(const SplineOffers&)>& show = {});

} // namespace frisson::racing
