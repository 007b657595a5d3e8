#include "core/sound/dsp/loops.h"

#include "core/sound/dsp/loudness.h"

#include <algorithm>
#include <numbers>

namespace frisson {
namespace {

void trimSilentEnds(Audio& audio) {
    constexpr auto shortest = static_cast<std::size_t>(sampleRate);
    const float floor = peakOf(audio) * gainOfDecibels(-45);
    const auto isAudible = [floor](StereoSample sample) { return sample.peak() > floor; };
    while (!audio.empty() && !isAudible(audio.back())) {
        audio.pop_back();
    }
    audio.erase(audio.begin(), std::ranges::find_if(audio, isAudible));
    audio.resize(std::max(audio.size(), shortest)); // A looped click should tick, not buzz.
}

/// Crossfades the last `overlap` samples into the start, and removes them from the end.
void crossfadeLoopSeam(Audio& audio, std::size_t overlap) {
    const std::size_t length = audio.size() - overlap;
    for (std::size_t at = 0; at < overlap; ++at) {
        const float angle =
            std::numbers::pi_v<float> / 2 * static_cast<float>(at) / static_cast<float>(overlap);
        audio[at] = audio[at] * std::sin(angle) + audio[length + at] * std::cos(angle);
    }
    audio.resize(length);
}

} // namespace

StereoSample removeDcOffset(Audio& audio) {
    StereoSample offset;
    for (const auto channel : {&StereoSample::left, &StereoSample::right}) {
        double mean = 0;
        for (const StereoSample& sample : audio) {
            mean += sample.*channel / static_cast<double>(audio.size());
        }
        offset.*channel = static_cast<float>(mean);
        for (StereoSample& sample : audio) {
            sample.*channel -= offset.*channel;
        }
    }
    return offset;
}

float bedGainFor(const Audio& audio) {
    constexpr double quietest = -30;
    constexpr double loudest = -16;
    constexpr double maxLift = 30;
    const auto loudness = integratedLoudness(audio);
    return loudness ? gainOfDecibels(std::min(maxLift, std::clamp(*loudness, quietest, loudest) - *loudness))
                    : 1;
}

Audio prepareLoop(Audio audio) {
    removeDcOffset(audio);
    trimSilentEnds(audio);
    // A sound that has decayed needs almost no crossfade, and a long one would blunt its attack.
    const Audio ending(audio.end() - sampleRate / 10, audio.end());
    const bool diesAway = peakOf(ending) <= 0.05F * peakOf(audio);
    crossfadeLoopSeam(audio,
                      diesAway ? sampleRate / 200 : std::min<std::size_t>(audio.size() / 4, sampleRate / 2));
    amplify(audio, bedGainFor(audio));
    return audio;
}

} // namespace frisson
