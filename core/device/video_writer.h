#pragma once

#include "core/drawing/png.h"
#include "core/sound/audio.h"

#include <filesystem>
#include <memory>

namespace frisson {

/// Writes an MP4 of H.264 and AAC, through FFmpeg's libraries. An existing file is replaced only on finish().
/// The same pictures and sound produce the same bytes. Throws Error.
class VideoWriter {
public:
    static constexpr int framesPerSecond = 30;

    /// The width and height must be even.
    VideoWriter(const std::filesystem::path& file, Size size);
    ~VideoWriter();
    VideoWriter(const VideoWriter&) = delete;
    VideoWriter& operator=(const VideoWriter&) = delete;

    void addPicture(const Pixels& picture);
    void addSound(std::span<const StereoSample> samples);
    void finish();

private:
    /// The FFmpeg encoders and the output file.
    class Encoding;

    std::unique_ptr<Encoding> encoding_;
};

} // namespace frisson
