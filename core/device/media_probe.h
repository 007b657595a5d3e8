#pragma once

#include "core/base/progress.h"
#include "core/device/tone_mapping.h"
#include "core/trace/trace.h"

#include <array>
#include <filesystem>
#include <vector>

namespace frisson {

/// The properties of a video or sound file.
struct MediaInfo {
    MediaTime duration{};
    bool hasPicture = false;
    /// The width of a pixel over its height.
    double pixelAspect = 1;
    /// The rotation and mirroring as a matrix {a, b, c, d}: a pixel at x, y goes to ax + cy, bx + dy. Each
    /// element is -1, 0 or 1.
    std::array<int, 4> orientation{1, 0, 0, 1};
    /// Whether the picture is standard or one of the kinds of HDR.
    DynamicRange dynamicRange = DynamicRange::Standard;
    /// The title of each audio track, which may be empty.
    std::vector<std::string> soundTracks = {};
    /// The codecs' names, such as "h264, aac".
    std::string codecs = {};
    /// When the file says that it was created. Empty if it does not say.
    std::optional<WallTime> created = std::nullopt;
};

/// Reads only the header of a video or a sound, unless that states no length. Throws Error with the cause if
/// the file is neither.
[[nodiscard]] MediaInfo probeMedia(const std::filesystem::path& file);

/// Returns how much of the stated `duration` the file holds, which is less if it is truncated. It decodes
/// nothing. Throws Error and Cancelled.
[[nodiscard]] MediaTime playableLengthOf(const std::filesystem::path& file, MediaTime duration,
                                         const Progress& progress = {});

/// Reads the whole file, and decodes key frames throughout. Throws Error with the time of the fault if it is
/// truncated or damaged.
MediaInfo checkMedia(const std::filesystem::path& file, const Progress& progress = {});

} // namespace frisson
