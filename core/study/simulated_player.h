#pragma once

#include "core/physiology/simulated_skin.h"
#include "core/study/analysis/run_signals.h"

/// Simulates a participant's response to a run (one playthrough of a level). `effect` is how closely the
/// response follows the tension of their route, from 0 (not at all) to 1. `entries` holds the time at which
/// they entered each room, and its designed tension.
namespace frisson {

/// Returns RankTrace (unbounded) ratings that follow the tension a second or two late, with slowly drifting
/// noise.
[[nodiscard]] std::vector<Rating> simulateRatings(std::span<const RoomEntry> entries, MediaTime length,
                                                  double effect, Random& random);

/// Returns one burst of sweat-gland nerve activity for each room entry, on the game's clock. `level` is the
/// skin conductance level in microsiemens.
[[nodiscard]] std::vector<SkinBurst> simulateBursts(std::span<const RoomEntry> entries, double effect,
                                                    double level, Random& random);

} // namespace frisson
