#pragma once

#include "core/sound/audio.h"

#include <memory>

namespace frisson {

/// Plays a source on the default sound device, through PortAudio, for as long as it lives.
/// Making and destroying one can each take a good part of a second, and may happen on any thread.
class AudioOutput {
public:
    /// Throws Error, with the cause, if there is no device or it will not open.
    explicit AudioOutput(std::shared_ptr<AudioSource> source);
    ~AudioOutput();
    AudioOutput(const AudioOutput&) = delete;
    AudioOutput& operator=(const AudioOutput&) = delete;

    /// Looks for a device without opening it.
    [[nodiscard]] static bool hasDevice();

private:
    std::shared_ptr<AudioSource> source_;
    void* stream_ = nullptr;
};

} // namespace frisson
