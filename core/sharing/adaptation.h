#pragma once

#include "core/learn/perceptron.h"
#include "core/sharing/session.h"

namespace frisson::sharing {

/// Returns the player model's nine inputs for a board (a level of the sharing game), each from 0 to 1: width,
/// height, duration, and the count and mean amount of happiness of the red figures, the blue figures and the
/// fireballs that the player hands them (Grappiolo et al., 2011).
[[nodiscard]] std::array<double, 9> featuresOf(const Board& board);

/// Returns the player model, a 9-11-1 network that predicts the player's score on a board. It is trained
/// after each of these levels on all levels up to that one.
[[nodiscard]] Perceptron playerModelOf(std::span<const Round> levels, Seed seed);

/// Cooperation is the game's score, from 0 to 1, for how equally happy the player keeps two groups.
[[nodiscard]] double predictCooperation(const Perceptron& model, const Board& board);

/// Returns the error that the search minimises: the distance of the predicted cooperation from the level's
/// target (Grappiolo et al., 2011, eq. 2). The target lies part of the way from `lastCooperation` to the
/// goal, as `design` (the game's settings) says.
[[nodiscard]] double cooperationErrorOf(double predicted, double lastCooperation, const Design& design);

/// Returns the next round (a level or a test level), not yet played. It depends only on the session, which
/// must not be finished.
[[nodiscard]] Round nextRound(const Session& session);

} // namespace frisson::sharing
