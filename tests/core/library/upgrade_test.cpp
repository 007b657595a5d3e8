#include "core/sound/library/browse.h"
#include "core/sound/library/manifest.h"
#include "core/sound/library/moments.h"
#include "core/sound/library/scan.h"
#include "tests/support/files.h"
#include "tests/support/libraries.h"
#include "tests/support/recordings.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

// Tests what a library keeps when it is moved, opened by a newer Frisson, or given the models later.

namespace frisson::test {

TEST(MovedLibrary, KeepsEveryRank) {
    for (const bool recognised : {false, true}) {
        std::vector<LibrarySound> sounds = syntheticCatalogue(400)->sounds();
        Answers answers;
        Random random(Seed{1});
        for (int number = 0; number < std::ssize(sounds); ++number) {
            sounds[number].recognition =
                recognised ? std::optional(syntheticRecognition(number % 20, number)) : std::nullopt;
            if (number > 0 && random.chance(0.1)) {
                answers.push_back(answerOn(sounds[number], sounds[random.below(number)]));
            }
        }
        const auto ranking = [&] {
            const Taste taste(std::make_shared<Catalogue>(sounds), answers);
            std::vector<Fingerprint> order;
            for (const SoundIndex sound : browse(taste, {}, {})) {
                order.push_back(taste.catalogue()[sound].fingerprint);
            }
            return order;
        };
        const std::vector<Fingerprint> before = ranking();
        // Files with the same name are ordered by folder, which a move may change.
        for (LibrarySound& sound : sounds) {
            sound.path = "/" + std::to_string(random.bits()) + "/take.wav";
        }
        EXPECT_EQ(ranking(), before);
    }
}

TEST(MovedLibrary, DoesNotScoreByTheNameOfItsFolder) {
    const TempFolder folder;
    writeTone(folder / "calm rain/1.wav", 200, 0.2);
    writeTone(folder / "calm rain/monsters/2.wav", 900, 0.2);
    LibraryStore store(folder / "library.sqlite");
    const auto affects = [&] {
        const Taste taste = readTaste(store, {});
        return std::pair(taste.affect(0), taste.affect(1));
    };
    scanIntoLibrary(store, {folder / "calm rain"}, testModels());
    const auto before = affects();
    std::filesystem::rename(folder / "calm rain", folder / "screams");
    EXPECT_EQ(scanIntoLibrary(store, {folder / "screams"}, testModels()).updated, 0);
    EXPECT_EQ(affects(), before);

    std::filesystem::rename(folder / "screams/1.wav", folder / "screams/monsters/1.wav");
    EXPECT_EQ(rescanLibrary(store, testModels()).updated, 1);
    EXPECT_GT(affects().first[Dimension::Tension].score, before.first[Dimension::Tension].score);
}

TEST(LibraryModels, SoundsAreHeardOnceAModelComesAndAgainForAnotherOne) {
    SKIP_WITHOUT(hasModel(ModelKind::Sound) && hasModel(ModelKind::Text));
    const TempFolder folder;
    writeTone(folder / "s/demonic.wav", 440, 3);
    LibraryStore store(folder / "library.sqlite");
    scanIntoLibrary(store, {folder / "s"});
    store.setMarked({ShelfKind::Tag, "petrified"}, {store.sounds()[0].fingerprint}, true);
    EXPECT_FALSE(store.sounds()[0].recognition);

    EXPECT_EQ(rescanLibrary(store, testModels()).updated, 1);
    EXPECT_EQ(store.interpretTerms(testModels()), 1);
    const LibrarySound fresh = analyseSound(folder / "s/demonic.wav", testModels()).sound;
    EXPECT_EQ(store.sounds()[0].stock, fresh.stock);
    EXPECT_EQ(store.sounds()[0].meaning.embedding, fresh.meaning.embedding);
    EXPECT_EQ(rescanLibrary(store, testModels()).updated + store.interpretTerms(testModels()), 0);
    EXPECT_EQ(rescanLibrary(store).updated, 0);
    EXPECT_EQ(store.sounds()[0].stock, fresh.stock) << "what was heard stays while the models are missing";

    constexpr std::array<std::string_view, 4> steps{};
    Database(folder / "library.sqlite", {0x46724C62, steps, Journal::WriteAhead})
        .run("UPDATE sounds SET sound_model = 'other/1'");
    EXPECT_FALSE(store.sounds()[0].recognition);
    EXPECT_EQ(rescanLibrary(store, testModels()).updated, 1);
    EXPECT_EQ(store.sounds()[0].recognition, fresh.recognition);
}

TEST(LibraryFile, OfTheReleaseKeepsItsWorkWhenHeardAndItsTreatedAnswersStillSteerEffects) {
    TempFolder folder;
    LibraryStore store(
        folder.write("copy.sqlite", contentsOf(projectFile("tests/samples/library-v1.sqlite"))));
    const Answers released = store.answers();
    const Marks marks = store.marks();
    EXPECT_EQ(store.outdatedSounds({}).size(), 2U);
    for (const LibrarySound& sound : store.sounds()) {
        store.putRecognition(sound.path, syntheticRecognition(static_cast<int>(sound.path.size()), 0));
    }
    EXPECT_TRUE(store.answers() == released && store.marks() == marks);

    const auto catalogue = Catalogue::read(store);
    ASSERT_EQ(catalogue->recognisedCount(), 2);
    Answer treated = released.back();
    const auto shiftAfter = [&](const Answers& answers) {
        return Taste(catalogue, answers).shiftBy(1, treated.sides[1].change, Dimension::Tension);
    };
    EXPECT_LT(shiftAfter({treated}).uncertainty, shiftAfter({}).uncertainty);
    treated.verdict = Verdict::Second;
    EXPECT_GT(shiftAfter(Answers(3, treated)).score, shiftAfter({}).score + 0.05);
    treated.verdict = Verdict::First;
    EXPECT_LT(shiftAfter(Answers(3, treated)).score, shiftAfter({}).score - 0.05);
}

TEST(LibraryFile, OfVersionTwoOpensWhole) {
    TempFolder folder;
    const LibraryStore store(
        folder.write("copy.sqlite", contentsOf(projectFile("tests/samples/library-v2.sqlite"))));
    const Taste taste = readTaste(store, {});
    ASSERT_EQ(taste.catalogue().recognisedCount(), 2);
    const LibrarySound& whistle = taste.catalogue()[1];
    EXPECT_EQ(whistle.meaning.words, "eerie whistle");
    EXPECT_FALSE(whistle.meaning.embedding.isZero());
    EXPECT_EQ(taste.labelling().labelOf(whistle), "kettle");
    EXPECT_EQ(taste.labelling().roleOf(whistle), Role::Stinger);
    EXPECT_EQ(taste.estimate(1, Dimension::Valence).score, -1.5);
    EXPECT_EQ(taste.trainingStatus(Dimension::Tension).answers, 1);
    EXPECT_TRUE(store.corrections().terms.contains("kettle"));
}

TEST(LibraryFile, OfVersionThreeKeepsWhichSoundsAreDamaged) {
    TempFolder folder;
    const LibraryStore store(
        folder.write("copy.sqlite", contentsOf(projectFile("tests/samples/library-v3.sqlite"))));
    EXPECT_EQ(store.sounds().size(), 2U);
    EXPECT_EQ(std::ranges::count(store.sounds(), SoundDamage::CutShort, &LibrarySound::damage), 1);
}

TEST(LibraryFile, OfEveryEarlierVersionTakesRegions) {
    for (const char* name : {"library-v1.sqlite", "library-v2.sqlite", "library-v3.sqlite"}) {
        TempFolder folder;
        LibraryStore store(folder.write("copy.sqlite", contentsOf(projectFile("tests/samples") / name)));
        ASSERT_EQ(store.knownFiles().size(), 2U) << name;
        writeTone(folder / "new.wav", 300, 0.2);
        scanIntoLibrary(store, {folder / "new.wav"});
        store.putRegion({newRegionId(), {rootOf(folder / "new.wav"), Seconds(0), Seconds(0.1)}, "Start"});
        rescanLibrary(store);
        EXPECT_EQ(std::ranges::count(store.sounds(), "Start", &LibrarySound::title), 1) << name;
        EXPECT_EQ(store.sounds().size(), 4U) << name;
    }
}

TEST(LibraryFile, OfVersionFourKeepsRegionsMomentsAndCollectedScores) {
    TempFolder folder;
    const LibraryStore store(
        folder.write("copy.sqlite", contentsOf(projectFile("tests/samples/library-v4.sqlite"))));
    const Taste taste = readTaste(store, {});
    const Catalogue& catalogue = taste.catalogue();
    ASSERT_EQ(catalogue.size(), 4);
    EXPECT_EQ(catalogue[0].name(), "Beep");
    EXPECT_EQ(regionAt(catalogue[0].path).value_or(Region()).start, Seconds(12));
    ASSERT_TRUE(catalogue[1].moments);
    EXPECT_NEAR(catalogue[1].moments->events.at(0).start.count(), 12, 0.1);
    const Manifest manifest = readManifest(projectFile("tests/samples/collection-v1.json"));
    EXPECT_NEAR(taste.score(2, Dimension::Arousal), manifest.sounds.at(0).scores[1], 0.3);
    EXPECT_EQ(store.answers(), manifest.answers);
}

} // namespace frisson::test
