#pragma once

#include "core/manor/mix_tension.h"
#include "core/manor/walkthrough/walk_schedule.h"

namespace frisson {

/// Renders the walk, and returns each layer's loudness in LUFS in each mixWindow, or nothing where it is
/// silent. Throws Error and Cancelled.
[[nodiscard]] std::vector<PerLayer<std::optional<double>>>
measureLayerLoudness(const Level& level, const LevelSounds& sounds, const Progress& progress = {});

/// Returns a clip of the walk with the tension of its sound.
[[nodiscard]] RatedClip ratedClipOf(const WalkClip& clip, const Estimate& tension);

} // namespace frisson
