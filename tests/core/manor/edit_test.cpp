#include "core/manor/analysis/changes.h"
#include "core/manor/building/masonry.h"
#include "core/manor/edit/repairs.h"
#include "core/manor/edit/room_edits.h"
#include "core/manor/level_file.h"
#include "core/manor/picture/sheet.h"
#include "core/manor/sonify.h"
#include "core/manor/storage/level_copies.h"
#include "core/manor/tension_map.h"
#include "tests/support/files.h"
#include "tests/support/key_solver.h"
#include "tests/support/levels.h"
#include "tests/support/strokes.h"

#include <gmock/gmock.h>

#include <set>

namespace frisson::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Level stroked(const Level& level, MapTool tool, std::vector<Point> points) {
    return applyStroke(level, {tool, std::move(points)}).level;
}

/// Returns a letter for each tile's room index, or a dot for no room.
std::string lettersOf(const Level& level) {
    std::string letters;
    level.tiles.bounds().forEachTile([&](Tile tile) {
        letters += tile.x == 0 && tile.y > 0 ? "/" : "";
        letters += level.tiles[tile] == RoomId::Outside
                       ? '.'
                       : static_cast<char>('a' + indexOf(level, level.tiles[tile]));
    });
    return letters;
}

std::vector<ProblemKind> problemKinds(const Level& level) {
    std::vector<ProblemKind> kinds;
    std::ranges::transform(diagnose(level), std::back_inserter(kinds), &Problem::kind);
    return kinds;
}

} // namespace

TEST(Edit, RoomsDrawnOneAfterAnotherMakeAPath) {
    Level level = emptyLevel({0, 1, 2});
    for (const double x : {1, 4, 7, 10}) {
        level = stroked(level, MapTool::Room, {{x + 0.5, 1.5}, {x + 2.5, 3.5}});
    }
    EXPECT_THAT(diagnose(level), IsEmpty());
    EXPECT_THAT(traceTension(level).path, ElementsAre(0, 1, 2))
        << "the fourth is past the frame, and a side room";
    EXPECT_EQ(level.doors.size(), 3U);
    EXPECT_TRUE(stroked(level, MapTool::Room, {{15.5, 9.5}}) == level) << "a click is no room";
}

TEST(Edit, PaintsAndErasesWithoutGapsHoweverFastTheMouseWent) {
    const Level two = rowLevel({{}, {}});
    EXPECT_EQ(lettersOf(stroked(two, MapTool::Brush, {{0.5, 0.5}, {5.5, 0.5}})), "aaaaaa/aaabbb/aaabbb");
    const Level cut = stroked(two, MapTool::Erase, {{1.5, -3}, {1.5, 9}});
    EXPECT_EQ(lettersOf(cut), "a.abbb/a.abbb/a.abbb");
    EXPECT_THAT(problemKinds(cut), ElementsAre(ProblemKind::InPieces));
}

TEST(Edit, ThePlotGrowsToHoldAStrokeAndSaysHowFarEverythingMoved) {
    const Level two = rowLevel({{}, {}});
    const EditedLevel grown = applyStroke(two, {MapTool::Room, {{-0.5, 1.5}, {-1.5, -0.5}}});
    EXPECT_EQ(lettersOf(grown.level), "cc....../ccaaabbb/ccaaabbb/..aaabbb");
    EXPECT_EQ(grown.shift, (Tile{2, 1}));
    EXPECT_EQ(grown.level.doors.front().a, two.doors.front().a + grown.shift);
    Level widest = two;
    setPlotWindow(widest, {0, 0, longestPlotSide, 3});
    EXPECT_EQ(stroked(widest, MapTool::Room, {{-5, 0}, {-1, 2}}).tiles.size().width, longestPlotSide);
}

TEST(Edit, AWallTakesItsDoorAlong) {
    Level two = rowLevel({{}, {}});
    two.doors.front().key = KeyId::C;
    const Level pushed = stroked(two, MapTool::Wall, {{3.1, 0.5}, {4.2, 2}});
    EXPECT_EQ(lettersOf(pushed), "aaaabb/aaaabb/aaaabb");
    EXPECT_EQ(pushed.doors.at(0).centre(), (two.doors[0].centre() + Point{1, 0}));
    EXPECT_EQ(pushed.doors.at(0).key, KeyId::C);
    EXPECT_EQ(lettersOf(stroked(two, MapTool::Wall, {{1.5, 2.9}, {1.5, 4}})), "aaabbb/aaabbb/aaabbb/aaa...");
    EXPECT_TRUE(stroked(two, MapTool::Wall, {{3.1, 0.5}, {5, 1}, {3.2, 1}}) == two);
}

