#pragma once

#include "core/racing/arousal/corpus.h"

namespace frisson::racing {

/// The races in `shelf` whose videos have a trace in the study, each as a player of its own. A trace is moved
/// a second earlier, as people react late, then averaged over each window and scaled from 0 to 1. A race that
/// cannot be read is named in `warnings`. Throws Error if there is none, and Cancelled.
[[nodiscard]] Corpus corpusOfRatedRaces(const std::filesystem::path& shelf,
                                        const std::filesystem::path& study, Warnings& warnings,
                                        const Progress& progress = {});

} // namespace frisson::racing
