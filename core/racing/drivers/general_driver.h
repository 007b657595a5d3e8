#pragma once

#include "core/racing/drivers/driver.h"

namespace frisson::racing {

/// Returns random circuits. Every fourth is built from tiles on a grid, and the others are winding splines.
[[nodiscard]] std::vector<Circuit> assortedCircuits(int count, Seed seed);

/// How many of 20 unseen tracks a driver can complete a lap on: `finished` out of `tracks`.
struct Robustness {
    int finished = 0;
    int tracks = 0;
};

[[nodiscard]] Robustness robustnessOf(const Controller& controller, const Progress& progress = {});

constexpr int generalDriverGenerations = 120;

/// Evolves a driver from random weights for distance without crashes on 24 tracks. The worst quarter of the
/// tracks count double. Seed 1 reproduces the built-in driver, generalDriver(). Throws Cancelled.
[[nodiscard]] NeuralDriver evolveGeneralDriver(Seed seed, int generations = generalDriverGenerations,
                                               const Progress& progress = {});

} // namespace frisson::racing
