#pragma once

#include "core/base/progress.h"
#include "core/sound/effects/effect.h"
#include "core/study/study.h"

/// Converts clips (the video or audio that a study's participants rate) and sounds to MP4 files that every
/// browser plays. Both throw Error and Cancelled.
namespace frisson {

/// Writes the clip's copy for browsers into the study, unless it is there. It has the same frames at the same
/// times, at no more than 1280 by 720 pixels or 720 by 1280.
void prepareForBrowsers(const Study& study, const Stimulus& clip, const Progress& progress = {});

/// Writes up to the first two minutes of a sound, after its effects, at the loudness that it had without
/// them.
void saveSoundForBrowsers(const std::filesystem::path& sound, const EffectChain& effects,
                          const std::filesystem::path& target);

} // namespace frisson
