#pragma once

#include "core/sound/playback/binaural_panner.h"
#include "core/sound/playback/loop_stream.h"

namespace frisson {

/// The part of the Mixer that plays a LayerMix. After construction it never allocates.
class LayerVoices {
public:
    /// Creates a silent voice for each source. If `hrtf` is null, a sphere stands in for the head.
    LayerVoices(const std::vector<SharedSound>& sources, std::shared_ptr<const Hrtf> hrtf);

    void apply(const LayerMix& mix) noexcept;
    /// Returns the next block of the details, the sources and the stingers.
    [[nodiscard]] std::array<LayerBlock, 3> render() noexcept;
    /// Returns the sources' loops, for feeding those that are streamed.
    [[nodiscard]] std::span<LoopPlayhead> loops() { return loops_; }

private:
    /// What a slot has left to play, and the LayerMix::Shot::serial that started it.
    struct Clip {
        std::span<const StereoSample> remaining;
        unsigned serial = 0;

        /// Starts the shot's clip if it is new, and returns whether it was.
        bool follow(const LayerMix::Shot& shot) noexcept;
        /// Returns up to a block of the next samples.
        std::span<const StereoSample> take() noexcept;
    };
    struct Detail {
        Clip clip;
        BinauralPanner panner;
        /// How many more blocks the filters ring for after the clip.
        int blocksToRing = 0;
    };
    struct Stinger {
        Clip clip;
        float gain = 0;
        float targetGain = 0;
    };

    std::shared_ptr<const Hrtf> hrtf_;
    std::vector<LoopPlayhead> loops_;
    /// Parallel to `loops_`.
    std::vector<BinauralPanner> panners_;
    /// The indices of the sources that are audible.
    std::vector<int> playing_;
    std::vector<Detail> details_;
    std::array<Stinger, LayerMix::slotCount> stingers_ = {};
};

} // namespace frisson
