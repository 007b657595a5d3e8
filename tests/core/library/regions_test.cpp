#include "core/sound/io/audio_file.h"
#include "core/sound/library/browse.h"
#include "core/sound/library/scan.h"
#include "core/web/sound_cache.h"
#include "tests/support/files.h"
#include "tests/support/libraries.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

namespace frisson::test {

class NamedRegions : public testing::Test {
protected:
    void SetUp() override {
        writeTone(folder / "s/field.wav", 200, 2);
        writeTone(folder / "s/other.wav", 900, 0.2);
        scanIntoLibrary(store, {folder / "s"});
        put(bark);
    }

    void put(const NamedRegion& named) {
        store.putRegion(named);
        Warnings warnings;
        store.updateRegions({}, warnings);
        EXPECT_THAT(warnings, testing::IsEmpty());
    }

    /// Returns the region's sound, or one without a path.
    [[nodiscard]] LibrarySound sound() const {
        const auto catalogue = Catalogue::read(store);
        const auto place = catalogue->find(bark.id);
        return place ? (*catalogue)[*place] : LibrarySound();
    }
    [[nodiscard]] std::string addressIn(const char* file) const {
        return rootOf(folder / file) + "#t=0.5,1.25";
    }

    TempFolder folder;
    LibraryStore store{folder / "library.sqlite"};
    NamedRegion bark{
        newRegionId(), {rootOf(folder / "s/field.wav"), Seconds(0.5), Seconds(1.25)}, "Distant scream"};
};

TEST_F(NamedRegions, AreSoundsThatAreFoundAndScoredByTheirNames) {
    EXPECT_EQ(namedRegionOf(sound()), bark);
    EXPECT_EQ(sound().duration, Seconds(0.75));
    const Taste taste = readTaste(store, {});
    EXPECT_THAT(browse(taste, {}, {.search = {"distant field"}}), testing::ElementsAre(0));
    const double asScream = sound().stock[Dimension::Tension].score;
    put({bark.id, bark.region, "Calm brook"});
    EXPECT_EQ(sound().name(), "Calm brook");
    EXPECT_LT(sound().stock[Dimension::Tension].score, asScream - 1);
    const ScanReport report = rescanLibrary(store);
    EXPECT_EQ(report.unchanged, 2);
    EXPECT_EQ(report.read + report.removed + report.updated + report.derived, 0);
}

TEST_F(NamedRegions, KeepTagsAndAnswersWhenAdjustedOrPutBack) {
    store.setMarked({ShelfKind::Tag, "keeper"}, {bark.id}, true);
    store.addAnswers({answerOn(sound(), (*Catalogue::read(store))[2])});
    const auto isIntact = [&] {
        const Taste taste = readTaste(store, {});
        return taste.trainingStatus(Dimension::Tension).answers == 1 &&
               browse(taste, store.marks(), {.search = {"keeper"}}) == std::vector{0};
    };
    bark.region = {.file = bark.region.file,
                   .end = Seconds(2)}; // These are the samples of the whole recording.
    put(bark);
    EXPECT_EQ(sound().duration, Seconds(2));
    EXPECT_EQ(store.sounds().size(), 3U);
    EXPECT_TRUE(isIntact());
    store.removeRegion(bark.id);
    rescanLibrary(store);
    EXPECT_EQ(store.sounds().size(), 2U);
    put(bark);
    EXPECT_TRUE(isIntact());
}

TEST_F(NamedRegions, FollowTheirRecording) {
    std::filesystem::rename(folder / "s/field.wav", folder / "s/meadow.wav");
    rescanLibrary(store);
    EXPECT_EQ(sound().path, addressIn("s/meadow.wav"));
    put(bark); // Undo knows the region by the old path.
    EXPECT_EQ(sound().path, addressIn("s/meadow.wav"));

    std::filesystem::rename(folder / "s", folder / "unplugged");
    EXPECT_EQ(rescanLibrary(store).unreached.size(), 1U);
    EXPECT_EQ(sound().path, addressIn("s/meadow.wav"));
    scanIntoLibrary(store, {folder / "unplugged"});
    EXPECT_EQ(sound().path, addressIn("unplugged/meadow.wav"));

    store.removeRoot(rootOf(folder / "unplugged"));
    EXPECT_THAT(store.sounds(), testing::IsEmpty());
    scanIntoLibrary(store, {folder / "unplugged/meadow.wav"});
    EXPECT_EQ(sound().name(), bark.name);
    EXPECT_TRUE(isWithin(sound().path, store.roots().at(0)));
    store.removeRoot(store.roots().at(0));
    EXPECT_THAT(store.sounds(), testing::IsEmpty());
}

TEST_F(NamedRegions, AreMeasuredAgainWhenTheRecordingIsEditedAndLeaveWithIt) {
    const double before = sound().loudness.value_or(0);
    writeTone(folder / "s/field.wav", 200, 3, {}, 0.4F);
    rescanLibrary(store);
    EXPECT_NEAR(sound().loudness.value_or(0) - before, 6.02, 0.05);

    writeTone(folder / "s/field.wav", 200, 0.3);
    EXPECT_THAT(rescanLibrary(store).warnings, testing::ElementsAre(testing::HasSubstr("ends before")));
    EXPECT_EQ(sound().path, "");
    writeTone(folder / "s/field.wav", 200, 3, {}, 0.4F);
    rescanLibrary(store);
    EXPECT_EQ(sound().path, addressIn("s/field.wav"));

    std::filesystem::remove(folder / "s/field.wav");
    rescanLibrary(store);
    EXPECT_EQ(store.sounds().size(), 1U);
}

TEST_F(NamedRegions, AreAllThatABrowserHearsOfTheirRecording) {
    Audio audio = tone(200, 1);
    std::ranges::copy(tone(1000, 1), std::back_inserter(audio));
    saveWav(audio, folder / "s/field.wav");
    rescanLibrary(store);
    put({bark.id, {bark.region.file, Seconds(1.2), Seconds(1.8)}, bark.name});
    const web::SoundCache cache;
    const Audio heard = decodeSound(cache.soundOf({{}, {sound(), sound()}}, 0).file);
    EXPECT_NEAR(durationOf(std::ssize(heard)).count(), 0.6, 0.06);
    EXPECT_NEAR(amplitudeAt(heard, 1000, 0.1, 0.5), 0.2, 0.02);
    EXPECT_LT(amplitudeAt(heard, 200, 0.1, 0.5), 0.005);
}

TEST_F(NamedRegions, AreRefusedWithTheCause) {
    const auto refusalOf = [&](const Region& region, const char* name) {
        return errorOf([&] { store.putRegion({newRegionId(), region, name}); });
    };
    EXPECT_THAT(refusalOf(bark.region, "Again"), testing::HasSubstr("Distant scream"));
    EXPECT_THAT(refusalOf({bark.region.file, Seconds(0), Seconds(1)}, " "),
                testing::HasSubstr("needs a name"));
    EXPECT_THAT(refusalOf({"/elsewhere.wav", Seconds(0), Seconds(1)}, "Lost"),
                testing::HasSubstr("not in the library"));
}

TEST_F(NamedRegions, OfALossyFileHaveFingerprintsOfTheirOwnSamples) {
    writeTone(folder / "lossy.ogg", 300, 1, {SF_FORMAT_OGG | SF_FORMAT_VORBIS});
    EXPECT_NE(fingerprintOf(addressOf({folder / "lossy.ogg", Seconds(0), Seconds(0.3)})),
              fingerprintOf(folder / "lossy.ogg"));
}

} // namespace frisson::test
