#include "core/sound/affect/descriptors.h"
#include "core/sound/dsp/loudness.h"
#include "core/sound/effects/effect_rack.h"
#include "core/sound/effects/effect_search.h"
#include "tests/support/files.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

#include <numbers>

namespace frisson::test {
namespace {

Audio through(const char* chain, const Audio& input, double seconds) {
    Audio output(samplesIn(Seconds(seconds)));
    EffectRack(streamOf(input), sampleRate, parseChain(chain)).render(output);
    return output;
}

double decibelsBetween(const Audio& audio, double from, double to) {
    double energy = 0;
    for (int sample = samplesIn(Seconds(from)); sample < samplesIn(Seconds(to)); ++sample) {
        energy += audio[sample].left * audio[sample].left;
    }
    return 10 * std::log10(energy);
}

} // namespace

using testing::HasSubstr;

TEST(Effects, FiltersAreButterworthsOfTheFourthOrder) {
    for (const double hertz : {500.0, 1000.0, 2000.0}) {
        const double ratio =
            std::tan(std::numbers::pi * hertz / sampleRate) / std::tan(std::numbers::pi * 1000 / sampleRate);
        EXPECT_NEAR(amplitudeAt(through("low-pass cutoff=1000", tone(hertz, 1, 1), 1), hertz, 0.5, 1),
                    1 / std::sqrt(1 + std::pow(ratio, 8)), 1e-3);
        EXPECT_NEAR(amplitudeAt(through("high-pass cutoff=1000", tone(hertz, 1, 1), 1), hertz, 0.5, 1),
                    1 / std::sqrt(1 + std::pow(ratio, -8)), 1e-3);
    }
}

TEST(Effects, AnEchoRepeatsOnTimeAndFadesByItsFeedback) {
    const Audio echoes = through("echo delay=0.1 feedback=0.5 mix=0.5", {{1, 1}}, 0.4);
    const double half = std::sqrt(0.5);
    EXPECT_NEAR(echoes[0].left, half, 1e-6);
    EXPECT_NEAR(echoes[4800].left, half, 1e-6);
    EXPECT_NEAR(echoes[4801].left, 0, 1e-6);
    EXPECT_NEAR(echoes[14400].right, half / 4, 1e-6);
}

TEST(Effects, AReverbFallsBySixtyDecibelsInItsDecayTime) {
    const Audio tail = through("reverb decay=2 damping=0 mix=1", {{1, 1}}, 2);
    EXPECT_NEAR(decibelsBetween(tail, 0.5, 0.8) - decibelsBetween(tail, 1.5, 1.8), 30, 1.5);
}

TEST(Effects, APitchShiftMovesThePitchAndNotTheTime) {
    Audio late(sampleRate / 2);
    std::ranges::copy(tone(440, 1), std::back_inserter(late));
    for (const auto& [chain, hertz] :
         {std::pair{"pitch-shift semitones=12", 880.0}, {"pitch-shift semitones=-7", 293.66}}) {
        const Audio shifted = through(chain, late, 2);
        EXPECT_GT(amplitudeAt(shifted, hertz, 0.9, 1.0), 0.12) << chain;
        EXPECT_LT(amplitudeAt(shifted, 440, 0.8, 1.3), 0.01) << chain;
        EXPECT_LT(decibelsBetween(shifted, 0.40, 0.45), decibelsBetween(shifted, 0.55, 0.6) - 15) << chain;
        EXPECT_LT(decibelsBetween(shifted, 1.57, 1.62), decibelsBetween(shifted, 1.4, 1.45) - 15) << chain;
    }
}

TEST(Effects, AStillFlangerIsACombAndAChorusSpreadsATone) {
    // A copy 3 ms late cancels odd multiples of 1 / 6 ms.
    EXPECT_NEAR(amplitudeAt(through("flanger depth=0 feedback=0", tone(500, 1, 1), 1), 500, 0.5, 1), 0, 1e-3);
    EXPECT_NEAR(amplitudeAt(through("flanger depth=0 feedback=0", tone(1000, 1, 1), 1), 1000, 0.5, 1),
                std::sqrt(2), 1e-3);
    // A delay that swings by 0.5 ms is phase modulation, whose sidebands follow Bessel functions.
    const Audio chorused = through("chorus rate=4 depth=0.1 mix=1", tone(500, 2, 1), 2);
    EXPECT_NEAR(amplitudeAt(chorused, 504, 1, 2), std::cyl_bessel_j(1, 2 * std::numbers::pi * 500 * 0.0005),
                0.01);
}

TEST(Effects, AChainReadsBackAsItWasWrittenAndAWrongOneSaysWhy) {
    Random random(Seed{1});
    EffectChain chain;
    for (const auto& [name, kind] : effectNames) {
        chain = {randomEffect(kind, random), randomEffect(EffectKind::Echo, random)};
        chain[0].file = kind == EffectKind::Convolution ? "hall.wav" : "";
        EXPECT_EQ(parseChain(formatChain(chain)), chain);
    }
    const auto refusal = [](const char* text) { return errorOf([&] { std::ignore = parseChain(text); }); };
    EXPECT_THAT(refusal("wah"), HasSubstr("\"wah\" is not one of the effects"));
    EXPECT_THAT(refusal("echo speed=2"), HasSubstr("is no setting"));
    EXPECT_THAT(refusal("echo delay=9"), HasSubstr("from 0.02 to 1.5"));
}

TEST(Treatment, IsSavedAtItsOwnLoudnessAndRateWithItsTail) {
    const TempFolder folder;
    writeTone(folder / "in.wav", 300, 2, {.rate = 96000, .channels = 1}, 0.1F);
    const std::string before = contentsOf(folder / "in.wav");
    saveTreated(folder / "in.wav", parseChain("high-pass cutoff=600 + echo delay=0.5 feedback=0"),
                folder / "out.wav");
    const Audio saved = decodeSound(folder / "out.wav");
    EXPECT_NEAR(integratedLoudness(saved).value_or(0),
                integratedLoudness(decodeSound(folder / "in.wav")).value_or(9), 0.1);
    EXPECT_NEAR(durationOf(std::ssize(saved)).count(), 2.6, 0.01);
    EXPECT_EQ(SoundReader(folder / "out.wav").properties().rate, 96000);
    EXPECT_THAT(errorOf([&] { saveTreated(folder / "in.wav", {}, folder / "in.wav"); }),
                HasSubstr("in.wav: is "));
    EXPECT_TRUE(contentsOf(folder / "in.wav") == before);
}

TEST(Treatment, IsNeverClippedAndNeverSilent) {
    const TempFolder folder;
    writeTone(folder / "loud.wav", 200, 0.3, {SF_FORMAT_WAV | SF_FORMAT_FLOAT}, 1.5F);
    writeTone(folder / "silent.wav", 0, 0.3);
    Random random(Seed{8});
    for (int attempt = 0; attempt < 12; ++attempt) {
        EffectChain chain;
        while (chain.size() < 3) {
            Effect& effect = chain.emplace_back(Effect::usual(randomEffectKind(random)));
            std::ranges::transform(
                effectParametersOf(effect.kind), effect.values.begin(),
                [&](const EffectParameter& knob) { return random.chance(0.5) ? knob.least : knob.most; });
        }
        if (errorOf([&] { checkChain(chain); }) != "no error") {
            continue;
        }
        const auto file = folder / (std::to_string(attempt) + ".wav");
        const std::string refusal = errorOf([&] { saveTreated(folder / "loud.wav", chain, file); });
        if (std::filesystem::exists(file)) {
            EXPECT_THAT(peakOf(readWholeWav(file)), testing::AllOf(testing::Lt(0.85F), testing::Gt(0.001F)))
                << formatChain(chain);
        } else {
            EXPECT_THAT(refusal, HasSubstr("would be silent")) << formatChain(chain);
        }
    }
    EXPECT_THAT(errorOf([&] { saveTreated(folder / "silent.wav", parseChain("echo"), folder / "no.wav"); }),
                HasSubstr("would be silent"));
    EXPECT_FALSE(std::filesystem::exists(folder / "no.wav"));
}

TEST(EffectSearch, FindsWhatRaisesTheMeritWithoutBeingLouder) {
    const TempFolder folder;
    const Audio noise = whiteNoise(0.5, 0.05F);
    saveWav(noise, folder / "noise.wav");
    const auto darkness = [](const Treatment& treatment) {
        return -treatment.change[descriptorIndexOf("sharpness")];
    };
    const std::vector<EffectSuggestion> offers =
        searchEffects(TreatmentEvaluator(folder / "noise.wav"), darkness, Seed{1});
    ASSERT_GE(offers.size(), 2U);
    EXPECT_TRUE(std::ranges::is_sorted(offers, std::greater{}, &EffectSuggestion::improvement));
    EXPECT_THAT(offers[0].treatment.chain,
                testing::Contains(testing::Field(
                    &Effect::kind, testing::AnyOf(EffectKind::LowPass, EffectKind::Varispeed))));
    saveTreated(folder / "noise.wav", offers[0].treatment.chain, folder / "dark.wav");
    const Audio dark = readWholeWav(folder / "dark.wav");
    EXPECT_NEAR(integratedLoudness(dark).value_or(0), integratedLoudness(noise).value_or(9), 0.3);
    EXPECT_NEAR(describeSound(noise)[descriptorIndexOf("sharpness")] -
                    describeSound(dark)[descriptorIndexOf("sharpness")],
                offers[0].improvement, 0.3)
        << "what is saved is what was promised";
}

} // namespace frisson::test
