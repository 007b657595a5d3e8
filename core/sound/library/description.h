#pragma once

#include "core/sound/library/taste.h"

namespace frisson {

/// How well each sound of the catalogue fits a description in these words, by what is heard in it, what its
/// name means, and how it feels. From 0, which weak matches get too, to below 1. `wordShare` is the share of
/// the words that each sound has. The text model may be null.
[[nodiscard]] std::vector<float> fitToDescription(const Taste& taste, const Labelling& labelling,
                                                  const std::vector<std::string>& words,
                                                  const std::vector<float>& wordShare,
                                                  const TextModel* textModel);

} // namespace frisson
