#pragma once

#include "core/sound/effects/effect.h"
#include "core/sound/playback/stream.h"

namespace frisson {

/// The processor of one effect.
class EffectStage;

/// Applies a chain of effects to a stream. Playback, search and saving all use it.
class EffectRack {
public:
    EffectRack(Stream input, int rate, const EffectChain& chain);
    ~EffectRack();
    EffectRack(const EffectRack&) = delete;
    EffectRack& operator=(const EffectRack&) = delete;

    /// Replaces the chain. An effect that keeps its position also keeps its state, so its tail continues.
    void setChain(const EffectChain& chain);
    void render(std::span<StereoSample> block) { renderThrough(stages_.size(), block); }

private:
    /// Renders the input through the first `stages` effects.
    void renderThrough(std::size_t stages, std::span<StereoSample> block);

    Stream input_;
    int rate_;
    EffectChain chain_;
    std::vector<std::unique_ptr<EffectStage>> stages_;
};

/// Returns the time that the chain takes to decay by 60 dB after its input ends. At most 20 s.
[[nodiscard]] Seconds tailOf(const EffectChain& chain);

} // namespace frisson
