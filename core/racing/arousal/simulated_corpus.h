#pragma once

#include "core/racing/arousal/corpus.h"

namespace frisson::racing {

/// Sixty scripted drivers, each on a tile track of its own, whose arousal follows a made-up rule. It is there
/// to try the tools with, and says nothing about people.
[[nodiscard]] Corpus simulatedCorpus(Seed seed = Seed{1});

} // namespace frisson::racing
