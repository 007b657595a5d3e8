#pragma once

#include "core/base/progress.h"
#include "core/sound/effects/effect.h"
#include "core/sound/playback/stream.h"

namespace frisson {

/// The processor of one effect.
class EffectStage;

/// Applies a chain of effects to a stream. Playback, search and saving all use it. The chain must have no
/// reverse, which needs the whole sound: applyChain() and ReversedStream do that. Throws Error.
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

/// Returns the time that the chain takes to decay by 60 dB after its input ends. Echoes and reverbs count for
/// at most 20 s between two reverses. It opens impulse responses, and so throws Error.
[[nodiscard]] Seconds tailOf(const EffectChain& chain);
/// Returns how many times longer the chain makes a sound, without its tail.
[[nodiscard]] double timeScaleOf(const EffectChain& chain);

/// Throws Error if checkChain() does, or if an impulse response is unreadable, silent or too long.
void checkUsable(const EffectChain& chain);

/// Gives both channels their mean. A treated mono sound is saved in mono, and so must be heard and measured
/// in mono.
void foldToMono(std::span<StereoSample> samples);

/// Returns the audio with the effects and their tails. Throws Error and Cancelled.
[[nodiscard]] Audio applyChain(Audio audio, int rate, const EffectChain& chain,
                               const Progress& progress = {});

} // namespace frisson