TEST(Edit, MergingKeepsWhatBothHeldAndSplittingAddsADoor) {
    const Level three = rowLevel({{}, {.monster = true}, {.light = true}});
    const Level merged = stroked(three, MapTool::Merge, {{4.5, 1.5}, {7.5, 1.5}});
    EXPECT_EQ(lettersOf(merged), "aaabbbbbb/aaabbbbbb/aaabbbbbb");
    EXPECT_EQ(merged.rooms[1].contents, (Contents{true, true}));
    EXPECT_EQ(merged.objective, merged.rooms[1].id);
    EXPECT_TRUE(stroked(three, MapTool::Merge, {{6.1, 0.5}}) == merged);

    const Level split = stroked(merged, MapTool::Split, {{5.2, 1.5}});
    EXPECT_EQ(lettersOf(split), "aaaccbbbb/aaaccbbbb/aaaccbbbb");
    EXPECT_THAT(traceTension(split).path, ElementsAre(0, 2, 1));
}

TEST(Edit, ErasingTheObjectiveMovesItBackAlongThePath) {
    Level level = rowLevel({{}, {}, {}});
    removeRoom(level, level.objective);
    EXPECT_THAT(traceTension(level).path, ElementsAre(0, 1));
    setPlotWindow(level, {20, 20, 4, 4});
    EXPECT_THAT(problemKinds(level), ElementsAre(ProblemKind::NoRooms));
}

TEST(Edit, RoomsThatAreCutOffTogetherAreOneProblem) {
    const Level level = gridLevel(5, 5, {{2, 3}, {3, 4}});
    EXPECT_THAT(
        oneForEachCause(diagnose(level), level),
        ElementsAre(Problem{ProblemKind::CutOff, RoomId{1}}, Problem{ProblemKind::CutOff, RoomId{4}}));
}

TEST(Edit, ASideFrameStaysWithItsRoom) {
    Level level = rowLevel({{}, {}, {}, {}});
    level.sideFrames = {{2, {1, 2}}};
    EXPECT_EQ(stroked(level, MapTool::Merge, {{1.5, 1.5}, {4.5, 1.5}}).sideFrames[0].step, 1);
}

TEST(Edit, RemovingAnElementLeavesTheOthersInTheirRooms) {
    Level level = rowLevel({{.elements = 0b101}, {.elements = 0b010}});
    level.rule.elements = {{"a"}, {"b"}, {"c"}};
    removeElement(level, 1);
    EXPECT_EQ(level.rooms[0].contents.elements, 0b11U);
    EXPECT_TRUE(level.rooms[1].contents.elements.none());
}

TEST(Edit, OnlyRoomsWhoseTensionChangedGetAnotherSound) {
    Level before = sonify(rowLevel({{}, {}, {}, {}}), starterPalette());
    before.rooms[0].sound = std::filesystem::path("/own.wav");
    const Level after =
        sonifyChanges(stroked(before, MapTool::Monster, {{7.5, 1.5}, {10.5, 1.5}}), before, starterPalette());
    EXPECT_EQ(after.rooms[0], before.rooms[0]);
    EXPECT_EQ(after.rooms[1], before.rooms[1]);
    EXPECT_NE(after.rooms[3].sound, before.rooms[3].sound);
}

TEST(Edit, AFrameTakenFromAMapIsCappedAtThree) {
    const Contents monster{.monster = true};
    const FrameFromMap taken =
        takeFrameFromMap(rowLevel({monster, monster, monster, monster, {}, {}, {.light = true}}));
    EXPECT_THAT(taken.level.frame, ElementsAre(1, 2, 3, 3, 3, 3, 2.3));
    EXPECT_THAT(taken.cappedSteps, ElementsAre(3, 4));
    EXPECT_THAT(errorOf([] { std::ignore = takeFrameFromMap(gridLevel(2, 2, {})); }),
                HasSubstr("no way leads"));
}

