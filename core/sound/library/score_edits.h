#pragma once

#include "core/sound/library/taste.h"

/// Direct edits of sounds' affect scores. `taste` holds the current scores. Each function returns the changes
/// to store.
namespace frisson {

/// Gives every sound this score on a dimension such as tension. An empty score restores the model's.
[[nodiscard]] ScoreChanges scoresSetTo(const Taste& taste, const std::vector<SoundIndex>& sounds,
                                       std::optional<double> score);

enum class ScaleEnd { Low, High };

/// Moves the sounds to one end of the library's scale, as in "these are calm", and keeps their order. Sounds
/// that are already there do not move.
[[nodiscard]] ScoreChanges scoresAtEnd(const Taste& taste, const std::vector<SoundIndex>& sounds,
                                       Dimension dimension, ScaleEnd end);

/// Reassigns the sounds' current scores among them, so that they rank in this order.
[[nodiscard]] ScoreChanges scoresInOrder(const Taste& taste, const std::vector<SoundIndex>& highestFirst,
                                         Dimension dimension);

} // namespace frisson
