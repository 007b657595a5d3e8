#pragma once

#include "core/base/progress.h"
#include "core/sound/io/sound_reader.h"
#include "core/study/study.h"

#include <optional>

namespace frisson {

/// Copies the clip (a video or sound that participants rate) into the study's folder with its video unchanged
/// and a single stereo audio track: `track`, or else the mix of all. The media player would otherwise choose
/// a track by itself. Returns the clip with the new file. Throws Error and Cancelled.
[[nodiscard]] Stimulus withOneSoundTrack(const Study& study, Stimulus clip, std::optional<SoundTrack> track,
                                         const Progress& progress = {});

} // namespace frisson
