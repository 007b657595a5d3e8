#pragma once

#include "core/sound/library/taste.h"

/// The ways to correct scores directly. Each gives the scores to store.
namespace frisson {

[[nodiscard]] ScoreChanges scoresSetTo(const Taste& taste, const std::vector<SoundIndex>& sounds,
                                       std::optional<double> score);

enum class ScaleEnd { Low, High };

/// "These are calm": they go to that end of the library's scale, and keep their order. Those that are there
/// already stay.
[[nodiscard]] ScoreChanges scoresAtEnd(const Taste& taste, const std::vector<SoundIndex>& sounds,
                                       Dimension dimension, ScaleEnd end);

/// The sounds' present scores, dealt out anew so that they fall in this order.
[[nodiscard]] ScoreChanges scoresInOrder(const Taste& taste, const std::vector<SoundIndex>& highestFirst,
                                         Dimension dimension);

} // namespace frisson
