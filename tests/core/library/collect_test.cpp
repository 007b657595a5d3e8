#include "core/base/write_guard.h"
#include "core/sound/library/browse.h"
#include "core/sound/library/collect.h"
#include "core/sound/library/scan.h"
#include "tests/support/files.h"
#include "tests/support/libraries.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

namespace frisson::test {

using testing::HasSubstr;

/// A taught library of twelve tones and a region, of which every second tone and the region are collected.
class CollectedFolder : public testing::Test {
protected:
    void SetUp() override {
        for (int number = 0; number < 12; ++number) {
            const std::string name =
                std::string(number < 6 ? "s/screams/" : "s/") + static_cast<char>('a' + number);
            const bool isLossy = number == 4;
            writeTone(folder / (name + (isLossy ? ".ogg" : ".wav")), 150 + 230 * number, 0.3,
                      {isLossy ? SF_FORMAT_OGG | SF_FORMAT_VORBIS : SF_FORMAT_WAV | SF_FORMAT_PCM_16});
        }
        scanIntoLibrary(mine, {folder / "s"});
        mine.putRegion({newRegionId(),
                        {rootOf(folder / "s/l.wav"), Seconds(0.1), Seconds(0.25), Seconds(0.02)},
                        "Tür: zu/auf"});
        rescanLibrary(mine);
        const auto sounds = Catalogue::read(mine);
        Random random(Seed{3});
        for (int answer = 0; answer < 30; ++answer) {
            const int first = random.below(13);
            mine.addAnswers({answerOn((*sounds)[first], (*sounds)[(first + 1 + random.below(12)) % 13])});
        }
        const auto at = [&](SoundIndex sound) { return (*sounds)[sound].fingerprint; };
        mine.setMarked({ShelfKind::Tag, "keep"}, {at(0), at(2), at(4), at(6), at(8), at(10), at(12)}, true);
        mine.setMarked({ShelfKind::Tag, "eerie"}, {at(1), at(12)}, true);
        mine.setMarked({ShelfKind::Collection, "Äußeres"}, {at(4)}, true);
        mine.setMarked({ShelfKind::Favourites}, {at(12)}, true);
        mine.setExclusiveMarks(ShelfKind::Label, {{at(2), "kettle"}});
        mine.setExclusiveMarks(ShelfKind::Role, {{at(2), "stinger"}});
        mine.setExclusiveMarks(ShelfKind::Description, {{at(6), "A thin whine"}});
        mine.changeScores(Dimension::Tension, {{at(8), 1.75}, {at(9), -2}});
    }

    Manifest collect(const char* words = "keep", const char* target = "out") {
        SoundShortlist shortlist{readTaste(mine, {}), mine.marks(), mine.answers(), {}};
        shortlist.sounds = browse(shortlist.taste, shortlist.marks, {.search = {words}});
        Warnings warnings;
        return collectInto(folder / target, shortlist, {}, warnings);
    }

    /// Returns the name, marks and score of each collected sound, from the highest score down.
    static std::vector<std::string> listingOf(const LibraryStore& store,
                                              Dimension dimension = Dimension::Tension) {
        const Taste taste = readTaste(store, {});
        const Marks marks = store.marks();
        std::vector<std::string> rows;
        for (const SoundIndex sound :
             browse(taste, marks, {.search = {"keep"}, .sortKey = sortKeyOf(dimension)})) {
            std::string row = std::string(taste.catalogue()[sound].name()) + " " +
                              std::to_string(taste.score(sound, dimension)) +
                              (taste.hasSetScore(sound, dimension) ? " set" : "");
            for (const auto& [shelf, members] : marks) {
                row += members.contains(taste.catalogue()[sound].fingerprint)
                           ? " " + nameOf(shelfKindNames, shelf.kind) + ":" + shelf.name
                           : "";
            }
            rows.push_back(row);
        }
        return rows;
    }

