#include "core/manor/generator.h"
#include "core/manor/level_file.h"
#include "core/manor/sonify.h"
#include "core/manor/tension_map.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"

#include <gmock/gmock.h>

namespace frisson::test {
namespace {

std::string sampleLevelWith(const std::string& old, const std::string& replacement) {
    std::string text = contentsOf(projectFile("tests/samples/level-v1.json"));
    return text.replace(text.find(old), old.size(), replacement);
}

std::string levelError(const std::string& text) {
    return errorOf([&] { std::ignore = parseLevel(text, "l.json"); });
}

} // namespace

using testing::ElementsAre;
using testing::HasSubstr;

TEST(LevelFile, OpensVersionOne) {
    const Level level = readLevel(projectFile("tests/samples/level-v1.json"));
    EXPECT_EQ(level.seed, Seed{7});
    EXPECT_THAT(level.frame, ElementsAre(0, 1));
    EXPECT_EQ(level.tiles.size(), (Size{5, 3}));
    EXPECT_EQ((level.tiles[{2, 0}]), RoomId{1});
    EXPECT_EQ((level.tiles[{4, 2}]), RoomId::Outside);
    EXPECT_TRUE(level.rooms[0] == (Room{RoomId{0}, {false, true}, false, StarterName{"low-drone"}}));
    EXPECT_TRUE(level.rooms[1] == (Room{RoomId{1}, {true, false}, true}));
    EXPECT_TRUE(level.doors == std::vector<Door>({{{1, 1}, {2, 1}}}));
    EXPECT_EQ(level.objective, RoomId{1});
}

TEST(LevelFile, WorksOutTensionAndPathAfresh) {
    const Level level =
        parseLevel(sampleLevelWith(R"("critical_path": [0, 1])", R"("critical_path": [9])"), "l.json");
    EXPECT_THAT(traceTension(level).path, ElementsAre(0, 1));
    EXPECT_THAT(audit(parseLevel(sampleLevelWith(R"("tension": 1)", R"("tension": 2.5)"), "l.json")).faults,
                ElementsAre());
}

TEST(LevelFile, GivesBackWhatWasSaved) {
    const Brief brief{.frame = {1.0 / 3, 2, 0.1, 3, 1e-7}, .rule = {1.5, 0.05, 0.6}, .seed = Seed{~0ULL}};
    for (const Level& bare : Generator().generate(brief)) {
        const Level level = sonify(bare, starterPalette());
        EXPECT_TRUE(parseLevel(formatLevel(level, "l.json"), "l.json") == level);
    }
}

TEST(LevelFile, KeepsIdsThatAreNotPlaces) {
    Level level = rowLevel({{}, {true}, {true}});
    std::ranges::replace(level.tiles.values(), RoomId{0}, RoomId{700});
    level.start = level.rooms[0].id = RoomId{700};
    EXPECT_THAT(formatLevel(level, "l.json"), HasSubstr(R"("critical_path": [700, 1, 2])"));
    EXPECT_TRUE(parseLevel(formatLevel(level, "l.json"), "l.json") == level);
}

TEST(LevelFile, KeepsFieldsThatAnotherProgramAdded) {
    const auto resaved = [](const std::string& text) {
        return formatLevel(parseLevel(text, "l.json"), "l.json");
    };
    EXPECT_THAT(resaved(sampleLevelWith(R"("seed")", R"("act": {"n": [2]}, "seed")")),
                HasSubstr(R"("act": {"n":[2]})"));
    EXPECT_THAT(resaved(sampleLevelWith(R"("id": 1)", R"("id": 1, "note": "é")")),
                HasSubstr(R"("sound": null, "note": "é"})"));
    EXPECT_THAT(resaved(sampleLevelWith(R"("decay")", R"("fog": 2, "decay")")),
                HasSubstr(R"("light": 0.2, "fog": 2})"));
    EXPECT_THAT(resaved(sampleLevelWith(R"("a")", R"("oak": true, "a")")),
                HasSubstr(R"("b": [2, 1], "oak": true})"));
}

TEST(LevelFile, FindsItsSoundsAfterBothAreMoved) {
    TempFolder folder;
    Level level = rowLevel({{}, {}});
    level.rooms[0].sound = folder.write("old/sounds/a.wav", "");
    level.rooms[1].sound = folder.write("old/levels/starter/b.wav", "");
    saveLevel(level, folder / "old/levels/l.json");
    EXPECT_THAT(contentsOf(folder / "old/levels/l.json"), HasSubstr(R"("../sounds/a.wav")"));
    std::filesystem::rename(folder / "old", folder / "new");
    const Level moved = readLevel(folder / "new/levels/l.json");
    EXPECT_TRUE(moved.rooms[0].sound == SoundRef(folder / "new/sounds/a.wav"));
    EXPECT_TRUE(moved.rooms[1].sound == SoundRef(folder / "new/levels/starter/b.wav"));
}

TEST(LevelFile, RefusesWithThePlaceAndTheCause) {
    const std::vector<std::array<const char*, 3>> cases{
        {R"("version": 1)", R"("version": 4)", "l.json: was saved by a newer Frisson"},
        {"frisson-level", "tiled", "is not a file of the format"},
        {R"("width": 5,)", R"("width": 5)", "line 5: not valid JSON"},
        {R"("width": 5)", R"("width": 4)", "tiles: holds 15 entries, where width times height is 12"},
        {R"("width": 5)", R"("width": 5000000000)", "width: must be a whole number from 1 to 1000"},
        {R"("width": 5)", R"("width": 5, "width": 5)", "stands twice"},
        {"[0,0,1", "[0,8,1", "tiles[1]: no room has the id 8"},
        {"[0,0,1", "[0,0.5,1", "tiles[1]: must be a whole number"},
        {R"("id": 1)", R"("id": 0)", "rooms[1]: a second room has the id 0"},
        {R"("monster": true)", R"("monster": "yes")", "rooms[1].monster: must be true or false"},
        {R"("b": [2, 1])", R"("b": [3, 1])", "doors[0]: the door is not in a wall"},
        {R"("b": [2, 1])", R"("b": [2, 9])", "doors[0].b[1]: must be a whole number from 0 to 2"},
        {R"("objective": 1)", R"("objective": 4)", "objective: no room has the id 4"},
        {R"("start": 0,)", "", R"(the field "start" is missing)"},
        {R"("frame": [0, 1])", R"("frame": [0, 7])", "frame: the tension 7 is outside"},
        {R"("decay": 0.5)", R"("decay": -1)", "rule.decay: must be a number from 0"},
        {R"("seed": 7)", R"("seed": -7)", "seed: must be a whole number"}};
    for (const auto& [old, replacement, message] : cases) {
        EXPECT_THAT(levelError(sampleLevelWith(old, replacement)), HasSubstr(message));
    }
    EXPECT_EQ(levelError(" "), "l.json: is empty");
    EXPECT_THAT(levelError(std::string(100000, '[')), HasSubstr("nested more than 64"));
}

TEST(LevelFile, ANegativeZeroIsSavedAsZero) {
    const Level level = parseLevel(sampleLevelWith(R"("frame": [0, 1])", R"("frame": [-0.0, 1])"), "l.json");
    EXPECT_THAT(formatLevel(level, "l.json"), HasSubstr(R"("frame": [0, 1])"));
}

TEST(LevelFile, ThrowsNothingButErrorOnAnyDamage) {
    const std::string whole = contentsOf(projectFile("tests/samples/level-v1.json"));
    Random random(Seed{1});
    for (int attempt = 0; attempt < 3000; ++attempt) {
        std::string text = whole;
        const int place = random.below(std::ssize(text));
        text[place] = random.pick(std::string_view("0123456789-e.[]{},\" \xFF"));
        const std::string message =
            errorOf([&] { std::ignore = formatLevel(parseLevel(text, "l.json"), "l.json"); });
        EXPECT_TRUE(message == "no error" || message.starts_with("l.json: ")) << message;
    }
}

} // namespace frisson::test
