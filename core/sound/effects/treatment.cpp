#include "core/sound/effects/treatment.h"

#include "core/base/error.h"
#include "core/base/write_guard.h"
#include "core/sound/affect/descriptors.h"
#include "core/sound/dsp/limiter.h"
#include "core/sound/dsp/loudness.h"
#include "core/sound/effects/reversed_stream.h"
#include "core/sound/io/exact_copy.h"
#include "core/sound/io/sound_chunks.h"
#include "core/sound/io/wav_writer.h"

#include <algorithm>
#include <list>

namespace frisson {
namespace {

/// The excerpt is short, as a search renders it about a hundred times.
constexpr Seconds benchExcerpt{6};
constexpr double maxMakeUpGain = 40;

/// Measures loudness with a 40 dB boost, as the standard ignores everything below -70 LUFS.
class BoostedLoudnessMeter {
public:
    BoostedLoudnessMeter(int channels, int rate) : meter_(channels, rate) {}

    /// Adds interleaved samples.
    void add(std::span<const float> samples) {
        std::vector<float> lifted(samples.size());
        std::ranges::transform(samples, lifted.begin(), [gain = gainOfDecibels(maxMakeUpGain)](float sample) {
            return sample * gain;
        });
        meter_.add(lifted);
    }

    [[nodiscard]] std::optional<double> finish() {
        const auto lifted = meter_.finish();
        return lifted ? std::optional(*lifted - maxMakeUpGain) : std::nullopt;
    }

private:
    LoudnessMeter meter_;
};

std::optional<double> boostedLoudnessOf(const Audio& audio) {
    BoostedLoudnessMeter meter(2, sampleRate);
    meter.add({reinterpret_cast<const float*>(audio.data()), 2 * audio.size()});
    return meter.finish();
}

float makeUpGain(std::optional<double> plain, std::optional<double> treated) {
    return plain && treated ? gainOfDecibels(std::min(maxMakeUpGain, *plain - *treated)) : 1;
}

/// Runs a left and right pair of channels, or a single channel, through the chain.
class TreatedChannels {
public:
    TreatedChannels(const std::filesystem::path& source, const SoundProperties& properties, int first,
                    int count, const SplitChain& chain, const Progress& progress)
        : first_(first), count_(count), channels_(properties.channels),
          input_(source, properties.rate, chain.ahead, progress, selection()),
          rack_([this](std::span<StereoSample> block) { input_.read(block); }, properties.rate, chain.live) {}

    /// Writes its own channels of the interleaved frames. With a gain, the output is also limited, and so
    /// delayed by Limiter::delaySamples.
    void render(std::span<float> frames, std::optional<float> gain) {
        block_.resize(frames.size() / channels_);
        rack_.render(block_);
        for (std::size_t frame = 0; frame < block_.size(); ++frame) {
            StereoSample sample = block_[frame];
            if (count_ == 1) {
                sample.left = sample.right = (sample.left + sample.right) / 2;
            }
            sample = gain ? limiter_(sample * *gain) : sample;
            frames[frame * channels_ + first_] = sample.left;
            frames[frame * channels_ + first_ + count_ - 1] = sample.right;
        }
    }

private:
    [[nodiscard]] StereoDownmix selection() const {
        StereoDownmix fold(channels_);
        fold[first_].left = fold[first_ + count_ - 1].right = 1;
        return fold;
    }

