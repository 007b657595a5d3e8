#pragma once

#include "core/sound/audio.h"

#include <array>

namespace frisson {

struct ReverbSettings {
    /// The time in seconds in which low frequencies decay by 60 dB (RT60).
    float decayTime = 1;
    /// The gain of the reverberation. At 1 it has about the energy of its input.
    float level = 0;
    /// The decay time of the highest frequencies, as a share of `decayTime`.
    float brightness = 0.4F;
};

/// A feedback delay network of eight lines. Its delays are fixed, so that it can
/// change from one room to another while it rings. After construction it never allocates.
class RoomReverb {
public:
    RoomReverb();

    /// Moves the settings towards `target` by what is due in that many samples. Call it every few
    /// milliseconds.
    void glideTo(const ReverbSettings& target, int samples) noexcept;

    /// Returns the reverberation alone. It is exactly 0, and costs nothing, once it has died away.
    StereoSample operator()(float input) noexcept {
        input *= inputGain_;
        if (input != 0) {
            samplesToRing_ = ringSamples_;
        }
        return samplesToRing_ > 0 ? ring(input) : StereoSample{};
    }

private:
    struct Delay {
        std::vector<float> samples;
        std::size_t place = 0;

        [[nodiscard]] float oldest() const { return samples[place]; }
        void push(float sample) {
            samples[place] = sample;
            place = place + 1 == samples.size() ? 0 : place + 1;
        }
    };
    struct Line {
        Delay delay;
        /// The loss of one round, as a one-pole low-pass filter.
        float gain = 0;
        float pole = 0;
        float state = 0;
    };

    StereoSample ring(float input) noexcept;
    void tune() noexcept;

    /// All-pass filters that thicken the echoes.
    std::array<Delay, 4> diffusers_;
    std::array<Line, 8> lines_;
    ReverbSettings settings_;
    /// What makes the energy of the response independent of the decay time.
    float normalisation_ = 0;
    float inputGain_ = 0;
    /// How long the network needs to fall silent, and what is left of that.
    int ringSamples_ = 0;
    int samplesToRing_ = 0;
};

} // namespace frisson
