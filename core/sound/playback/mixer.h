#pragma once

#include "core/sound/dsp/limiter.h"

#include <memory>

namespace frisson {

/// Audio that loops seamlessly. Null stands for silence.
using Loop = std::shared_ptr<const Audio>;

/// The mixer for both playback and export. It sums looping voices, each with a gain, and spatialised one-shot
/// sounds, and then applies a limiter. After construction it never allocates or locks. Use it only from the
/// audio thread.
class Mixer : public AudioSource {
public:
    /// Creates one voice for each loop. All voices start silent.
    explicit Mixer(std::vector<Loop> loops);

    /// Ramps the voice to this gain within 40 ms, to avoid clicks. A silent voice is paused.
    void setGain(int voice, float gain) noexcept { voices_[voice].targetGain = gain; }
    /// Like setGain(), for a second copy of the voice that is muffled as if through a floor.
    void setMuffledGain(int voice, float gain) noexcept { voices_[voice].targetMuffledGain = gain; }
    /// Fades out all looping voices.
    void silenceAll() noexcept;

    /// The number of one-shot sounds that can play at once.
    static constexpr int oneShotSlots = 16;
    /// The channel gains and the muffling of a one-shot sound.
    struct Spatialisation {
        float left = 0;
        float right = 0;
        /// The low-pass coefficient: 1 leaves the sound as it is, and about 0.05 is as if through a wall.
        float brightness = 1;
    };
    /// Starts the clip as a one-shot, replacing what the slot was playing. The clip must outlive its
    /// playback.
    void fire(int slot, const Audio& clip) noexcept {
        oneShots_[slot] = {clip, oneShots_[slot].target, oneShots_[slot].target};
    }
    /// Sets a slot's gains and muffling. A sound that is playing ramps to them.
    void place(int slot, Spatialisation spatialisation) noexcept { oneShots_[slot].target = spatialisation; }
    void render(std::span<StereoSample> block) noexcept override;

private:
    struct Voice {
        Loop loop;
        /// The index of the next sample in the loop.
        std::size_t place = 0;
        float gain = 0;
        float targetGain = 0;
        float muffledGain = 0;
        float targetMuffledGain = 0;
        /// The states of the two one-pole low-pass filters that muffle it.
        std::array<StereoSample, 2> lowPassState = {};

        [[nodiscard]] bool isMuffled() const { return muffledGain + targetMuffledGain > 0; }
    };

    struct OneShotVoice {
        std::span<const StereoSample> remaining;
        /// The current setting, which ramps towards `target`.
        Spatialisation spatialisation;
        Spatialisation target;
        /// The states of two one-pole low-pass filters in series.
        std::array<StereoSample, 2> lowPassState = {};
    };

    /// Mixes the one-shot's next samples into the block.
    static void add(OneShotVoice& shot, std::span<StereoSample> block) noexcept;

    std::vector<Voice> voices_;
    std::array<OneShotVoice, oneShotSlots> oneShots_ = {};
    Limiter limiter_;
};

} // namespace frisson
