#include "core/base/table_reader.h"
#include "core/base/zip_reader.h"
#include "core/models/word_pieces.h"
#include "core/sound/recognition/recognition.h"
#include "core/sound/recognition/words.h"
#include "tests/support/files.h"
#include "tests/support/recordings.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

#include <numbers>

namespace frisson::test {

using testing::ElementsAre;
using testing::HasSubstr;

// The expected scores are LiteRT's. scripts/compare-runtimes compares 400 real windows.
TEST(Yamnet, ScoresAsLiteRtDoes) {
    SKIP_WITHOUT(hasModel(ModelKind::Sound));
    const auto scoresOf = [](const std::function<double(double turns)>& signal) {
        std::vector<float> window(15600);
        for (std::size_t sample = 0; sample < window.size(); ++sample) {
            window[sample] =
                static_cast<float>(signal(2 * std::numbers::pi * static_cast<double>(sample) / 16000));
        }
        return testModels().classifier()->classify(window).scores;
    };
    EXPECT_NEAR(scoresOf([](double turns) { return 0.5 * std::sin(440 * turns); })[495], 0.996, 0.09);
    EXPECT_NEAR(scoresOf([](double) { return 0.0; })[494], 0.801, 0.09);
    const std::vector<float> siren =
        scoresOf([](double turns) { return 0.5 * std::sin(900 * turns + 100 * std::sin(3 * turns)); });
    EXPECT_THAT((std::array{siren[495], siren[147], siren[153]}),
                testing::Pointwise(testing::FloatNear(0.095F), {0.5F, 0.414F, 0.414F}));
}

TEST(Yamnet, HasItsClassesInTheOrderOfTheTable) {
    SKIP_WITHOUT(hasModel(ModelKind::Sound));
    const std::string list =
        ZipReader(testModelsFolder() / "yamnet.tflite").read("yamnet_label_list.txt", 99999);
    const Table names = parseTable(list, "labels", Delimiter::None);
    ASSERT_EQ(std::ssize(names.rows), soundClassCount);
    std::set<SoundClass> matched;
    for (const Phrase& phrase : Vocabulary::builtIn().phrases()) {
        const SoundClass soundClass = phrase.soundClass.value_or(SoundClass::Speech);
        for (const std::string& word : splitWords(names.rows[static_cast<int>(soundClass)].cells[0])) {
            if (std::ranges::count(phrase.stems, stemOf(word)) > 0) {
                matched.insert(soundClass);
            }
        }
    }
    EXPECT_GT(matched.size(), 490U) << "nearly every row shares a word with the model's own name for it";
}

TEST(Yamnet, HearsTheSameAtAnyLevelAndWithChannelsInOppositePhase) {
    SKIP_WITHOUT(hasModel(ModelKind::Sound));
    const SoundClassifier& classifier = *testModels().classifier();
    Audio opposite = tone(440, 2, 0.01F);
    for (StereoSample& sample : opposite) {
        sample.right = -sample.left;
    }
    const Recognition plain = recognise(tone(440, 2), classifier);
    EXPECT_EQ(Vocabulary::builtIn()[plain.classes[0]].label, "sine tone");
    EXPECT_GT(recognise(opposite, classifier).embedding.cosine(plain.embedding), 0.85);
    EXPECT_EQ(recognise(Audio(100), classifier), Recognition());
    EXPECT_TRUE(recognise(Audio{{1, 1}}, classifier).isValid());
}

// The expected tokens are those of Hugging Face's tokenizers, and the components ONNX Runtime's.
TEST(MiniLm, TokenisesAndEncodesAsTheReferenceDoes) {
    SKIP_WITHOUT(hasModel(ModelKind::Text));
    const std::vector<std::string> texts{"Creaking door, upstairs", "A baby's cry (far-off) – 3 takes!",
                                         "TÜR knarrt 雨 ☃"};
    const WordPieces pieces(contentsOf(testModelsFolder() / "minilm-vocab.txt"));
    EXPECT_THAT(pieces.tokenise(texts[0], 64), ElementsAre(101, 13675, 25508, 2075, 2341, 1010, 8721, 102));
    EXPECT_THAT(pieces.tokenise(texts[1], 64), ElementsAre(101, 1037, 3336, 1005, 1055, 5390, 1006, 2521,
                                                           1011, 2125, 1007, 1516, 1017, 3138, 999, 102));
    EXPECT_THAT(pieces.tokenise(texts[2], 64),
                ElementsAre(101, 10722, 2099, 14161, 2906, 5339, 100, 100, 102));
    EXPECT_THAT(pieces.tokenise(texts[1], 3), ElementsAre(101, 1037, 102));

    const std::vector<std::array<float, 4>> expected{{0.0238F, -0.0005F, 0.0506F, -0.0185F},
                                                     {-0.0172F, -0.0128F, 0.0029F, 0.053F},
                                                     {-0.0583F, -0.0107F, 0.0503F, -0.0044F}};
    const auto vectors = loadTextEncoder(testModelsFolder())->encode(texts);
    for (std::size_t text = 0; text < texts.size(); ++text) {
        const std::vector<float>& vector = vectors[text];
        EXPECT_THAT((std::array{vector[0], vector[1], vector[2], vector.back()}),
                    testing::Pointwise(testing::FloatNear(0.001F), expected[text]));
    }
}

TEST(Models, ADamagedOrHalfFileIsNamedAndNeverLoaded) {
    TempFolder folder;
    folder.write("yamnet.tflite", std::string(pretrainedModel(ModelKind::Sound).files[0].bytes, 'x'));
    folder.write("minilm.onnx", "half");
    const Models models(folder.path());
    EXPECT_EQ(models.classifier(), nullptr);
    EXPECT_EQ(models.textModel(), nullptr);
    EXPECT_THAT(models.faultOf(ModelKind::Sound).value_or(""),
                HasSubstr("yamnet.tflite: is damaged: its SHA-256"));
    EXPECT_THAT(models.faultOf(ModelKind::Text).value_or(""),
                HasSubstr("minilm.onnx: is damaged: it has 4 bytes"));
    EXPECT_THAT(models.warnings(), testing::Not(testing::IsEmpty()));
}

TEST(Words, AreSplitAtCaseDigitsAndPunctuationAndFolded) {
    EXPECT_THAT(splitWords("DOORWood_creak02 (TÜR–knarrt).wav"),
                ElementsAre("door", "wood", "creak", "02", "tur", "knarrt", "wav"));
    EXPECT_THAT(splitWords("\xFF bigBang \xE2"), ElementsAre("big", "bang"));
    EXPECT_THAT(contentWordsOf("ZOOM0042_Tr1 take 3 of the Monster monster.WAV"), ElementsAre("monster"));
}

} // namespace frisson::test
