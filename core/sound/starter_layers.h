#pragma once

#include "core/sound/palette.h"

namespace frisson {

/// Returns the starter set's details (short sounds to scatter), sources (loops to place) and stingers, rated
/// by the tension that each was written for. renderStarter() synthesises them.
[[nodiscard]] SoundPalette starterLayerSounds();

} // namespace frisson
