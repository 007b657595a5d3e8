#pragma once

#include "core/device/clip_streams.h"
#include "core/sound/dsp/limiter.h"
#include "core/sound/playback/stream.h"

#include <list>

namespace frisson {

/// Reads one of a clip's sound tracks, or the sum of all, from the start of the clip. Throws Error.
class TrackMix {
public:
    /// `container` is `file` as FFmpeg has opened it. `only` selects one track, and without it all are
    /// summed.
    TrackMix(const AVFormatContext& container, const std::filesystem::path& file,
             std::optional<SoundTrack> only);

    /// Returns the clip's start timestamp in microseconds.
    [[nodiscard]] static std::int64_t startOfClip(const AVFormatContext& container);
    /// Returns the next block of samples, which is empty at the end.
    [[nodiscard]] Audio next();

private:
    std::list<FileStream> tracks_;
    /// The number of samples left before each track begins.
    std::vector<std::int64_t> delays_;
    /// Keeps the sum of several tracks from clipping.
    Limiter limiter_;
};

} // namespace frisson
