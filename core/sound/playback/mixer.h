#pragma once

#include "core/sound/dsp/limiter.h"
#include "core/sound/playback/layer_voices.h"

#include <bitset>
#include <thread>

namespace frisson {

/// The loops that a Mixer has a voice for, and the head that it hears them with.
struct MixerSounds {
    /// Stereo background loops.
    std::vector<SharedSound> beds = {};
    /// Loops that stand at a place.
    std::vector<SharedSound> sources = {};
    std::shared_ptr<const Hrtf> hrtf = nullptr;
};

/// Who reads the files of streamed loops.
enum class Feeding {
    /// A thread of the mixer's own, for playing in real time.
    ByThread,
    /// Whoever renders, through Mixer::feed(), so that the result does not depend on timing.
    ByCaller
};

/// The mixer for playback and export. It has four buses, each with its own reverb: beds and the game's
/// panned one-shots, details, sources and stingers (see LayerMix). It sums them and applies a limiter. After
/// construction only feed() allocates, locks or reads a file. Use it only from the audio thread.
class Mixer : public AudioSource {
public:
    static constexpr int buses = 4;
    /// A block for each bus.
    using Stems = std::array<std::span<StereoSample>, buses>;

    /// All voices start silent.
    explicit Mixer(const MixerSounds& sounds, Feeding feeding = Feeding::ByThread);

    /// Ramps the bed to this gain within 40 ms, to avoid clicks. A silent voice is paused.
    void setGain(int voice, float gain) noexcept { voices_[voice].targetGain = gain; }
    /// Like setGain(), for a second copy of the voice that is muffled as if through a floor.
    void setMuffledGain(int voice, float gain) noexcept { voices_[voice].targetMuffledGain = gain; }
    /// Fades out all beds.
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

    /// Sets the details, sources, stingers and reverb. It takes effect within LayerBlock::size samples.
    void setLayers(const LayerMix& mix) noexcept;
    /// Fades buses in or out within 40 ms, or at once if nothing has been rendered. Their sounds play on.
    void setAudibleBuses(std::bitset<buses> audible) noexcept;

    void render(std::span<StereoSample> block) noexcept override { renderWith(block, nullptr); }
    /// Also renders each bus with the limiter's gain and delay, so that the stems add up to the block. Use it
    /// for all blocks or for none.
    void render(std::span<StereoSample> block, const Stems& stems) noexcept { renderWith(block, &stems); }

    /// With Feeding::ByCaller, call it before every second that is rendered, or more often. Throws Error.
    void feed();
    /// Returns how often a streamed loop had nothing to play. Any thread may call it.
    [[nodiscard]] int streamUnderruns() const noexcept;

private:
    struct Voice {
        LoopPlayhead loop;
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

    struct Bus {
        RoomReverb reverb;
        float gain = 1;
        float targetGain = 1;
        /// The latest samples, which wait for the limiter's gain.
        std::array<StereoSample, Limiter::delaySamples> delayed = {};
    };

    /// These mix a voice's next samples into the block.
    static void add(Voice& voice, std::span<StereoSample> block) noexcept;
    static void add(OneShotVoice& shot, std::span<StereoSample> block) noexcept;
    void renderWith(std::span<StereoSample> block, const Stems* stems) noexcept;
    /// Returns the next sample of each bus, given the first bus without its reverb.
    std::array<StereoSample, buses> nextOfBuses(StereoSample beds) noexcept;
    void feedUntilStopped(const std::stop_token& stop);

    std::vector<Voice> voices_;
    std::array<OneShotVoice, oneShotSlots> oneShots_ = {};
    LayerVoices layers_;
    /// The current block of `layers_`.
    std::array<LayerBlock, buses - 1> layerBlocks_ = {};
    ReverbSettings reverb_;
    std::array<Bus, buses> buses_;
    Limiter limiter_;
    std::size_t samplesRendered_ = 0;
    std::vector<LoopPlayhead*> streams_;
    /// It comes last, so that it stops before the loops are destroyed.
    std::jthread feeder_;
};

} // namespace frisson
