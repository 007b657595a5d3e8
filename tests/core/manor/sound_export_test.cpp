#include "core/manor/export/exporter.h"
#include "core/manor/export/walk_export.h"
#include "tests/support/child_program.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace frisson::test {

/// Three rooms of 3 by 3 tiles in a row, each of which takes 4 s to walk. Every layer has its own tone.
struct SoundExport : testing::Test {
    SoundExport() {
        for (const auto& [name, hertz, seconds] : {std::tuple{"bed", 200, 2.0},
                                                   {"drip", 900, 0.3},
                                                   {"tick", 1100, 0.3},
                                                   {"clock", 1500, 1.0},
                                                   {"scream", 3000, 0.5}}) {
            writeTone(folder / (std::string(name) + ".wav"), hertz, seconds);
        }
        for (Room& room : level.rooms) {
            room.sound = folder / "bed.wav";
            room.layers.details = {{folder / "drip.wav"}, {folder / "tick.wav"}};
            room.layers.detailsPerMinute = 40;
            room.layers.reverb = 1;
        }
        level.rooms[1].name = "Zoë's \"room\"\n<TRACK";
        level.rooms[1].layers.bedGainDecibels = -6;
        level.rooms[1].layers.sources = {{{folder / "clock.wav"}, {1.5, 0.25}}};
        level.rooms[1].layers.stingers = {{{folder / "scream.wav", 12}}};
    }

    TempFolder folder;
    Level level = rowLevel({{}, {}, {}});
    Warnings warnings;
};

TEST_F(SoundExport, TheStemsHoldOneLayerEachAndAddUpToTheMix) {
    exportWalk(level, folder / "m.wav", WalkStems::With, warnings);
    Audio rest = readWholeWav(folder / "m.wav");
    std::map<std::string, Audio> stems;
    for (const char* name : {"bed", "details", "sources", "stingers"}) {
        const Audio& stem = stems[name] = readWholeWav(folder / "m.stems" / (std::string(name) + ".wav"));
        ASSERT_EQ(std::ssize(stem), 12 * sampleRate);
        std::ranges::transform(rest, stem, rest.begin(), [](auto mix, auto part) { return mix + part * -1; });
    }
    EXPECT_LT(std::ranges::max(rest, {}, &StereoSample::peak).peak(), 1.01 / 32768);
    EXPECT_GT(amplitudeAt(stems["stingers"], 3000, 4.1, 4.4), 0.2);
    EXPECT_LT(amplitudeAt(stems["bed"], 3000, 4.1, 4.4), 0.01);
    EXPECT_GT(amplitudeAt(stems["bed"], 200, 1.5, 1.8), 0.05);
    EXPECT_LT(amplitudeAt(stems["sources"], 200, 1.5, 1.8), 0.001);
}

TEST_F(SoundExport, AnIndependentParserReadsTheReaperProject) {
    if (!std::filesystem::exists(projectFile(".cache/rpp"))) {
        GTEST_SKIP() << "The Python package rpp is missing.";
    }
    exportLevel(level, folder / "Maré 1.rpp", warnings);
    ASSERT_TRUE(
        ChildProgram({"python3", "-B", projectFile("tests/support/read_reaper.py"), folder / "Maré 1.rpp"},
                     folder / "read.json")
            .succeeds());
    const auto project = nlohmann::json::parse(contentsOf(folder / "read.json"));
    EXPECT_EQ(project["MARKER"], nlohmann::json::parse(R"([["1", "0", "Room 1", "0"],
        ["2", "4", "2 Zoë's \"room\" <TRACK", "0"], ["3", "8", "Room 3", "0"]])"));
    std::vector<std::string> names;
    for (const auto& track : project["TRACK"]) {
        names.push_back(track["NAME"][0][0]);
        for (const auto& item : track.at("ITEM")) {
            EXPECT_FALSE(readWholeWav(folder / item["SOURCE"][0]["FILE"][0][0].get<std::string>()).empty());
        }
    }
    EXPECT_THAT(names, testing::ElementsAre("Beds", "Details", "Sources", "Stingers", "Frisson's mix"));
    const auto field = [&](int track, int item, const char* name, int index) {
        return std::stod(project["TRACK"][track]["ITEM"][item][name][0][index].get<std::string>());
    };
    EXPECT_NEAR(field(0, 1, "VOLPAN", 2) / field(0, 0, "VOLPAN", 2), 0.501, 0.001);
    EXPECT_EQ(field(0, 1, "LOOP", 0), 1);
    EXPECT_LT(field(2, 0, "VOLPAN", 1), -0.3) << "the clock is to the left of someone who walks east";
    EXPECT_NEAR(field(3, 0, "POSITION", 0), 4, 0.02);
    EXPECT_EQ(field(3, 0, "LOOP", 0), 0);
}

TEST_F(SoundExport, TheCueSheetHasLayersAndOutlinesAndOnlyLoopsHaveLoopPoints) {
    exportLevel(level, folder / "m.tmx", warnings);
    const auto room = nlohmann::json::parse(contentsOf(folder / "m.cues.json"))["rooms"][1];
    EXPECT_THAT(room["outline"][0].get<std::vector<std::vector<double>>>(),
                testing::UnorderedElementsAreArray<std::vector<double>>({{6, 0}, {12, 0}, {12, 6}, {6, 6}}));
    EXPECT_EQ(room["sources"][0]["position"], nlohmann::json({9, 0, 0.5}));
    EXPECT_EQ(room["stingers"][0]["trigger"], "enter");
    EXPECT_EQ(room["details"][1]["sound"], "m.sounds/tick.wav");
    EXPECT_GT(room["reverb"]["gain"], 0);
    for (const auto& [name, loops] : {std::pair{"bed", 1}, {"clock", 1}, {"drip", 0}, {"scream", 0}}) {
        SF_INFO info{};
        SNDFILE* const file =
            sf_open((folder / "m.sounds" / (std::string(name) + ".wav")).c_str(), SFM_READ, &info);
        ASSERT_NE(file, nullptr) << name;
        SF_INSTRUMENT instrument{};
        sf_command(file, SFC_GET_INSTRUMENT, &instrument, sizeof(instrument));
        sf_close(file);
        EXPECT_EQ(instrument.loop_count, loops) << name;
        EXPECT_EQ(instrument.loops[0].end, loops * info.frames) << name;
    }
}

TEST_F(SoundExport, NoStemReplacesASoundOfAnyLayer) {
    writeTone(folder / "m.stems/details.wav", 300, 0.5);
    level.rooms[0].layers.details[0].sound = folder / "m.stems/details.wav#t=0,0.2";
    EXPECT_THAT(errorOf([&] { exportWalk(level, folder / "m.wav", WalkStems::With, warnings); }),
                testing::HasSubstr("own sounds"));
}

} // namespace frisson::test
