#include "core/sound/playback/mixer.h"

#include <algorithm>

namespace frisson {

Mixer::Mixer(std::vector<Loop> loops) {
    for (Loop& loop : loops) {
        voices_.push_back({loop && !loop->empty() ? std::move(loop) : nullptr});
    }
}

void Mixer::silenceAll() noexcept {
    for (Voice& voice : voices_) {
        voice.targetGain = voice.targetMuffledGain = 0;
    }
}

void Mixer::render(std::span<StereoSample> block) noexcept {
    constexpr float glide = 1.0F / (0.04F * sampleRate);
    constexpr float floorBrightness = 0.05F; // Each filter cuts off at about 400 Hz.
    std::ranges::fill(block, StereoSample{});
    for (Voice& voice : voices_) {
        for (std::size_t at = 0;
             at < block.size() && voice.loop && (voice.gain + voice.targetGain > 0 || voice.isMuffled());
             ++at) {
            voice.gain = std::clamp(voice.targetGain, voice.gain - glide, voice.gain + glide);
            block[at] = block[at] + (*voice.loop)[voice.place] * voice.gain;
            if (voice.isMuffled()) {
                voice.muffledGain =
                    std::clamp(voice.targetMuffledGain, voice.muffledGain - glide, voice.muffledGain + glide);
                // The offset keeps the filters away from denormal numbers, which are slow.
                StereoSample sample = (*voice.loop)[voice.place] + StereoSample{1e-20F, 1e-20F};
                for (StereoSample& state : voice.lowPassState) {
                    sample = state = state * (1 - floorBrightness) + sample * floorBrightness;
                }
                block[at] = block[at] + sample * voice.muffledGain;
            }
            voice.place = voice.place + 1 == voice.loop->size() ? 0 : voice.place + 1;
        }
    }
    for (OneShotVoice& shot : oneShots_) {
        add(shot, block);
    }
    for (StereoSample& sample : block) {
        sample = limiter_(sample);
    }
}

void Mixer::add(OneShotVoice& shot, std::span<StereoSample> block) noexcept {
    constexpr float glide = 1.0F / (0.02F * sampleRate);
    const std::size_t count = std::min(block.size(), shot.remaining.size());
    Spatialisation& now = shot.spatialisation;
    for (std::size_t at = 0; at < count; ++at) {
        now = {std::lerp(now.left, shot.target.left, glide), std::lerp(now.right, shot.target.right, glide),
               std::lerp(now.brightness, shot.target.brightness, glide)};
        StereoSample sample = shot.remaining[at];
        for (StereoSample& lowPassState : shot.lowPassState) {
            sample = lowPassState = lowPassState * (1 - now.brightness) + sample * now.brightness;
        }
        block[at] = block[at] + StereoSample{sample.left * now.left, sample.right * now.right};
    }
    shot.remaining = shot.remaining.subspan(count);
}

} // namespace frisson
