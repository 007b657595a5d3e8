#include "core/sound/dsp/loudness.h"
#include "core/sound/effects/effect_rack.h"
#include "core/sound/effects/treatment.h"
#include "core/sound/io/wav_writer.h"
#include "core/sound/playback/player.h"
#include "tests/support/files.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

#include <numbers>

namespace frisson::test {
namespace {

Audio withChain(const std::string& chain, const Audio& input) {
    return applyChain(input, sampleRate, parseChain(chain));
}

void saveAsFloat(const Audio& audio, const std::filesystem::path& file, int rate = sampleRate) {
    WavWriter writer(file, rate, WavDepth::Float32);
    writer.write(audio);
    writer.commit();
}

/// Returns the time in seconds by which that share of the energy has passed.
double timeOfEnergyShare(const Audio& audio, double share) {
    std::vector<double> sums{0};
    for (const StereoSample sample : audio) {
        sums.push_back(sums.back() + sample.left * sample.left);
    }
    return durationOf(std::ranges::lower_bound(sums, share * sums.back()) - sums.begin()).count();
}

/// Plays to the end, and leaves out the silence of blocks that came late.
Audio audibleOutputOf(const std::filesystem::path& file, const Player::PlaybackMode& mode) {
    Player player;
    player.play(file, Seconds(0), mode);
    Audio heard;
    Audio block(256);
    while (player.status().playing) {
        player.render(block);
        std::ranges::copy_if(block, std::back_inserter(heard),
                             [](StereoSample sample) { return sample.peak() > 0; });
        std::this_thread::yield();
    }
    EXPECT_EQ(player.status().failure, "");
    return heard;
}

} // namespace

using testing::HasSubstr;

TEST(HorrorEffects, AnEchoBetweenTwoReversesComesBeforeTheSound) {
    const Audio result =
        withChain("reverse + echo delay=0.1 feedback=0 mix=0.5 + reverse", {{1, 1}, {0.5F, 0.5F}});
    ASSERT_EQ(result.size(), 4802U);
    for (const int first : {0, 4800}) {
        EXPECT_NEAR(result[first].left, std::sqrt(0.5), 1e-6);
        EXPECT_NEAR(result[first + 1].left, std::sqrt(0.5) / 2, 1e-6);
    }
}

TEST(HorrorEffects, VarispeedMovesPitchAndTimeTogetherWithoutAliasing) {
    const Audio slow = withChain("varispeed speed=0.5", tone(1000, 0.5));
    EXPECT_EQ(std::ssize(slow), sampleRate);
    const Audio expected = tone(500, 1);
    for (int index = 4800; index < 43200; index += 7) {
        ASSERT_NEAR(slow[index].left, expected[index].left, 1e-4);
    }
    // Twice 15 kHz would fold back to 18 kHz.
    EXPECT_LT(amplitudeAt(withChain("varispeed speed=2", tone(15000, 1)), 18000, 0.1, 0.4), 1e-5);
}

TEST(HorrorEffects, StretchMovesTheTimeAndNotThePitch) {
    Audio late(sampleRate / 5);
    std::ranges::copy(tone(440, 0.4), std::back_inserter(late));
    late.resize(samplesIn(Seconds(0.8)));
    for (const double length : {0.5, 2.0, 8.0}) {
        const Audio stretched = withChain(Text("stretch length=%1").with(length), late);
        EXPECT_NEAR(durationOf(std::ssize(stretched)).count(), 0.8 * length, 1e-3);
        EXPECT_GT(amplitudeAt(stretched, 440, 0.4 * length - 0.05, 0.4 * length + 0.05), 0.15) << length;
        EXPECT_NEAR(timeOfEnergyShare(stretched, 0.5), 0.4 * length, 0.025 * length) << length;
    }
}

TEST(HorrorEffects, DistortionAddsOddHarmonicsAtTheSameLevelAndHardlyAliases) {
    // A tone that is clipped this hard is nearly a square wave, whose third harmonic has a third of the
    // amplitude.
    const Audio square = withChain("distortion drive=60", tone(2900, 0.5));
    const double fundamental = amplitudeAt(square, 2900, 0.2, 0.4);
    EXPECT_NEAR(fundamental, 0.2 * std::sqrt(8) / std::numbers::pi, 0.005);
    EXPECT_NEAR(amplitudeAt(square, 8700, 0.2, 0.4) / fundamental, 1.0 / 3, 0.01);
    EXPECT_LT(amplitudeAt(square, 5800, 0.2, 0.4), 1e-4);
    // Clipping at 48 kHz would leave these aliases at -19 dB and below.
    for (int harmonic = 9; harmonic < 200; harmonic += 2) {
        const double alias = std::abs(std::remainder(2900.0 * harmonic, sampleRate));
        EXPECT_LT(amplitudeAt(square, alias, 0.2, 0.4) / fundamental, gainOfDecibels(-60)) << harmonic;
    }
}

TEST(HorrorEffects, ConvolutionIsTheSumOfDelayedCopies) {
    const TempFolder folder;
    Audio response(9001);
    response[0] = {0.6F, 0};
    response[4097] = {0, 1};
    response[9000] = {-0.8F, 0};
    saveAsFloat(response, folder / "São João + nave.wav");
    const Audio noise = whiteNoise(0.3);
    const Audio result =
        applyChain(noise, sampleRate, {{EffectKind::Convolution, {1}, folder / "São João + nave.wav"}});
    ASSERT_EQ(result.size(), noise.size() + response.size());
    const auto at = [&](int index) {
        return index >= 0 && index < std::ssize(noise) ? noise[index] : StereoSample{};
    };
    for (int index = 0; index < std::ssize(result); ++index) {
        ASSERT_NEAR(result[index].left, 0.6 * at(index).left - 0.8 * at(index - 9000).left, 1e-5) << index;
        ASSERT_NEAR(result[index].right, at(index - 4097).right, 1e-5) << index;
    }
}

TEST(HorrorEffects, AnImpulseResponseKeepsItsTimesAndLevelAtAnyRate) {
    const TempFolder folder;
    Audio response(44100 / 5);
    response[4410] = {0.5F, 0.5F};
    saveAsFloat(response, folder / "delay.wav", 44100);
    const EffectChain chain{{EffectKind::Convolution, {1}, folder / "delay.wav"}};
    const Audio burst = tone(1000, 0.1);
    const Audio at48 = applyChain(burst, sampleRate, chain);
    EXPECT_NEAR(timeOfEnergyShare(at48, 0.5), 0.15, 1e-3);
    // Read as 96 kHz, the same samples last half as long, and the delay is twice as many.
    const Audio at96 = applyChain(burst, 96000, chain);
    EXPECT_NEAR(timeOfEnergyShare(at96, 0.5), 0.25, 1e-3);
    EXPECT_NEAR(amplitudeAt(at96, 1000, 0.22, 0.28), amplitudeAt(at48, 1000, 0.12, 0.18), 1e-3);
}

TEST(HorrorEffects, AnUnusableImpulseResponseIsRefusedByName) {
    TempFolder folder;
    writeTone(folder / "silent.wav", 0, 0.1);
    writeTone(folder / "long.wav", 100, 31, {.rate = 8000, .channels = 1});
    folder.write("text.wav", "no sound");
    const auto refusal = [&](const char* name) {
        return errorOf([&] { checkUsable({{EffectKind::Convolution, {1}, folder / name}}); });
    };
    EXPECT_THAT(refusal("silent.wav"), HasSubstr("silent.wav: is silent"));
    EXPECT_THAT(refusal("long.wav"), HasSubstr("at most 30 s"));
    EXPECT_THAT(refusal("text.wav"), HasSubstr("text.wav: "));
    EXPECT_THAT(refusal("absent.wav"), HasSubstr("absent.wav: "));
    EXPECT_EQ(refusal("long.wav#t=0,1"), "no error");
}

TEST(HorrorEffects, AFileInAChainMayHaveAnyName) {
    for (const auto& [text, file] : {std::pair{R"(file="a + b.wav")", "a + b.wav"},
                                     {"file='São  João.wav'", "São  João.wav"},
                                     {"file=l'église+2.wav", "l'église+2.wav"},
                                     {R"(FILE="say \"a\\b\"")", R"(say "a\b")"},
                                     {R"(file="x.wav")", "x.wav"}}) {
        for (const char* rest : {"", " mix=1 + reverse"}) {
            const EffectChain chain = parseChain(std::string("convolution ") + text + rest);
            EXPECT_EQ(chain.at(0).file, file);
            EXPECT_EQ(parseChain(formatChain(chain)), chain);
        }
    }
    const auto refusal = [](const char* text) { return errorOf([&] { std::ignore = parseChain(text); }); };
    EXPECT_THAT(refusal("convolution"), HasSubstr("needs an impulse response"));
    EXPECT_THAT(refusal("convolution file=old hall.wav"), HasSubstr("in quotes"));
    EXPECT_THAT(refusal("convolution file='old hall.wav"), HasSubstr("no closing quotation mark"));
    EXPECT_THAT(refusal("echo file=a.wav"), HasSubstr("is no setting"));
    EXPECT_THAT(refusal("stretch length=8 + stretch length=8"), HasSubstr("at most 32 times"));
}

TEST(HorrorEffects, WhatIsHeardIsWhatIsSaved) {
    const TempFolder folder;
    Audio sound = whiteNoise(0.2, 0.05F);
    std::ranges::copy(tone(700, 0.2, 0.05F), std::back_inserter(sound));
    saveAsFloat(sound, folder / "in.wav");
    saveAsFloat(whiteNoise(0.05), folder / "room.wav");
    const Region region{folder / "in.wav", Seconds(0.1), Seconds(0.3)};
    EffectChain chain =
        parseChain("reverse + reverb decay=0.2 + reverse + varispeed speed=0.5 + distortion drive=10");
    chain.push_back({EffectKind::Convolution, {0.5}, folder / "room.wav"});
    saveTreated(addressOf(region), chain, folder / "out.wav");
    const Audio saved = readWholeWav(folder / "out.wav");
    EXPECT_NEAR(durationOf(std::ssize(saved)).count(), 2 * (0.2 + 0.3) + 0.05, 1e-3);

    const float gain = TreatmentEvaluator(addressOf(region)).measure(chain).gain;
    const Audio heard = audibleOutputOf(region.file, {false, gain, chain, region});
    ASSERT_NEAR(std::ssize(heard), std::ssize(saved), 512);
    const auto loudest = [](const Audio& audio) {
        return std::ranges::max_element(audio, {}, &StereoSample::peak);
    };
    const auto heardPeak = loudest(heard);
    const auto savedPeak = loudest(saved);
    for (int offset = -5000; offset < 2000; ++offset) {
        ASSERT_NEAR(heardPeak[offset].left, savedPeak[offset].left, 2e-3) << offset;
    }
}

TEST(HorrorEffects, ALongFileIsReversedFromItsEndAndOneTooLongToHoldIsRefused) {
    const TempFolder folder;
    writeTone(folder / "long.wav", 100, 61, {.rate = 8000, .channels = 1});
    Player player;
    player.play(folder / "long.wav", Seconds(0), {false, 1, parseChain("reverse")});
    for (Audio block(256); player.status().playing && player.status().played < Seconds(0.1);) {
        player.render(block);
    }
    EXPECT_NEAR(player.status().position.count(), 60.9, 0.05);
    player.play(folder / "long.wav", Seconds(0),
                {false, 1, parseChain("stretch length=8 + varispeed + reverse")});
    while (player.status().playing) {
        std::this_thread::yield();
    }
    EXPECT_THAT(player.status().failure, HasSubstr("long.wav: is too long"));
}

} // namespace frisson::test
