#pragma once

#include "core/sound/limiter.h"

#include <memory>

namespace frisson {

/// Audio whose end runs into its start. Null stands for silence.
using Loop = std::shared_ptr<const Audio>;

/// The one mixer that playing and exporting go through: looping voices, each with a gain, into a limiter.
/// Once it is made, nothing in it allocates or locks. Use it from the audio thread alone.
class Mixer : public AudioSource {
public:
    /// One voice for each, silent to begin with.
    explicit Mixer(std::vector<Loop> loops);

    /// The voice glides there within 40 ms, so that no change clicks. A silent voice waits where it stopped.
    void setGain(int voice, float gain) noexcept { voices_[voice].wantedGain = gain; }
    void silenceAll() noexcept;
    void render(std::span<StereoSample> block) noexcept override;

private:
    struct Voice {
        Loop loop;
        std::size_t place = 0;
        float gain = 0;
        float wantedGain = 0;
    };

    std::vector<Voice> voices_;
    Limiter limiter_;
};

} // namespace frisson
