#pragma once

#include "core/sound/audio.h"

namespace frisson {

/// Returns the audio in mono and up to 8 kHz, with its steady background lowered by up to 20 dB (spectral
/// subtraction). The background must be alone for much of the time. The result is for the sound classifier,
/// and not for listening.
[[nodiscard]] Audio withoutSteadyNoise(const Audio& audio);

} // namespace frisson
