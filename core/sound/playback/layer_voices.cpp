#include "core/sound/playback/layer_voices.h"

#include <algorithm>
#include <utility>

namespace frisson {

LayerVoices::LayerVoices(const std::vector<SharedSound>& sources, std::shared_ptr<const Hrtf> hrtf)
    : hrtf_(hrtf ? std::move(hrtf) : std::make_shared<const Hrtf>()), loops_(sources.begin(), sources.end()),
      panners_(sources.size()), details_(LayerMix::slotCount) {
    playing_.reserve(sources.size());
}

bool LayerVoices::Clip::follow(const LayerMix::Shot& shot) noexcept {
    if (shot.clip == nullptr || std::exchange(serial, shot.serial) == shot.serial) {
        return false;
    }
    remaining = *shot.clip;
    return true;
}

std::span<const StereoSample> LayerVoices::Clip::take() noexcept {
    const auto samples = remaining.first(std::min<std::size_t>(remaining.size(), LayerBlock::size));
    remaining = remaining.subspan(samples.size());
    return samples;
}

void LayerVoices::apply(const LayerMix& mix) noexcept {
    for (const int voice : playing_) {
        panners_[voice].fadeOut();
    }
    for (const auto& [voice, placement] : mix.sources) {
        if (placement.gain > 0 && !loops_[voice].isSilent()) {
            panners_[voice].aim(placement, *hrtf_);
            if (std::ranges::find(playing_, voice) == playing_.end()) {
                playing_.push_back(voice);
            }
        }
    }
    for (int slot = 0; slot < LayerMix::slotCount; ++slot) {
        Detail& detail = details_[slot];
        const SoundPlacement& placement = mix.details[slot].placement;
        if (detail.clip.follow(mix.details[slot])) {
            detail.panner.start(placement, *hrtf_);
            detail.blocksToRing = 4;
        } else if (placement.gain == 0) {
            detail.panner.fadeOut();
        } else if (detail.blocksToRing > 0) {
            detail.panner.aim(placement, *hrtf_);
        }
        Stinger& stinger = stingers_[slot];
        stinger.targetGain = mix.stingers[slot].placement.gain;
        if (stinger.clip.follow(mix.stingers[slot])) {
            stinger.gain = stinger.targetGain;
        }
    }
}

std::array<LayerBlock, 3> LayerVoices::render() noexcept {
    constexpr float glide = 1.0F / (0.04F * sampleRate);
    constexpr float stingerToReverb = 0.6F;
    const auto mid = [](StereoSample sample) { return (sample.left + sample.right) / 2; };
    std::array<LayerBlock, 3> blocks{};
    auto& [details, sources, stingers] = blocks;
    for (Detail& detail : details_) {
        if (detail.blocksToRing > 0) {
            LayerBlock::Mono input{};
            std::ranges::transform(detail.clip.take(), input.begin(), mid);
            detail.panner.add(input, details);
            detail.blocksToRing -= detail.clip.remaining.empty() ? 1 : 0;
        }
    }
    for (const int voice : playing_) {
        LayerBlock::Mono input{};
        std::ranges::generate(input, [&] { return mid(loops_[voice].next()); });
        panners_[voice].add(input, sources);
    }
    std::erase_if(playing_, [this](int voice) { return !panners_[voice].isAudible(); });
    for (Stinger& stinger : stingers_) {
        const auto samples = stinger.clip.take();
        for (std::size_t at = 0; at < samples.size(); ++at) {
            stinger.gain = std::clamp(stinger.targetGain, stinger.gain - glide, stinger.gain + glide);
            stingers.direct[at] = stingers.direct[at] + samples[at] * stinger.gain;
            stingers.toReverb[at] += mid(samples[at]) * stinger.gain * stingerToReverb;
        }
    }
    return blocks;
}

} // namespace frisson
