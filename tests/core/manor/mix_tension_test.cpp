#include "core/manor/mix_loudness.h"
#include "core/manor/tension_scale.h"
#include "core/manor/walkthrough/soundscape.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

namespace frisson::test {

TEST(MixTension, IsTheMeanWeightedByLoudnessOfTheLayersThatAreHeard) {
    const std::vector<RatedClip> clips{{SoundLayer::Bed, Seconds(0), Seconds(2), 0, {1, 0.3}},
                                       {SoundLayer::Stingers, Seconds(0.5), Seconds(1), 0, {4, 0.6}}};
    // The stinger is 10 LU louder, and so twice as loud. Then its reverb is half as loud.
    const auto shares = shareOutMix({{-24, {}, {}, {}}, {-24, {}, {}, -14}, {-24, {}, {}, -34}, {}}, clips);
    const auto mix = predictMixTension(shares, allLayers);
    ASSERT_EQ(mix.size(), 4);
    EXPECT_NEAR(mix[0].tension.value_or(Estimate{}).score, 1, 1e-9);
    EXPECT_NEAR(mix[1].tension.value_or(Estimate{}).score, (1 + 2 * 4) / 3.0, 1e-9);
    EXPECT_NEAR(mix[1].tension.value_or(Estimate{}).uncertainty, (0.3 + 2 * 0.6) / 3, 1e-9);
    EXPECT_NEAR(mix[2].tension.value_or(Estimate{}).score, (2 * 1 + 4) / 3.0, 1e-9);
    EXPECT_EQ(mix[3].tension, std::nullopt);
    EXPECT_EQ(mix[1].time, Seconds(0.75));

    const auto solo = predictMixTension(shares, onlyLayer(SoundLayer::Stingers));
    EXPECT_EQ(solo[0].tension, std::nullopt);
    EXPECT_NEAR(solo[1].tension.value_or(Estimate{}).score, 4, 1e-9);
}

TEST(MixTension, ClipsOfOneLayerCountByTheirLevelAndTheirShareOfTheWindow) {
    const auto shares =
        shareOutMix({{std::nullopt, -20}}, {{SoundLayer::Details, Seconds(0), Seconds(9), -10, {0, 0}},
                                            {SoundLayer::Details, Seconds(0.375), Seconds(9), 0, {3, 0}}});
    EXPECT_NEAR(shares[0][1].tension.score, (0.25 * 3) / (0.5 + 0.25), 1e-9);
}

TEST(MixTension, LoudnessIsMeasuredOnTheRenderedLayers) {
    const TempFolder folder;
    writeTone(folder / "tone.wav", 1000, 2, {}, 0.1F);
    Level level = rowLevel({{}, {}});
    level.rooms[0].sound = level.rooms[1].sound = folder / "tone.wav";
    level.rooms[1].layers.bedGainDecibels = -10;
    Warnings warnings;
    const auto loudness = measureLayerLoudness(level, loadLevelSounds(level, warnings));
    ASSERT_EQ(loudness.size(), 16);
    // By EBU Tech 3341, a stereo tone of 1 kHz at -20 dBFS reads -20 LUFS.
    EXPECT_NEAR(loudness[2][0].value_or(0), -20, 0.5);
    EXPECT_NEAR(loudness[12][0].value_or(0), -30, 2.5) << "the loop's seam may add to it";
    EXPECT_EQ(loudness[2][1], std::nullopt);
}

TEST(MixTension, TheScaleRunsFromTheCalmestBedToTheTensestAndIgnoresAnOutlier) {
    const auto bedsScoring = [](std::initializer_list<double> scores) {
        SoundPalette palette;
        for (const double score : scores) {
            palette.push_back({StarterName{std::to_string(score)}, {}, {{{{score, 0}}}}});
        }
        return palette;
    };
    const TensionScale even(bedsScoring({1, -1, 0}));
    EXPECT_DOUBLE_EQ(even.tensionOf(-1), 0);
    EXPECT_DOUBLE_EQ(even.tensionOf(0.5), 2.25);
    EXPECT_EQ(even.tensionOf(Estimate{2, 0.5}), (Estimate{4.5, 0.75}));
    // The last gap counts as six of the usual ones, of nine in all.
    EXPECT_DOUBLE_EQ(TensionScale(bedsScoring({0, 1, 2, 3, 100})).tensionOf(3), 1);
    for (const SoundPalette& flat : {bedsScoring({}), bedsScoring({1, 1})}) {
        EXPECT_EQ(TensionScale(flat).tensionOf(0.2), TensionScale(starterPalette()).tensionOf(0.2));
    }
}

TEST(MixTension, TheWalkCanStartAnywhereAndPlaysTheStingersThatAreStillToCome) {
    const TempFolder folder;
    writeTone(folder / "early.wav", 400, 0.5);
    writeTone(folder / "late.wav", 1000, 0.5);
    Level level = rowLevel({{}, {}});
    level.rooms[0].layers.stingers = {{{folder / "early.wav"}}};
    level.rooms[1].layers.stingers = {{{folder / "late.wav"}}};
    Warnings warnings;
    Soundscape soundscape(level, loadLevelSounds(level, warnings));
    soundscape.playWalk(Seconds(3));
    Audio heard(samplesIn(Seconds(2)));
    soundscape.render(heard);
    EXPECT_NEAR(soundscape.elapsed().count(), 5, 0.02);
    EXPECT_LT(amplitudeAt(heard, 400, 0, 0.5), 1e-4);
    EXPECT_LT(amplitudeAt(heard, 1000, 0, 0.9), 1e-4);
    EXPECT_GT(amplitudeAt(heard, 1000, 1.1, 1.4), 0.05) << "the second room is entered at 4 s";
}

} // namespace frisson::test
