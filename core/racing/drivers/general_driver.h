#pragma once

#include "core/racing/drivers/driver.h"

namespace frisson::racing {

/// Winding circuits, and as every fourth a tile track.
[[nodiscard]] std::vector<Circuit> assortedCircuits(int count, Seed seed);

/// On how many of 20 tracks that no driver was evolved on.
struct Robustness {
    int finished = 0;
    int tracks = 0;
};

[[nodiscard]] Robustness robustnessOf(const Controller& controller, const Progress& progress = {});

constexpr int generalDriverGenerations = 120;

/// From random weights, for distance without crashes on 24 tracks, the worst of which count double. With seed
/// 1 it gives generalDriver(). Throws Cancelled.
[[nodiscard]] NeuralDriver evolveGeneralDriver(Seed seed, int generations = generalDriverGenerations,
                                               const Progress& progress = {});

} // namespace frisson::racing
