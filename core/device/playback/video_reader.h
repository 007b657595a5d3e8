#pragma once

#include "core/base/progress.h"
#include "core/device/tone_mapping.h"
#include "core/geometry/grid.h"
#include "core/trace/trace.h"

#include <filesystem>
#include <memory>
#include <optional>
#include <vector>

namespace frisson {

/// A picture in 32-bit 0xffRRGGBB pixels.
struct VideoPicture {
    Size size;
    /// The number of pixels from one row to the next, which is more than the width.
    int stride = 0;
    std::vector<std::uint32_t> pixels;
};

/// Finds the frame of a video that is due at any time. Use it from one thread at a time.
class VideoReader {
public:
    /// Throws Error, with the file and the cause, if not even one frame can be decoded.
    explicit VideoReader(const std::filesystem::path& file);
    ~VideoReader();
    VideoReader(const VideoReader&) = delete;
    VideoReader& operator=(const VideoReader&) = delete;

    /// Moves to the last frame that is due at `time`, or to the first frame if none is due yet. Returns that
    /// frame's time. Throws Error and Cancelled.
    MediaTime moveTo(MediaTime time, const Progress& progress = {});

    /// Returns the time of the frame after the current one, if there is one.
    [[nodiscard]] std::optional<MediaTime> nextFrameTime() const;

    /// Returns the size of the current frame as it is stored, before pixel aspect and rotation.
    [[nodiscard]] Size frameSize() const;
    /// Converts the current frame to sRGB, at the given size. Throws Error.
    [[nodiscard]] VideoPicture picture(Size size, DynamicRange range);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace frisson
