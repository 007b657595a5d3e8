#include "core/base/random.h"
#include "core/sound/dsp/limiter.h"
#include "core/sound/dsp/loops.h"
#include "core/sound/dsp/loudness.h"
#include "tests/support/signals.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <algorithm>
#include <numbers>

namespace frisson::test {

TEST(Limiter, HoldsAnySignalUnderMinusOneDecibel) {
    EXPECT_TRUE(rc::check([] {
        Random random(Seed{*rc::gen::arbitrary<std::uint64_t>()});
        Limiter limiter;
        float peak = 0;
        for (int burst = 0; burst < 60; ++burst) {
            const auto level = static_cast<float>(std::exp(random.uniform(-2, 3)));
            for (int sample = random.between(1, 700); sample > 0; --sample) {
                peak = std::max(
                    peak, limiter({level * static_cast<float>(random.uniform(-1, 1)), level / 2}).peak());
            }
        }
        RC_ASSERT(peak <= Limiter::ceiling + 1e-5F);
    }));
    EXPECT_LT(Limiter::ceiling, gainOfDecibels(-1));
}

TEST(Limiter, OnlyDelaysWhatIsQuietAndRecoversFromAPeak) {
    Limiter limiter;
    const Audio input = whiteNoise(3, 0.8F);
    Audio output;
    std::ranges::transform(input, std::back_inserter(output), std::ref(limiter));
    EXPECT_TRUE(std::equal(output.begin() + Limiter::delaySamples, output.end(), input.begin()));
    limiter({10, 10});
    std::ranges::transform(input, output.begin(), std::ref(limiter));
    EXPECT_NEAR(output.back().left, input[input.size() - 1 - Limiter::delaySamples].left, 1e-4);
}

TEST(Limiter, TurnsALoudToneDownWithoutDistortingIt) {
    Limiter limiter;
    Audio audio = tone(200, 1, 4);
    std::ranges::transform(audio, audio.begin(), std::ref(limiter));
    EXPECT_NEAR(amplitudeAt(audio, 200, 0.5, 1), Limiter::ceiling, 0.01);
    EXPECT_LT(amplitudeAt(audio, 600, 0.5, 1), 0.001);
}

// EBU Tech 3341, case 1.
TEST(Loudness, ReadsAStereoToneAtItsLevel) {
    EXPECT_NEAR(integratedLoudness(tone(1000, 3, gainOfDecibels(-23))).value_or(0), -23, 0.1);
    EXPECT_EQ(integratedLoudness(Audio(sampleRate)), std::nullopt);
}

TEST(PrepareLoop, JoinsTheEndsOfAnyRecording) {
    const Audio loop = prepareLoop(tone(100, 2.0025)); // The tone ends on a crest.
    const double steepest = 2 * std::numbers::pi * 100 / sampleRate * peakOf(loop);
    EXPECT_LT(std::abs(loop.back().left - loop.front().left), 1.1 * steepest);
}

TEST(PrepareLoop, TakesAwayAnOffset) {
    EXPECT_LT(peakOf(prepareLoop(Audio(sampleRate, {0.5F, -0.25F}))), 1e-4);
}

TEST(PrepareLoop, MovesOnlyExtremeLevels) {
    const auto loudnessFrom = [](double decibels) {
        return integratedLoudness(prepareLoop(tone(1000, 8, gainOfDecibels(decibels)))).value_or(0);
    };
    EXPECT_NEAR(loudnessFrom(-50), -30, 0.1);
    EXPECT_NEAR(loudnessFrom(-22), -22, 0.5);
    EXPECT_NEAR(loudnessFrom(-3), -16, 0.1);
    EXPECT_EQ(peakOf(prepareLoop(Audio(3))), 0);
}

} // namespace frisson::test
