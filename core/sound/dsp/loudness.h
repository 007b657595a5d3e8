#pragma once

#include "core/sound/audio.h"

#include <memory>
#include <optional>

namespace frisson {

/// Measures the integrated loudness (EBU R 128) of a sound, block by block.
class LoudnessMeter {
public:
    LoudnessMeter(int channels, int rate);
    ~LoudnessMeter();
    LoudnessMeter(const LoudnessMeter&) = delete;
    LoudnessMeter& operator=(const LoudnessMeter&) = delete;

    /// Adds interleaved samples.
    void add(std::span<const float> samples);
    void add(std::span<const StereoSample> samples);

    /// Returns the loudness in LUFS. Empty for silence, and below a sample rate of about 4 kHz. A sound
    /// shorter than the standard's 0.4 s is padded with silence.
    [[nodiscard]] std::optional<double> finish();

private:
    /// libebur128's meter, and a count of frames.
    struct State;
    std::unique_ptr<State> state_;
};

/// Returns the integrated loudness of a sound in memory, in LUFS. Empty for silence.
[[nodiscard]] std::optional<double> integratedLoudness(const Audio& audio);

[[nodiscard]] float peakOf(const Audio& audio);
void amplify(Audio& audio, float gain);

/// Returns whether a sound with this peak is inaudible (below -70 dBFS).
[[nodiscard]] inline bool isSilence(float peak) {
    return peak < gainOfDecibels(-70);
}

} // namespace frisson
