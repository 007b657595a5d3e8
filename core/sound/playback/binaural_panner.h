#pragma once

#include "core/sound/playback/hrtf.h"
#include "core/sound/playback/layer_mix.h"

namespace frisson {

/// A short run of one layer's sound, before its reverb.
struct LayerBlock {
    static constexpr int size = 64;
    using Mono = std::array<float, size>;

    std::array<StereoSample, size> direct = {};
    Mono toReverb = {};
};

/// Places one mono sound around the listener. Its gain, muffling and direction glide, so that neither a turn
/// nor a doorway clicks. It never allocates.
class BinauralPanner {
public:
    /// Sets where the sound should be. One that is silent takes its direction at once, and fades in.
    void aim(const SoundPlacement& placement, const Hrtf& hrtf) noexcept;
    /// Like aim(), for a new sound that starts at its full gain.
    void start(const SoundPlacement& placement, const Hrtf& hrtf) noexcept;
    void fadeOut() noexcept { target_.gain = target_.reverbGain = 0; }
    [[nodiscard]] bool isAudible() const noexcept { return now_.gain + target_.gain > 0; }

    /// Adds the next samples of the sound to the block.
    void add(const LayerBlock::Mono& input, LayerBlock& block) noexcept;

private:
    /// The filters take a small step towards their target after this many samples.
    static constexpr int stepSamples = 16;
    static constexpr int delayHistory = EarFilters::maxDelay + 2;

    /// Appends the input to `muffled_`, with its gain and muffling.
    void muffle(const LayerBlock::Mono& input, LayerBlock& block) noexcept;
    /// Filters one step of `muffled_` for an ear, whose delay moves from one value to the other.
    void addEar(int ear, int first, float delayBefore, float delayAfter, LayerBlock& block) noexcept;

    SoundPlacement now_;
    SoundPlacement target_;
    EarFilters filters_;
    EarFilters targetFilters_;
    /// The states of two one-pole low-pass filters in series.
    std::array<float, 2> lowPassState_ = {};
    /// Each holds the end of the previous block, followed by this one.
    std::array<float, delayHistory + LayerBlock::size> muffled_ = {};
    std::array<std::array<float, EarFilters::taps + LayerBlock::size>, 2> delayed_ = {};
};

} // namespace frisson
