#include "core/manor/level_file.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/sonify.h"
#include "core/manor/storage/missing_sounds.h"
#include "core/study/materials.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace frisson::test {

class LayerStorage : public testing::Test {
protected:
    /// Returns the sample with the first `from` replaced.
    [[nodiscard]] std::string changed(const std::string& from, const std::string& to) const {
        return std::string(text).replace(text.find(from), from.size(), to);
    }

    TempFolder folder;
    std::filesystem::path file = folder / "level.json";
    std::string text = contentsOf(projectFile("tests/samples/level-soundscape-v1.json"));
    Level level = parseLevel(text, file);
};

TEST_F(LayerStorage, TheSampleOpensWholeAndSavesUnchanged) {
    EXPECT_EQ(level.rooms[0].sound, SoundRef(folder / "sounds/rain.wav#t=12.5,95"));
    EXPECT_TRUE(
        level.rooms[0].layers ==
        (RoomLayers{.bedExtent = BedExtent::Whole,
                    .bedGainDecibels = -3,
                    .details = {{StarterName{"drip-1"}},
                                {folder / "sounds/cellar.wav#t=3,4.25&fade=0.01,0.2&reverse", 2, true}},
                    .detailsPerMinute = 8,
                    .sources = {{{StarterName{"grandfather-clock"}}, {0.25, 1.5}}},
                    .reverb = 1}));
    EXPECT_TRUE(level.rooms[1].layers.stingers.at(1) ==
                (RoomStinger{{folder / "sounds/scream.wav", 0, true}, StingerTrigger::Element, "Figure"}));
    EXPECT_EQ(formatLevel(level, file), text);
}

TEST_F(LayerStorage, NewerAndBrokenObjectsAreRefusedWithTheirPlace) {
    const auto refusal = [&](const std::string& from, const std::string& to) {
        return errorOf([&] { level = parseLevel(changed(from, to), file); });
    };
    using testing::AllOf;
    using testing::HasSubstr;
    EXPECT_THAT(refusal(R"("version":1)", R"("version":2)"),
                AllOf(HasSubstr("rooms[0].soundscape"), HasSubstr("newer Frisson")));
    EXPECT_THAT(refusal("95.0", "5"), HasSubstr("rooms[0].soundscape.bed.region"));
    EXPECT_THAT(refusal("0.25", "1e99"), HasSubstr("sources[0].x"));
    EXPECT_THAT(refusal(R"("on":"monster")", R"("on":"exit")"), HasSubstr("stingers[0].on"));
}

TEST_F(LayerStorage, AnotherProgramsFieldOfThatNameIsKept) {
    level = parseLevel(changed("frisson-soundscape", "wwise"), file);
    EXPECT_TRUE(level.rooms[0].layers == RoomLayers());
    EXPECT_TRUE(parseLevel(formatLevel(level, file), file) == level);
    level = sonify(level, starterPalette());
    const Level reopened = parseLevel(formatLevel(level, file), file);
    EXPECT_TRUE(reopened.rooms[0].layers == level.rooms[0].layers);
    EXPECT_THAT(reopened.rooms[0].foreign.json, testing::ContainsRegex("soundscape_other.*wwise"));
}

TEST_F(LayerStorage, FilesOfEveryLayerAreMissedAndRelinkedWithTheirRegions) {
    folder.write("sounds/rain.wav", "");
    EXPECT_THAT(missingSoundsOf(level),
                testing::ElementsAre(folder / "sounds/cellar.wav", folder / "sounds/scream.wav"));
    relinkSounds(level, [](const std::filesystem::path& old) { return "/new" / old.filename(); });
    EXPECT_EQ(level.rooms[0].sound, SoundRef(std::filesystem::path("/new/rain.wav#t=12.5,95")));
    EXPECT_EQ(level.rooms[0].layers.details[1].sound,
              SoundRef(std::filesystem::path("/new/cellar.wav#t=3,4.25&fade=0.01,0.2&reverse")));
    EXPECT_EQ(level.rooms[1].layers.stingers[1].sound, SoundRef(std::filesystem::path("/new/scream.wav")));
}

TEST_F(LayerStorage, AStudyGetsTheFilesOfEveryLayer) {
    for (const char* name : {"rain.wav", "cellar.wav", "scream.wav"}) {
        folder.write(std::string("sounds/") + name, name);
    }
    const Level copy = readLevel(folder / "study" / copyLevelIntoStudy(folder / "study", level, "level"));
    EXPECT_EQ(copy.rooms[0].sound, SoundRef(folder / "study/media/rain.wav#t=12.5,95"));
    EXPECT_EQ(copy.rooms[1].layers.stingers[1].sound, SoundRef(folder / "study/media/scream.wav"));
    EXPECT_EQ(contentsOf(folder / "study/media/cellar.wav"), "cellar.wav");
}

} // namespace frisson::test
