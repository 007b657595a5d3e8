#pragma once

#include "core/sound/library/taste.h"
#include "widgets/sounds/waveform_scene.h"

namespace frisson::studio {

/// Returns a marker for each event of a recording, and for each region of it that the library keeps. `taste`
/// holds the library's sounds and their scores.
[[nodiscard]] std::vector<ui::WaveformMarker> markersOf(const LibrarySound& recording, const Taste& taste);

/// Returns a recording's tension over time. Empty for a short sound.
[[nodiscard]] std::vector<ui::WaveformTension> tensionCurveOf(const LibrarySound& recording,
                                                              const Taste& taste);

} // namespace frisson::studio
