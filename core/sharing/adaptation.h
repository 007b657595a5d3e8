#pragma once

#include "core/learn/perceptron.h"
#include "core/sharing/session.h"

namespace frisson::sharing {

/// The paper's nine inputs, each from 0 to 1: width, height, length, the three counts and the three means.
[[nodiscard]] std::array<double, 9> featuresOf(const Board& board);

/// The 9-11-1 network, trained after each of these levels on all up to it.
[[nodiscard]] Perceptron playerModelOf(std::span<const Round> levels, Seed seed);

[[nodiscard]] double predictCooperation(const Perceptron& model, const Board& board);

/// Eq. 2, which the search lowers.
[[nodiscard]] double missOf(double predicted, double lastCooperation, const Design& design);

/// Not yet played. It depends on the session alone, which must not be finished.
[[nodiscard]] Round nextRound(const Session& session);

} // namespace frisson::sharing
