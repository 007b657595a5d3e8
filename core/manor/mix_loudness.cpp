#include "core/manor/mix_loudness.h"

#include "core/manor/walkthrough/soundscape.h"
#include "core/sound/dsp/loudness.h"

namespace frisson {

std::vector<PerLayer<std::optional<double>>>
measureLayerLoudness(const Level& level, const LevelSounds& sounds, const Progress& progress) {
    constexpr std::size_t windowSamples = samplesIn(mixWindow);
    std::vector<PerLayer<std::optional<double>>> loudness;
    PerLayer<Audio> window;
    const auto take = [&](const WalkBlock& block) {
        for (std::size_t done = 0; done < block.mix.size();) {
            const std::size_t count =
                std::min(block.mix.size() - done, windowSamples - window.front().size());
            for (std::size_t layer = 0; layer < window.size(); ++layer) {
                const auto part = block.stems[layer].subspan(done, count);
                window[layer].insert(window[layer].end(), part.begin(), part.end());
            }
            done += count;
            if (window.front().size() == windowSamples) {
                std::ranges::transform(window, loudness.emplace_back().begin(), [](const Audio& audio) {
                    return isSilence(peakOf(audio)) ? std::nullopt : integratedLoudness(audio);
                });
                window.fill({});
            }
        }
    };
    renderWalk(level, sounds, allLayers, take, progress);
    return loudness;
}

RatedClip ratedClipOf(const WalkClip& clip, const Estimate& tension) {
    return {clip.layer, clip.start, clip.start + clip.length,
            clip.gainDecibels + 20 * std::log10(std::max(clip.audibility, 1e-6)), tension};
}

} // namespace frisson
