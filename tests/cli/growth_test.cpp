#include "core/manor/analysis/conflicts.h"
#include "core/manor/level_file.h"
#include "core/manor/tension_map.h"
#include "tests/cli/command_line.h"
#include "tests/support/key_solver.h"
#include "tests/support/levels.h"

namespace frisson::test {

using testing::HasSubstr;

TEST_F(CommandLine, GrowsFromALevelAndKeepsItsLocksWhateverTheThreads) {
    succeed({"generate", "--frame", "mid-peak", "--decay", "0.4", "--out", "a"});
    Level own = readLevel(folder / "a/level-1.json");
    for (const int step : {2, 5, 8}) {
        own.rooms[step].locked = true;
    }
    saveLevel(own, folder / "own.json");
    succeed({"generate", "--from", "own.json", "--count", "8", "--out", "b"});
    succeed({"generate", "--from", "own.json", "--count", "8", "--out", "c", "--threads", "1"});
    for (const char* name : {"level-1.json", "level-8.json"}) {
        const Level grown = readLevel(folder / "b" / name);
        EXPECT_TRUE(keepsLocksOf(grown, own));
        EXPECT_EQ(grown.rule.decay, 0.4);
        EXPECT_THAT(audit(contentsOf(folder / "b" / name)).faults, testing::IsEmpty());
        EXPECT_TRUE(
            std::ranges::all_of(grown.rooms, [](const Room& room) { return room.sound.has_value(); }));
        EXPECT_EQ(contentsOf(folder / "b" / name), contentsOf(folder / "c" / name));
    }

    own.rooms[0].locked = own.rooms[0].contents.monster = true;
    saveLevel(own, folder / "own.json");
    const Outcome conflict = run({"generate", "--from", "own.json", "--frame", "linear", "--out", "d"});
    EXPECT_EQ(conflict.exitCode, 0);
    EXPECT_THAT(conflict.err, testing::ContainsRegex("what is locked in room [0-9]+ \\(id 0\\)"));
    EXPECT_THAT(run({"generate", "--from", "absent.json", "--out", "e"}).err, HasSubstr("absent.json"));
}

TEST_F(CommandLine, GeneratesKeysSidePathsAndElementsAndExportsThemForEngines) {
    folder.write("side.csv", "1\n2\n");
    succeed({"generate", "--frame", "two-peaks", "--keys", "2", "--side", "4:side.csv", "--element",
             "a=b=0.35:bolt", "--element", "bed=-0.1", "--out", "k"});
    const Playthrough play = playThrough(contentsOf(folder / "k/level-1.json"));
    EXPECT_EQ(play.steps, 10);
    EXPECT_EQ(play.lockedDoors, 2);
    const Level level = readLevel(folder / "k/level-1.json");
    EXPECT_EQ(level.rule.elements,
              (std::vector<Element>{{"a=b", ElementIcon::Bolt, 0.35}, {"bed", ElementIcon::Skull, -0.1}}));
    EXPECT_EQ(traceTension(level).sidePaths.at(0).step, 3);
    EXPECT_EQ(traceTension(level).sidePaths.at(0).rooms.size(), 2U);
    for (const char* name : {"m.tmx", "new/m.glb"}) {
        succeed({"export", "k/level-1.json", "--out", name});
        EXPECT_TRUE(std::filesystem::exists(folder / name));
    }
    EXPECT_THAT(contentsOf(folder / "m.cues.json"), HasSubstr("m.sounds/"));
}

TEST_F(CommandLine, RefusesMalformedGrowthOptions) {
    for (const auto& [flag, value] : {std::pair{"--side", "linear"},
                                      {"--side", "12:linear"},
                                      {"--element", "trap"},
                                      {"--element", "trap=1:cat"},
                                      {"--keys", "9"},
                                      {"--surprise", "0.5"}}) {
        EXPECT_EQ(run({"generate", "--frame", "linear", "--out", "o", flag, value}).exitCode, 2)
            << flag << ' ' << value;
    }
    const Outcome uneven = run({"generate", "--frame", "linear", "--out", "o", "--element", "trap=0.33"});
    EXPECT_EQ(uneven.exitCode, 1);
    EXPECT_THAT(uneven.err, HasSubstr("multiple of 0.05"));
}

} // namespace frisson::test