    int first_;
    int count_;
    int channels_;
    ReversedStream input_;
    EffectRack rack_;
    Limiter limiter_;
    Audio block_;
};

constexpr std::int64_t treatedBlockFrames = 4096;

/// Runs `frames` frames of the file, padded with silence, through the chain. `take` gets them interleaved.
void renderFile(const std::filesystem::path& source, std::int64_t frames, const EffectChain& chain,
                std::optional<float> gain, const std::function<void(std::span<const float>)>& take,
                const Progress& progress) {
    const SoundReader reader(source);
    const StereoDownmix fold = reader.stereoDownmix();
    std::list<TreatedChannels> parts;
    for (int first = 0; first < std::ssize(fold);) {
        const bool isPair =
            first + 1 < std::ssize(fold) && fold[first].right == 0 && fold[first + 1].left == 0;
        parts.emplace_back(source, reader.properties(), first, isPair ? 2 : 1, SplitChain(chain),
                           progress.quiet());
        first += isPair ? 2 : 1;
    }
    std::vector<float> block;
    const auto render = [&](std::int64_t count) {
        block.resize(count * fold.size());
        for (TreatedChannels& part : parts) {
            part.render(block, gain);
        }
    };
    if (gain) {
        render(Limiter::delaySamples);
    }
    for (std::int64_t done = 0; done < frames; done += treatedBlockFrames) {
        progress.report(static_cast<double>(done) / static_cast<double>(frames));
        render(std::min(treatedBlockFrames, frames - done));
        take(block);
    }
}

/// The speeds of the repeated hearings, after the sound's own.
constexpr std::array hearingSpeeds{1.0, 0.96, 0.98, 1.02, 1.04};

Recognition recogniseAtSpeed(const Audio& audio, double speed, const SoundClassifier& classifier) {
    return recognise(resampled(audio, static_cast<int>(std::lround(speed * sampleRate)), {}), classifier);
}

/// Returns the chain as it is written into a file, which must not give away the user's folders.
std::string chainComment(EffectChain chain) {
    for (Effect& effect : chain) {
        effect.file = effect.file.filename();
    }
    return formatChain(chain);
}

/// Saves the exact samples for a chain of nothing but reverses.
void saveWithReverses(const std::filesystem::path& source, std::size_t reverses,
                      const std::filesystem::path& target, const Progress& progress) {
    if (reverses % 2 == 0) {
        saveExactCopy(source, target, {}, progress);
        return;
    }
    // The length in a header may be an estimate.
    SoundReader reader(source);
    std::int64_t frames = 0;
    for (auto samples = reader.read(treatedBlockFrames); !samples.empty();
         samples = reader.read(treatedBlockFrames)) {
        progress.throwIfCancelled();
        frames += std::ssize(samples) / reader.properties().channels;
    }
    saveExactCopy(reversedAddress(reader, frames), target, {}, progress);
}

} // namespace

TreatmentEvaluator::TreatmentEvaluator(const std::filesystem::path& file, const SoundClassifier* classifier)
    : original_(decodeExcerpt(file, benchExcerpt)),
      loudness_(isSilence(peakOf(original_.audio)) ? std::nullopt : boostedLoudnessOf(original_.audio)),
      descriptors_(describeSound(original_.audio)), isMono_(SoundReader(file).properties().channels == 1),
      classifier_(classifier) {
    if (classifier != nullptr) {
        for (const double speed : hearingSpeeds) {
            recognitions_.push_back(recogniseAtSpeed(original_.audio, speed, *classifier));
        }
    }
}

Treatment TreatmentEvaluator::measure(const EffectChain& chain, HearingEffort effort,
                                      const Progress& progress,
                                      const std::function<void(const Treatment&)>& onMatched) const {
    Audio audio = applyChain(original_.audio, sampleRate, chain, progress);
    // The tail is most of a treated short sound, and negligible for a long one. A reverse may put it first.
    const auto body =
        static_cast<std::size_t>(static_cast<double>(original_.audio.size()) * timeScaleOf(chain));
    if (std::ranges::count(chain, EffectKind::Reverse, &Effect::kind) == 0) {
        audio.resize(
            std::clamp<std::size_t>(body + (original_.whole ? samplesIn(benchExcerpt) : 0), 1, audio.size()));
    }
    if (isMono_) {
        foldToMono(audio);
    }

    Treatment treatment{chain, makeUpGain(loudness_, boostedLoudnessOf(audio)), false, {}};
    Limiter limiter;
    audio.resize(audio.size() + Limiter::delaySamples);
    for (StereoSample& sample : audio) {
        sample = limiter(sample * treatment.gain);
    }
    audio.erase(audio.begin(), audio.begin() + Limiter::delaySamples);

    const auto reached = boostedLoudnessOf(audio);
    treatment.matched = loudness_ && reached && std::abs(*reached - *loudness_) < 1;
    treatment.change = describeSound(audio);
    std::ranges::transform(treatment.change, descriptors_, treatment.change.begin(), std::minus{});
    if (onMatched) {
        onMatched(treatment);
    }
    if (classifier_ != nullptr && effort != HearingEffort::None) {
        const bool isOnce = effort == HearingEffort::Once;
        for (std::size_t index = isOnce ? 0 : 1; index < (isOnce ? 1 : hearingSpeeds.size()); ++index) {
            progress.throwIfCancelled();
            treatment.hearings.push_back(
                {recognitions_[index], recogniseAtSpeed(audio, hearingSpeeds[index], *classifier_)});
        }
    }
    return treatment;
}

void saveTreated(const std::filesystem::path& source, const EffectChain& chain,
                 const std::filesystem::path& target, const Progress& progress) {
    if (asciiLowerCase(target.extension().string()) != ".wav") {
        throw Error(target, tr("must end in .wav, as that is what is written"));
    }
    // A program that uses the engine may have no guard of its own.
    std::optional<WriteGuard> guard;
    if (WriteGuard::current() == nullptr) {
        guard.emplace(tr("Choose another name."));
    }
    checkChain(chain);
    SoundReader reader(source);
    if (std::ranges::all_of(chain, [](const Effect& effect) { return effect.kind == EffectKind::Reverse; })) {
        saveWithReverses(source, chain.size(), target, progress);
        return;
    }
    // This opens the impulse responses, which makes them inputs that are never replaced.
    const Seconds tail = tailOf(chain);
    const SoundProperties& properties = reader.properties();
    SoundMetadata metadata = metadataOf(reader);
    metadata.tags.emplace("comment", chainComment(chain));
    metadata.loop.reset(); // Effects move the samples, or ring across the loop points.
    WavWriter writer(target, properties.rate, WavDepth::Bits24, properties.channels, properties.mask,
                     metadata);
    BoostedLoudnessMeter before(properties.channels, properties.rate);
    std::int64_t frames = 0;
    for (auto samples = reader.read(treatedBlockFrames); !samples.empty();
         samples = reader.read(treatedBlockFrames)) {
        progress.throwIfCancelled();
        before.add(samples);
        frames += std::ssize(samples) / properties.channels;
    }
    frames = std::llround(static_cast<double>(frames) * timeScaleOf(chain) + tail.count() * properties.rate);
    BoostedLoudnessMeter after(properties.channels, properties.rate);
    renderFile(
        source, frames, chain, std::nullopt, [&](std::span<const float> samples) { after.add(samples); },
        progress.part(0, 0.5));
    float peak = 0;
    const auto save = [&](std::span<const float> samples) {
        for (const float sample : samples) {
            peak = std::max(peak, std::abs(sample));
        }
        writer.write(samples);
    };
    renderFile(source, frames, chain, makeUpGain(before.finish(), after.finish()), save,
               progress.part(0.5, 1));
    if (peak < gainOfDecibels(-60)) {
        throw Error(source, tr("would be silent with these effects, so nothing was saved"));
    }
    writer.commit();
}

} // namespace frisson
