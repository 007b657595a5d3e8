#include "core/sound/playback/mixer.h"

#include <algorithm>
#include <utility>

namespace frisson {

Mixer::Mixer(const MixerSounds& sounds, Feeding feeding) : layers_(sounds.sources, sounds.hrtf) {
    voices_.reserve(sounds.beds.size());
    for (const SharedSound& bed : sounds.beds) {
        voices_.push_back({LoopPlayhead(bed)});
        streams_.push_back(&voices_.back().loop);
    }
    for (LoopPlayhead& loop : layers_.loops()) {
        streams_.push_back(&loop);
    }
    std::erase_if(streams_, [](const LoopPlayhead* loop) { return !loop->isStreamed(); });
    if (feeding == Feeding::ByThread && !streams_.empty()) {
        feeder_ = std::jthread([this](const std::stop_token& stop) { feedUntilStopped(stop); });
    }
}

void Mixer::feed() {
    for (LoopPlayhead* loop : streams_) {
        loop->feed();
    }
}

void Mixer::feedUntilStopped(const std::stop_token& stop) {
    while (!stop.stop_requested()) {
        try {
            feed();
        } catch (const std::exception&) {
            continue; // That loop falls silent, which streamUnderruns() shows. The others go on.
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
    }
}

int Mixer::streamUnderruns() const noexcept {
    int count = 0;
    for (const LoopPlayhead* loop : streams_) {
        count += loop->underruns();
    }
    return count;
}

void Mixer::setLayers(const LayerMix& mix) noexcept {
    layers_.apply(mix);
    reverb_ = mix.reverb;
}

void Mixer::setAudibleBuses(std::bitset<buses> audible) noexcept {
    for (std::size_t index = 0; index < buses_.size(); ++index) {
        Bus& bus = buses_[index];
        bus.targetGain = audible[index] ? 1 : 0;
        bus.gain = samplesRendered_ == 0 ? bus.targetGain : bus.gain;
    }
}

void Mixer::silenceAll() noexcept {
    for (Voice& voice : voices_) {
        voice.targetGain = voice.targetMuffledGain = 0;
    }
}

void Mixer::renderWith(std::span<StereoSample> block, const Stems* stems) noexcept {
    std::ranges::fill(block, StereoSample{});
    for (Voice& voice : voices_) {
        add(voice, block);
    }
    for (OneShotVoice& shot : oneShots_) {
        add(shot, block);
    }
    for (std::size_t at = 0; at < block.size(); ++at, ++samplesRendered_) {
        const auto parts = nextOfBuses(block[at]);
        block[at] = limiter_(parts[0] + parts[1] + parts[2] + parts[3]);
        for (std::size_t bus = 0; stems != nullptr && bus < buses; ++bus) {
            StereoSample& delayed = buses_[bus].delayed[samplesRendered_ % Limiter::delaySamples];
            (*stems)[bus][at] = std::exchange(delayed, parts[bus]) * limiter_.gain();
        }
    }
}

std::array<StereoSample, Mixer::buses> Mixer::nextOfBuses(StereoSample beds) noexcept {
    constexpr float glide = 1.0F / (0.04F * sampleRate);
    constexpr float bedsToReverb = 0.5F; // A bed has been recorded with a room of its own.
    // The layers are rendered in blocks of their own, so that the output does not depend on the device's.
    const std::size_t at = samplesRendered_ % LayerBlock::size;
    if (at == 0) {
        layerBlocks_ = layers_.render();
        for (Bus& bus : buses_) {
            bus.reverb.glideTo(reverb_, LayerBlock::size);
        }
    }
    std::array<StereoSample, buses> parts;
    for (std::size_t index = 0; index < buses; ++index) {
        Bus& bus = buses_[index];
        if (bus.gain != bus.targetGain) {
            bus.gain = std::clamp(bus.targetGain, bus.gain - glide, bus.gain + glide);
        }
        const StereoSample direct = index == 0 ? beds : layerBlocks_[index - 1].direct[at];
        const float toReverb =
            index == 0 ? (beds.left + beds.right) / 2 * bedsToReverb : layerBlocks_[index - 1].toReverb[at];
        parts[index] = (direct + bus.reverb(toReverb)) * bus.gain;
    }
    return parts;
}

void Mixer::add(Voice& voice, std::span<StereoSample> block) noexcept {
    constexpr float glide = 1.0F / (0.04F * sampleRate);
    constexpr float floorBrightness = 0.05F; // Each filter cuts off at about 400 Hz.
    for (std::size_t at = 0; at < block.size() && !voice.loop.isSilent() &&
                             (voice.gain + voice.targetGain > 0 || voice.isMuffled());
         ++at) {
        const StereoSample clear = voice.loop.next();
        voice.gain = std::clamp(voice.targetGain, voice.gain - glide, voice.gain + glide);
        block[at] = block[at] + clear * voice.gain;
        if (voice.isMuffled()) {
            voice.muffledGain =
                std::clamp(voice.targetMuffledGain, voice.muffledGain - glide, voice.muffledGain + glide);
            // The offset keeps the filters away from denormal numbers, which are slow.
            StereoSample sample = clear + StereoSample{1e-20F, 1e-20F};
            for (StereoSample& state : voice.lowPassState) {
                sample = state = state * (1 - floorBrightness) + sample * floorBrightness;
            }
            block[at] = block[at] + sample * voice.muffledGain;
        }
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
