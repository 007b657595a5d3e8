#include "core/sound/playback/binaural_panner.h"

#include <algorithm>

namespace frisson {

void BinauralPanner::aim(const SoundPlacement& placement, const Hrtf& hrtf) noexcept {
    if (now_.gain == 0) {
        start(placement, hrtf);
        now_.gain = now_.reverbGain = 0;
        return;
    }
    if (placement.azimuth != target_.azimuth || placement.elevation != target_.elevation) {
        targetFilters_ = hrtf.at(placement.azimuth, placement.elevation);
    }
    target_ = placement;
}

void BinauralPanner::start(const SoundPlacement& placement, const Hrtf& hrtf) noexcept {
    *this = {};
    now_ = target_ = placement;
    filters_ = targetFilters_ = hrtf.at(placement.azimuth, placement.elevation);
}

void BinauralPanner::muffle(const LayerBlock::Mono& input, LayerBlock& block) noexcept {
    constexpr float glide = LayerBlock::size / (0.04F * sampleRate);
    const SoundPlacement before = now_;
    now_.gain = std::lerp(now_.gain, target_.gain, glide);
    now_.reverbGain = std::lerp(now_.reverbGain, target_.reverbGain, glide);
    now_.brightness = std::lerp(now_.brightness, target_.brightness, glide / 2);
    if (target_.gain == 0 && now_.gain < 1e-5F) {
        now_.gain = now_.reverbGain = 0;
    }
    std::copy(muffled_.end() - delayHistory, muffled_.end(), muffled_.begin());
    auto [first, second] = lowPassState_;
    for (int at = 0; at < LayerBlock::size; ++at) {
        const float share = static_cast<float>(at + 1) / LayerBlock::size;
        const float brightness = before.brightness + (now_.brightness - before.brightness) * share;
        // The offset keeps the filters away from denormal numbers, which are slow.
        first = first * (1 - brightness) + (input[at] + 1e-12F) * brightness;
        second = second * (1 - brightness) + first * brightness;
        muffled_[delayHistory + at] = second * (before.gain + (now_.gain - before.gain) * share);
        block.toReverb[at] += second * (before.reverbGain + (now_.reverbGain - before.reverbGain) * share);
    }
    lowPassState_ = {first, second};
}

void BinauralPanner::addEar(int ear, int first, float delayBefore, float delayAfter,
                            LayerBlock& block) noexcept {
    float* const delayed = &delayed_[ear][EarFilters::taps + first];
    for (int at = 0; at < stepSamples; ++at) {
        const float delay =
            delayBefore + (delayAfter - delayBefore) * static_cast<float>(at + 1) / stepSamples;
        const auto whole = static_cast<int>(delay);
        const float* const later = &muffled_[delayHistory + first + at - whole];
        delayed[at] = later[0] + (later[-1] - later[0]) * (delay - static_cast<float>(whole));
    }
    std::array<float, stepSamples> sums{};
    for (int tap = 0; tap < EarFilters::taps; ++tap) {
        const float weight = filters_.responses[ear][tap];
#pragma GCC unroll 16
        for (int at = 0; at < stepSamples; ++at) {
            sums[at] += weight * delayed[at - tap];
        }
    }
    const auto channel = ear == 0 ? &StereoSample::left : &StereoSample::right;
    for (int at = 0; at < stepSamples; ++at) {
        block.direct[first + at].*channel += sums[at];
    }
}

void BinauralPanner::add(const LayerBlock::Mono& input, LayerBlock& block) noexcept {
    constexpr float glide = stepSamples / (0.025F * sampleRate);
    muffle(input, block);
    for (auto& history : delayed_) {
        std::copy(history.end() - EarFilters::taps, history.end(), history.begin());
    }
    for (int first = 0; first < LayerBlock::size; first += stepSamples) {
        const float before = filters_.rightDelay;
        filters_.blend(targetFilters_, glide);
        const float after = filters_.rightDelay;
        addEar(0, first, std::max(0.0F, -before), std::max(0.0F, -after), block);
        addEar(1, first, std::max(0.0F, before), std::max(0.0F, after), block);
    }
}

} // namespace frisson
