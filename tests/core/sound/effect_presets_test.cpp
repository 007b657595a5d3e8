#include "core/sound/dsp/loudness.h"
#include "core/sound/effects/presets.h"
#include "core/sound/library/analysis.h"
#include "core/sound/library/steering.h"
#include "core/sound/library/treated_copies.h"
#include "tests/support/files.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

namespace frisson::test {

using testing::HasSubstr;

TEST(EffectPresets, TheFirstVersionOpens) {
    const auto presets = EffectPresetStore(projectFile("tests/samples/effect-presets-v1.json")).presets();
    ASSERT_EQ(presets.size(), 2U);
    EXPECT_EQ(presets[0].name, "big dog");
    EXPECT_EQ(presets[0].chain, (EffectChain{{EffectKind::Varispeed, {0.6}},
                                             {EffectKind::Distortion, {20, 0.5}},
                                             {EffectKind::Stretch, {1.5}}}));
    EXPECT_EQ(presets[1].chain.at(1).file, "/impulses/São João + \"nave\".wav");
}

TEST(EffectPresets, AreSavedReplacedAndRemoved) {
    const TempFolder folder;
    const EffectPresetStore store(folder / "new/presets.json");
    store.save("Attic", parseChain("echo"));
    store.save("Cellar", parseChain("reverb"));
    store.save("attic", parseChain("convolution file=hall.wav"));
    store.remove("CELLAR");
    ASSERT_EQ(store.presets().size(), 1U);
    EXPECT_EQ(store.presets()[0].chain.at(0).file, std::filesystem::current_path() / "hall.wav");
    EXPECT_THAT(errorOf([&] { store.save("Ghost", parseChain("echo")); }), HasSubstr("built-in"));
    EXPECT_THAT(errorOf([&] { store.save(" ", parseChain("echo")); }), HasSubstr("needs a name"));
    EXPECT_THAT(errorOf([&] { store.remove("ghost"); }), HasSubstr("not one of your own"));
}

TEST(EffectPresets, AFileThatCannotBeReadIsKept) {
    TempFolder folder;
    for (const std::string text :
         {"{", R"({"format":"frisson-effect-presets","version":2,"presets":[]})",
          R"({"format":"frisson-effect-presets","version":1,"presets":[{"name":"a","effects":"wah"}]})"}) {
        const EffectPresetStore store(folder.write("p.json", text));
        EXPECT_THAT(errorOf([&] { store.save("b", parseChain("echo")); }), HasSubstr("p.json: "));
        EXPECT_EQ(contentsOf(folder / "p.json"), text);
        EXPECT_TRUE(store.find("ghost").has_value());
    }
}

TEST(EffectPresets, EachBuiltInOneReachesTheLoudnessOfTheSound) {
    const TempFolder folder;
    saveWav(whiteNoise(1, 0.05F), folder / "noise.wav");
    const TreatmentEvaluator evaluator(folder / "noise.wav");
    for (const EffectPreset& preset : builtInEffectPresets()) {
        EXPECT_TRUE(evaluator.measure(preset.chain).matched) << preset.name;
    }
}

TEST(TreatedCopies, AStopKeepsWholeFilesAndNothingElse) {
    const TempFolder folder;
    writeTone(folder / "a.wav", 300, 0.1);
    const BatchTreatment batch{std::vector<SoundToTreat>(500, {folder / "a.wav"}), parseChain("varispeed"),
                               folder / "out", "slow"};
    std::stop_source stop;
    Warnings failures;
    EXPECT_THROW(saveAllTreated(batch, failures, Progress(stop.get_token()),
                                [&](const auto&) { stop.request_stop(); }),
                 Cancelled);
    int files = 0;
    for (const auto& entry : std::filesystem::directory_iterator(folder / "out")) {
        EXPECT_EQ(readWholeWav(entry.path()).size(), 9600U) << entry;
        ++files;
    }
    EXPECT_THAT(files, testing::AllOf(testing::Gt(0), testing::Lt(500)));
}

TEST(TreatmentJudge, CountsWhatASoundIsHeardAsUntilAnswersSayOtherwise) {
    const TempFolder folder;
    saveWav(whiteNoise(0.3), folder / "1.wav");
    const LibrarySound sound = analyseSound(folder / "1.wav").sound;
    const auto catalogue = std::make_shared<Catalogue>(std::vector{sound});
    const auto heardAs = [](const char* word, std::size_t component) {
        Recognition recognition;
        recognition.classes.fill(
            Vocabulary::builtIn().phrasesAmong({word}).at(0)->soundClass.value_or(SoundClass{}));
        recognition.roots[0] = 255;
        recognition.audibleSeconds = 3;
        std::array<float, 256> direction{};
        std::ranges::fill(std::span(direction).subspan(128 * component, 128), 1.F);
        recognition.embedding = SoundEmbedding::of(direction);
        return recognition;
    };
    Treatment treatment = TreatmentEvaluator(folder / "1.wav").measure(parseChain("distortion"));
    const TreatmentJudge untaught(Taste(catalogue, {}), 0, {});
    const Estimate unheard = untaught.shiftBy(treatment, Dimension::Tension);
    treatment.hearings = {{heardAs("rain", 0), heardAs("rain", 0)}};
    EXPECT_NEAR(untaught.shiftBy(treatment, Dimension::Tension).score, unheard.score, 1e-9);
    treatment.hearings = {{heardAs("rain", 0), heardAs("screaming", 1)}};
    const Estimate heard = untaught.shiftBy(treatment, Dimension::Tension);
    EXPECT_GT(heard.score, unheard.score + 1);
    EXPECT_GT(heard.uncertainty, unheard.uncertainty + 0.2)
        << "a sound that is heard as another is less certain";

    const Answers answers(
        5, {{},
            "me",
            Dimension::Tension,
            {AnswerSide{.sound = sound.fingerprint},
             AnswerSide{.sound = sound.fingerprint, .effects = treatment.chain, .change = treatment.change}},
            Verdict::First});
    EXPECT_LT(
        TreatmentJudge(Taste(catalogue, answers), 0, answers).shiftBy(treatment, Dimension::Tension).score,
        heard.score / 4);
}

} // namespace frisson::test
