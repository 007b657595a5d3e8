#pragma once

#include "core/sharing/session.h"
#include "core/stats/group_tests.h"
#include "core/stats/series.h"

namespace frisson::sharing {

/// The sharing game's results in one experimental condition: adaptive or random levels. Cooperation is the
/// score, from 0 to 1, for how equally happy a player keeps two groups.
struct ConditionResults {
    int players = 0;
    /// The actual and the predicted cooperation in each of the ten levels.
    MeanBand actual;
    MeanBand predicted;
    /// Cooperation on the probe (a fixed test level) before, after, and the gain, for those who played it
    /// both times.
    MeanBand probe;
};

struct ClassResults {
    /// The adaptive condition, then the random one.
    std::array<ConditionResults, conditionNames.size()> byCondition;
    /// Adaptive minus random, for the mean cooperation in the last three levels and for the gain on the
    /// probe. Empty if either condition has fewer than two values, or neither varies.
    std::optional<MeanDifference> lastLevels;
    std::optional<MeanDifference> probeGain;
    /// The absolute errors of the player model (the network that predicts cooperation) over all levels that
    /// it predicted, and of three baselines on the same levels: the player's previous level, their own mean
    /// so far, and the median of other players.
    Summary modelError;
    Summary lastLevelError;
    Summary ownMeanError;
    Summary constantError;

    /// Returns the lowest mean error of the three baselines.
    [[nodiscard]] double bestGuessError() const;
};

/// Summarises sessions. Those with the same name are one player's, whose mean counts once in each condition.
[[nodiscard]] ClassResults resultsOf(std::span<const Session> sessions);

} // namespace frisson::sharing
