#include "core/manor/generator.h"
#include "core/manor/mix_loudness.h"
#include "core/manor/sonify.h"
#include "core/manor/walkthrough/soundscape.h"
#include "core/sound/affect/descriptors.h"
#include "core/sound/library/analysis.h"
#include "core/sound/library/taught_palette.h"
#include "core/stats/series.h"

#include <benchmark/benchmark.h>

#include <map>

namespace frisson::bench {
namespace {

/// Returns the sounds of the folder that FRISSON_BENCH_SOUNDS names, or else the starter sounds.
SoundPalette paletteForMixCheck() {
    // NOLINTNEXTLINE(concurrency-mt-unsafe): nothing changes the environment here.
    const char* const folder = std::getenv("FRISSON_BENCH_SOUNDS");
    Warnings ignored;
    return folder == nullptr ? starterPalette() : rateByTaste({}, analyseFolder(folder, {}, ignored), folder);
}

Level manorForMixCheck(std::uint64_t seed, const SoundPalette& palette) {
    const Brief brief{.frame = presetFrame(FramePreset::MidPeak),
                      .rule = ruleOf(RulePalette::Horror),
                      .seed = Seed{seed},
                      .count = 1};
    return sonify(Generator().generate(brief).front(), palette);
}

Estimate describedTensionOf(const Audio& audio) {
    return AffectModel::stock().predict(describeSound(audio))[Dimension::Tension];
}

/// Measures the prediction for one walk whose sounds are loaded, as after a change of gain.
void mixTension(benchmark::State& state) {
    const Level level = manorForMixCheck(1, starterPalette());
    Warnings ignored;
    const LevelSounds sounds = loadLevelSounds(level, ignored);
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(measureLayerLoudness(level, sounds));
    }
    state.counters["walk_s"] = scheduleWalk(level, sounds).duration.count();
}

/// Checks the weighted mean against the descriptor model that hears the rendered mix, in windows of 4 s. The
/// same model scores the single sounds, so only the mixing is on trial. The baseline is the bed alone.
void mixTensionAgainstModel(benchmark::State& state) {
    constexpr int span = 8;
    constexpr std::ptrdiff_t spanSamples = samplesIn(span * mixWindow);
    const SoundPalette palette = paletteForMixCheck();
    std::map<SoundRef, Estimate> scores;
    std::vector<double> heard;
    std::map<std::string, std::vector<double>> predicted;
    while (state.KeepRunning()) {
        for (std::uint64_t seed = 1; seed <= 5; ++seed) {
            const Level level = withOnlyWalkSounds(manorForMixCheck(seed, palette));
            Warnings ignored;
            const LevelSounds sounds = loadLevelSounds(level, ignored);
            std::vector<RatedClip> clips;
            for (const WalkClip& clip : scheduleWalk(level, sounds).clips) {
                if (!scores.contains(clip.sound)) {
                    scores[clip.sound] = describedTensionOf(clip.prepared->audio);
                }
                clips.push_back(ratedClipOf(clip, scores[clip.sound]));
            }
            const auto shares = shareOutMix(measureLayerLoudness(level, sounds), clips);
            Audio mix;
            renderWalk(level, sounds, allLayers, [&](const WalkBlock& block) {
                mix.insert(mix.end(), block.mix.begin(), block.mix.end());
            });
            const std::ptrdiff_t spans = std::ssize(shares) / span;
            for (std::ptrdiff_t at = 0; at < spans; ++at) {
                heard.push_back(
                    describedTensionOf({mix.begin() + at * spanSamples, mix.begin() + (at + 1) * spanSamples})
                        .score);
            }
            for (const auto& [name, layers] :
                 {std::pair{"r_mix", allLayers}, {"r_bed_alone", onlyLayer(SoundLayer::Bed)}}) {
                const std::vector<MixTension> prediction = predictMixTension(shares, layers);
                std::vector<double>& means = predicted[name];
                means.resize(heard.size());
                for (std::ptrdiff_t window = 0; window < spans * span; ++window) {
                    means[std::ssize(heard) - spans + window / span] +=
                        prediction[window].tension.value_or(Estimate()).score / span;
                }
            }
        }
    }
    state.counters["windows"] = static_cast<double>(heard.size());
    for (const auto& [name, means] : predicted) {
        state.counters[name] = pearson(heard, means).value_or(0);
    }
}

BENCHMARK(mixTension)->Unit(benchmark::kMillisecond)->Iterations(3);
BENCHMARK(mixTensionAgainstModel)->Unit(benchmark::kSecond)->Iterations(1);

} // namespace
} // namespace frisson::bench
