#include "core/sound/effects/effect_rack.h"

#include "core/base/error.h"
#include "core/sound/dsp/filter.h"
#include "core/sound/effects/stages.h"

#include <algorithm>
#include <utility>

namespace frisson {
namespace {

/// A four-pole filter, which is a Butterworth filter when the resonance is 0.
class PassFilter : public EffectStage {
public:
    PassFilter(Pass pass, int rate) : rate_(rate), filters_(4, Filter(pass, 0.1, 0.5412)) {}

    void tune(std::span<const double> values) override {
        for (std::size_t index = 0; index < filters_.size(); ++index) {
            filters_[index].tune(values[0] / rate_, index < 2 ? 0.5412 : 1.3066 * std::pow(8, values[1]));
        }
    }

    void render(const Stream& input, std::span<StereoSample> block) override {
        input(block);
        for (StereoSample& sample : block) {
            sample = {filters_[2](filters_[0](sample.left)), filters_[3](filters_[1](sample.right))};
        }
    }

private:
    int rate_;
    std::vector<Filter> filters_;
};

std::unique_ptr<EffectStage> makeStage(const Effect& effect, int rate) {
    switch (effect.kind) {
    case EffectKind::Reverb:
        return makeReverb(rate);
    case EffectKind::Echo:
        return makeEcho(rate);
    case EffectKind::Chorus:
        return makeChorus(rate);
    case EffectKind::Flanger:
        return makeFlanger(rate);
    case EffectKind::LowPass:
        return std::make_unique<PassFilter>(Pass::Low, rate);
    case EffectKind::HighPass:
        return std::make_unique<PassFilter>(Pass::High, rate);
    case EffectKind::Reverse:
        throw std::logic_error("a stream cannot be reversed");
    case EffectKind::Varispeed:
        return makeVarispeed();
    case EffectKind::Stretch:
        return makeStretch(rate);
    case EffectKind::Distortion:
        return makeDistortion(rate);
    case EffectKind::Convolution:
        return makeConvolution(rate, effect.file);
    case EffectKind::PitchShift:
        break;
    }
    return makePitchShift(rate);
}

/// Returns the tail of one effect in seconds, apart from an impulse response.
double ringingOf(const Effect& effect) {
    const auto repeats = [](double feedback) { return feedback > 0.001 ? 1 - 3 / std::log10(feedback) : 1; };
    switch (effect.kind) {
    case EffectKind::Reverb:
        return 0.1 + effect.values[0];
    case EffectKind::Echo:
        return effect.values[0] * repeats(effect.values[1]);
    case EffectKind::Flanger:
        return 0.006 * repeats(effect.values[2]);
    case EffectKind::Chorus:
    case EffectKind::LowPass:
    case EffectKind::HighPass:
    case EffectKind::PitchShift:
        return 0.1;
    default:
        return 0;
    }
}

} // namespace

EffectRack::EffectRack(Stream input, int rate, const EffectChain& chain)
    : input_(std::move(input)), rate_(rate) {
    setChain(chain);
}

EffectRack::~EffectRack() = default;

void EffectRack::setChain(const EffectChain& chain) {
    stages_.resize(chain.size());
    for (std::size_t place = 0; place < chain.size(); ++place) {
        if (place >= chain_.size() || chain_[place].kind != chain[place].kind ||
            chain_[place].file != chain[place].file) {
            stages_[place] = makeStage(chain[place], rate_);
        }
        stages_[place]->tune(chain[place].values);
    }
    chain_ = chain;
}

void EffectRack::renderThrough(std::size_t stages, std::span<StereoSample> block) {
    if (stages == 0) {
        input_(block);
        return;
    }
    stages_[stages - 1]->render(
        [this, stages](std::span<StereoSample> part) { renderThrough(stages - 1, part); }, block);
}

Seconds tailOf(const EffectChain& chain) {
    constexpr double longestRinging = 20;
    double ringing = 0;
    double whole = 0;
    for (const Effect& effect : chain) {
        ringing = std::min(longestRinging, ringing * timeScaleOf(effect) + ringingOf(effect));
        whole *= timeScaleOf(effect);
        if (effect.kind == EffectKind::Convolution) {
            whole +=
                std::min(FileStream(effect.file).duration().value_or(maxImpulseResponse), maxImpulseResponse)
                    .count();
        } else if (effect.kind == EffectKind::Reverse) {
            whole += std::exchange(ringing, 0);
        }
    }
    return Seconds(whole + ringing);
}

double timeScaleOf(const EffectChain& chain) {
    double scale = 1;
    for (const Effect& effect : chain) {
        scale *= timeScaleOf(effect);
    }
    return scale;
}

void checkUsable(const EffectChain& chain) {
    checkChain(chain);
    for (const Effect& effect : chain) {
        if (effect.kind == EffectKind::Convolution) {
            std::ignore = makeConvolution(sampleRate, effect.file);
        }
    }
}

void foldToMono(std::span<StereoSample> samples) {
    for (StereoSample& sample : samples) {
        sample.left = sample.right = (sample.left + sample.right) / 2;
    }
}

Audio applyChain(Audio audio, int rate, const EffectChain& chain, const Progress& progress) {
    constexpr std::size_t blockSamples = 4096;
    checkChain(chain);
    for (auto first = chain.begin(); first != chain.end();) {
        if (first->kind == EffectKind::Reverse) {
            std::ranges::reverse(audio);
            ++first;
            continue;
        }
        const auto end = std::ranges::find(first, chain.end(), EffectKind::Reverse, &Effect::kind);
        const EffectChain part(std::exchange(first, end), end);
        const auto frames = static_cast<std::size_t>(std::llround(
            static_cast<double>(audio.size()) * timeScaleOf(part) + tailOf(part).count() * rate));
        Audio treated(std::max<std::size_t>(frames, 1));
        EffectRack rack(streamOf(audio), rate, part);
        for (std::size_t done = 0; done < frames; done += blockSamples) {
            progress.report(static_cast<double>(done) / static_cast<double>(frames));
            rack.render(std::span(treated).subspan(done, std::min(blockSamples, frames - done)));
        }
        audio = std::move(treated);
    }
    return audio;
}

} // namespace frisson
