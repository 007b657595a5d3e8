#pragma once

#include "core/racing/drivers/driver.h"
#include "core/racing/drivers/spline_shapes.h"

namespace frisson::racing {

/// The length of each of a track's five trials (solo drives), in simulation steps of 1/20 s.
constexpr Steps trialLength{700};

/// How a driver performs on a track, over five trials whose starts are evenly spaced round the lap.
struct Trials {
    /// The mean progress, in waypoints, which are about 40 m apart.
    double progress = 0;
    /// The standard deviation of the progress.
    double variation = 0;
    double highestSpeed = 0;
    /// Whether the driver got stuck in any trial.
    bool stuck = false;
};

[[nodiscard]] Trials trialsOn(const Circuit& circuit, const NeuralDriver& driver);

/// The settings of a search for spline tracks.
struct SplineSearchSettings {
    NeuralDriver driver = generalDriver();
    /// The target progress, in waypoints. A lower target makes a harder track.
    double progress = 30;
    /// The targets for variation and highest speed. An empty target means that the value is maximised.
    std::optional<double> variation = std::nullopt;
    std::optional<double> highestSpeed = std::nullopt;
    /// How tracks are initialised and mutated.
    Shaping shaping = Shaping::Circuits;
    /// If set, every track descends from this one and keeps the control points that are pinned in place.
    std::optional<SplineTrack> from = std::nullopt;
    int generations = 50;
    Seed seed{1};

    bool operator==(const SplineSearchSettings&) const = default;
};

/// A candidate track, and how the driver performed on it.
struct SplineOffer {
    SplineTrack track;
    Trials trials;
};

using SplineOffers = std::vector<SplineOffer>;

/// Evolves tracks for the driver by cascading elitism (selection by one objective after another). Returns up
/// to eight dissimilar tracks, the nearest to the target progress first. `show` receives those of each
/// generation. Throws Cancelled.
[[nodiscard]] SplineOffers evolveSplineTracks(const SplineSearchSettings& brief,
                                              const Progress& progress = {},
                                              const std::function<void(const SplineOffers&)>& show = {});

} // namespace frisson::racing
