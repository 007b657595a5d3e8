#pragma once

#include "core/base/ffmpeg.h"
#include "core/trace/trace.h"

namespace frisson::libav {

/// Opens a clip (a video or sound file) with FFmpeg. Throws Error with the cause if the file is neither.
[[nodiscard]] Container openClip(const std::filesystem::path& file);

/// Returns the best stream of that type, or null. Cover art does not count as video.
[[nodiscard]] AVStream* bestStreamOf(AVFormatContext& container, AVMediaType type);

/// Converts a timestamp of the stream to the time since the start of the clip, which may be negative.
[[nodiscard]] MediaTime timeInClip(const AVFormatContext& container, const AVStream& stream,
                                   std::int64_t timestamp);

/// Seeks to a key frame at or before `time`, as far as the file's index can tell. Returns false on failure.
bool seekBefore(AVFormatContext& container, const AVStream& stream, MediaTime time);

} // namespace frisson::libav