TEST(Edit, AComparisonFindsWhatWasRebuiltRefurnishedAndOpened) {
    const Level now = gridLevel(6, 3, {{0, 1}, {1, 2}, {2, 5}, {0, 3}, {3, 4}});
    Level other = stroked(now, MapTool::Merge, {{1.5, 4.5}, {4.5, 4.5}});
    other = stroked(other, MapTool::Light, {{4.5, 1.5}});
    other = stroked(other, MapTool::Door, {now.doors[1].centre()});
    const LevelChanges changes = compareLevels(now, other);
    EXPECT_THAT(changes.rebuilt, ElementsAre(3));
    EXPECT_THAT(changes.refurnished, ElementsAre(1));
    EXPECT_THAT(changes.doorsRemoved, ElementsAre(now.doors[1]));
    EXPECT_THAT(changes.doorsAdded, IsEmpty());
    EXPECT_EQ(changes.roomsRemoved, 1);
}

TEST(EditProperty, AnyLevelSavedAndOpenedIsTheSameAndCanBeDrawn) {
    int broken = 0;
    for (std::uint64_t seed = 0; seed < 400; ++seed) {
        Random random(Seed{seed});
        Level level = sonify(randomlyEditedLevel(random.between(0, 60), random), starterPalette());
        for (Room& room : level.rooms) {
            room.name = random.chance(0.3) ? "\"図書室\" <b>\\\n" : "";
        }
        level.sideFrames.assign(random.below(3), {random.below(8), {0.25, 3}});
        ASSERT_TRUE(parseLevel(formatLevel(level, "/l.json"), "/l.json") == level) << seed;
        EXPECT_FALSE(drawSheet(level).marks.empty());
        broken += diagnose(level).empty() ? 0 : 1;
    }
    EXPECT_GT(broken, 300);
}

TEST(MendProperty, OneClickRemovesItsProblemAndAllOfThemLeaveAPlayableLevel) {
    std::set<ProblemKind> seen;
    for (std::uint64_t seed = 0; seed < 400; ++seed) {
        Random random(Seed{seed});
        Level level = randomlyEditedLevel(random.between(0, 60), random);
        // Doors, and so locks and loops, are rare until rooms have been joined.
        level = seed % 2 == 0 ? level : repairWholeLevel(level).level;
        for (int stroke = 0; stroke < 30 && seed % 2 == 1; ++stroke) {
            level = applyStroke(level, randomStroke(level, random)).level;
        }
        for (const Link link : touchingRooms(PlanGeometry(planOf(level)))) {
            if (seed % 4 == 1 && connect(level, level.rooms[link.a].id, level.rooms[link.b].id) &&
                random.chance(0.2)) {
                level.doors.back().key = KeyId::A;
                moveKey(level, KeyId::A, level.rooms[link.b].id);
            }
        }
        for (const Problem& problem : diagnose(level)) {
            seen.insert(problem.kind);
            EXPECT_THAT(diagnose(repairProblem(level, problem).level),
                        testing::Not(testing::Contains(problem)))
                << seed << ": " << describe(problem, "a room");
        }
        const Level mended = repairWholeLevel(level).level;
        ASSERT_THAT(diagnose(mended), IsEmpty()) << seed;
        const Playthrough play = playThrough(formatLevel(mended, "/l.json"));
        EXPECT_TRUE(play.finished && play.sawEveryRoom && play.keysBeforeTheirDoors) << seed;
        EXPECT_EQ(play.steps, std::ssize(traceTension(mended).path)) << seed;
    }
    EXPECT_EQ(seen.size(), 7U) << "every kind of problem that one storey can have";
}

TEST(LevelCopies, HoldJustWhatWasLastSavedAndOpenInVersionOne) {
    TempFolder folder;
    const std::vector<LevelCopy> two{{rowLevel({{}, {}}), "/a/b.json", 3}, {emptyLevel({0, 1}), {}, 7}};
    saveLevelCopies(two, folder / "r");
    EXPECT_TRUE(readLevelCopies(folder / "r") == two);
    saveLevelCopies({two[1]}, folder / "r");
    EXPECT_FALSE(std::filesystem::exists(folder / "r/level-3.json"));

    const std::vector<LevelCopy> sample = readLevelCopies(projectFile("tests/samples/unsaved-v1"));
    ASSERT_EQ(sample.size(), 1U);
    EXPECT_EQ(sample[0].file, "/levels/cellar.json");
    EXPECT_EQ(sample[0].level.tiles.size(), (Size{2, 1}));
}

} // namespace frisson::test
