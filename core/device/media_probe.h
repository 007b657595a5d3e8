#pragma once

#include "core/base/progress.h"
#include "core/trace/trace.h"

#include <filesystem>
#include <optional>

namespace frisson {

struct MediaFacts {
    MediaTime duration{};
    bool hasPicture = false;
    /// When the first frame is due, which is not 0 where the sound starts earlier.
    MediaTime firstFrame{};
    /// The width of a pixel over its height.
    double pixelAspect = 1;
    /// Clockwise, to stand upright.
    int quarterTurns = 0;
    /// As in "h264, aac".
    std::string codecs = {};
};

/// Reads only the head of a video or a sound. Throws Error with the cause if it is neither.
[[nodiscard]] MediaFacts probeMedia(const std::filesystem::path& file);

/// When the first frame after `time` is due, or empty if there is none. It decodes no more than probeMedia().
/// Throws Error and Cancelled.
[[nodiscard]] std::optional<MediaTime> frameAfter(const std::filesystem::path& file, MediaTime time,
                                                  const Progress& progress = {});

/// Reads all of it, and decodes key frames throughout. Throws Error with the place if it is cut short or
/// damaged.
MediaFacts checkMedia(const std::filesystem::path& file, const Progress& progress = {});

} // namespace frisson
