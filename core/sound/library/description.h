#pragma once

#include "core/sound/library/taste.h"

namespace frisson {

/// Returns how well each sound of the library fits a free-text description, by its classification, the
/// meaning of its name, and its affect (tension, arousal and valence). Values run from 0, which weak matches
/// also get, to below 1. `wordShare` is the fraction of the words that each sound has. `taste` holds the
/// sounds and their affect scores, and `labelling` says what each sound is. The text model may be null.
[[nodiscard]] std::vector<float> fitToDescription(const Taste& taste, const Labelling& labelling,
                                                  const std::vector<std::string>& words,
                                                  const std::vector<float>& wordShare,
                                                  const TextModel* textModel);

/// Returns how much each of the sound classifier's classes counts for a description. Empty if it refers to
/// none.
[[nodiscard]] std::vector<float> classWeightsFor(const std::vector<std::string>& words,
                                                 const TextModel* textModel);

} // namespace frisson
