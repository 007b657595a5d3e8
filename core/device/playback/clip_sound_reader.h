#pragma once

#include "core/sound/audio.h"
#include "core/trace/trace.h"

#include <filesystem>
#include <memory>

namespace frisson {

/// Reads the sound of a clip (a video or sound file) in stereo at the audio engine's sample rate, by the
/// file's timestamps, so that it stays in step with the picture. Where the track has not begun, has a gap or
/// has ended, it gives silence.
class ClipSoundReader {
public:
    /// Throws Error.
    ClipSoundReader(const std::filesystem::path& file, MediaTime from);
    ~ClipSoundReader();
    ClipSoundReader(const ClipSoundReader&) = delete;
    ClipSoundReader& operator=(const ClipSoundReader&) = delete;

    void read(std::span<StereoSample> block);

private:
    class Decoder;
    std::unique_ptr<Decoder> decoder_;
};

} // namespace frisson
