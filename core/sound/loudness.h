#pragma once

#include "core/sound/audio.h"

#include <optional>

namespace frisson {

/// Integrated loudness by EBU R 128, in LUFS. Empty for silence, and for less than 0.4 s.
[[nodiscard]] std::optional<double> integratedLoudness(const Audio& audio);

[[nodiscard]] float peakOf(const Audio& audio);

void amplify(Audio& audio, float gain);

} // namespace frisson
