#pragma once

#include "core/sound/audio.h"

namespace frisson {

/// Makes any recording loop without a click or a long silence, and corrects an extreme loudness.
[[nodiscard]] Audio prepareLoop(Audio audio);

/// Subtracts the mean of each channel, and returns it.
StereoSample removeDcOffset(Audio& audio);

/// Returns the gain that brings a background loop to between -30 and -16 LUFS. Only an extreme loudness is
/// corrected, as a sound's loudness is part of its tension.
[[nodiscard]] float bedGainFor(const Audio& audio);

} // namespace frisson