    TempFolder folder;
    LibraryStore mine{folder / "mine.sqlite"};
    LibraryStore theirs{folder / "theirs.sqlite"};
};

TEST_F(CollectedFolder, GivesAnEmptyLibraryTheSameTagsOrderAndAnswers) {
    const Manifest manifest = collect();
    EXPECT_EQ(readManifest(folder / "out" / manifestFileName), manifest);
    EXPECT_THAT(scanIntoLibrary(theirs, {folder / "out"}).warnings, testing::IsEmpty());
    ASSERT_EQ(listingOf(theirs).size(), 7U);
    for (const auto& [name, dimension] : dimensionNames) {
        EXPECT_EQ(listingOf(theirs, dimension), listingOf(mine, dimension)) << name;
    }
    const auto catalogue = Catalogue::read(mine);
    std::array<int, 3> byCollectedSides{};
    for (const Answer& answer : mine.answers()) {
        ++byCollectedSides.at(std::ranges::count_if(answer.sides, [&](const AnswerSide& side) {
            return catalogue->find(side.sound).value_or(1) % 2 == 0;
        }));
    }
    const TrainingStatus status = readTaste(theirs, {}).trainingStatus(Dimension::Tension);
    EXPECT_EQ(std::pair(status.waiting, status.answers), std::pair(byCollectedSides[1], byCollectedSides[2]));
}

TEST_F(CollectedFolder, IsTakenInOnceAndCanThenBeTaught) {
    collect();
    std::filesystem::rename(folder / "out/c.wav", folder / "out/renamed.wav");
    scanIntoLibrary(theirs, {folder / "out"});
    const Taste taste = readTaste(theirs, {});
    std::vector<SoundIndex> order = browse(taste, {}, {});
    std::erase_if(order, [&](SoundIndex sound) { return taste.hasSetScore(sound, Dimension::Tension); });
    const LibrarySound& lower = taste.catalogue()[order[3]];
    theirs.setMarked({ShelfKind::Tag, "keep"}, {lower.fingerprint}, false);
    for (int repeat = 0; repeat < 8; ++repeat) {
        theirs.addAnswers({answerOn(lower, taste.catalogue()[order[1]])});
    }
    const std::size_t answers = theirs.answers().size();
    std::filesystem::rename(folder / "out", folder / "moved");
    scanIntoLibrary(theirs, {folder / "moved"});
    EXPECT_EQ(rescanLibrary(theirs).derived, 0);
    EXPECT_EQ(theirs.marks().at({ShelfKind::Tag, "keep"}).size(), 6U);
    EXPECT_EQ(theirs.answers().size(), answers);
    const Taste taught = readTaste(theirs, {});
    EXPECT_GT(taught.score(order[3], Dimension::Tension), taught.score(order[1], Dimension::Tension));
}

TEST_F(CollectedFolder, LeavesTheLibrarysOwnWorkAlone) {
    collect();
    scanIntoLibrary(theirs, {folder / "s"});
    const auto sounds = Catalogue::read(theirs);
    theirs.setExclusiveMarks(ShelfKind::Label, {{(*sounds)[2].fingerprint, "flute"}});
    theirs.changeScores(Dimension::Tension, {{(*sounds)[8].fingerprint, -1}});
    scanIntoLibrary(theirs, {folder / "out"});
    EXPECT_FALSE(theirs.marks().contains({ShelfKind::Label, "kettle"}));
    EXPECT_TRUE(theirs.marks().contains({ShelfKind::Role, "stinger"}));
    EXPECT_EQ(theirs.corrections().scoresOn(Dimension::Tension).begin()->second, -1);
}

TEST_F(CollectedFolder, NeverReplacesOriginalsOrLeavesHalfACollection) {
    const Manifest first = [&] {
        const WriteGuard earlier("");
        return collect();
    }();
    WriteGuard guard("");
    EXPECT_EQ(collect(), first);
    EXPECT_THAT(errorOf([&] { collect("eerie"); }), HasSubstr("holds another collection"));
    guard.force();
    EXPECT_THAT(errorOf([&] { collect("keep", "s"); }), HasSubstr("is a sound of the library"));
    EXPECT_THAT(errorOf([&] { collect("nothing"); }), HasSubstr("no sound to collect"));
    std::filesystem::remove(folder / "s/k.wav");
    EXPECT_THAT(errorOf([&] { collect("keep", "half"); }), HasSubstr("k.wav"));
    EXPECT_FALSE(std::filesystem::exists(folder / "half"));
}

TEST_F(CollectedFolder, WithADamagedManifestIsAddedAndTakenInOnceThatIsMended) {
    collect();
    const std::filesystem::path name = std::filesystem::path("out") / manifestFileName;
    const std::string good = contentsOf(folder / name);
    folder.write(name, std::string(good).replace(good.find("a.wav"), 5, "../a.wav"));
    EXPECT_THAT(scanIntoLibrary(theirs, {folder / "out"}).warnings,
                testing::ElementsAre(HasSubstr("sounds[0].file")));
    EXPECT_EQ(theirs.sounds().size(), 7U);
    EXPECT_THAT(theirs.marks(), testing::IsEmpty());
    folder.write(name, good);
    rescanLibrary(theirs);
    EXPECT_EQ(listingOf(theirs), listingOf(mine));
}

} // namespace frisson::test
