#pragma once

#include "core/drawing/png.h"
#include "core/sound/audio.h"

#include <chrono>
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
    /// Writes a small file for browsers, on all cores, in which each picture has its own time. An empty size
    /// is for sound alone.
    struct ForBrowsers {
        bool hasSound = true;
    };
    VideoWriter(const std::filesystem::path& file, Size size, ForBrowsers options);
    ~VideoWriter();
    VideoWriter(const VideoWriter&) = delete;
    VideoWriter& operator=(const VideoWriter&) = delete;

    void addPicture(const Pixels& picture);
    /// Adds a picture that is shown from `time` until `end`, to a file for browsers.
    void addPicture(const Pixels& picture, std::chrono::microseconds time, std::chrono::microseconds end);
    void addSound(std::span<const StereoSample> samples);
    void finish();

private:
    /// The FFmpeg encoders and the output file.
    class Encoding;

    std::unique_ptr<Encoding> encoding_;
};

} // namespace frisson
