#pragma once

#include "core/sound/audio.h"

#include <atomic>
#include <memory>
#include <string>

namespace frisson {

struct AudioOutputOptions {
    /// One of AudioOutput::devices(). The default device is used if it is empty or absent.
    std::string device = {};
    /// The output latency to ask for. The default is generous, as generating levels may be keeping every core
    /// busy.
    Seconds latency{0.08};
};

/// Plays a source on a sound device, through PortAudio, for as long as it lives.
/// Making and destroying one can each take a good part of a second, and may happen on any thread.
class AudioOutput {
public:
    /// Throws Error, with the cause, if there is no device or it will not open.
    explicit AudioOutput(std::shared_ptr<AudioSource> source, const AudioOutputOptions& options = {});
    ~AudioOutput();
    AudioOutput(const AudioOutput&) = delete;
    AudioOutput& operator=(const AudioOutput&) = delete;

    /// Returns whether there is a default device, without opening it.
    [[nodiscard]] static bool hasDevice();
    /// Returns the names of the devices that can play in stereo.
    [[nodiscard]] static std::vector<std::string> devices();

    /// Returns the number of buffer underruns so far.
    [[nodiscard]] int underruns() const { return callbackData_.underruns; }
    /// Returns how long after it is rendered a sample is heard, by the sound system's estimate.
    [[nodiscard]] Seconds latency() const { return latency_; }

    /// The data that the audio callback uses.
    struct AudioCallbackData {
        std::shared_ptr<AudioSource> source;
        std::atomic<int> underruns = 0;
    };

private:
    AudioCallbackData callbackData_;
    /// PortAudio's PaStream.
    void* stream_ = nullptr;
    Seconds latency_{};
};

} // namespace frisson
