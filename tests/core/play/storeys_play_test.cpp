#include "core/base/table_reader.h"
#include "core/manor/walkthrough/soundscape.h"
#include "core/play/bot_trial.h"
#include "core/play/game_sound.h"
#include "core/play/play_log.h"
#include "tests/support/files.h"
#include "tests/support/guided_player.h"
#include "tests/support/houses.h"
#include "tests/support/levels.h"
#include "tests/support/prepared_sounds.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

#include <set>

namespace frisson::test {
namespace {

constexpr Controls onwards{.forward = Controls::fullAxis};
constexpr double northwards = -std::numbers::pi / 2;

/// Returns `count` bare rooms of 6 x 3 tiles, one above the other, with stairs or ladders in the north row.
Level towerOf(int count, DoorKind kind) {
    const StoreyLayout layout{{6, 3}, {Storey::Ground, Storey{count - 1}}};
    Level level;
    level.storeys = layout.range;
    level.tiles = {layout.gridSize(), RoomId::Outside};
    for (int storey = 0; storey < count; ++storey) {
        level.rooms.push_back({RoomId{storey}});
        layout.areaOf(Storey{storey}).forEachTile([&](Tile tile) { level.tiles[tile] = RoomId{storey}; });
        if (const Tile top = layout.inGrid({2, 0}, Storey{storey}); storey + 1 < count) {
            level.doors.push_back(
                {top, top + layout.up(), {}, std::nullopt, kind, kind == DoorKind::Stairs ? east : Tile()});
        }
    }
    level.objective = RoomId{count - 1};
    level.frame.assign(count, 0);
    return level;
}

Level bareHouse() {
    Level level = threeStoreyHouse();
    for (Room& room : level.rooms) {
        room.contents = {};
        room.kind = {};
    }
    return level;
}

double heightOf(const GuidedPlayer& guide) {
    return static_cast<int>(guide.game.arena().storeyAt(guide.player().place)) * 3.2 +
           guide.player().elevation;
}

} // namespace

TEST(PlayingStairs, TheFlightRisesEvenlyAndCountsOneChangeOfRoomEachWay) {
    GuidedPlayer guide(bareHouse());
    ASSERT_TRUE(guide.goTo(guide.placeOn(0, {0, 8})));
    guide.turnTo(northwards);
    // The flight climbs 3.2 m between y = 16 m and y = 12 m of the plot.
    guide.watch = [&](const Controls&) {
        const double y = std::fmod(guide.player().place.y, 22);
        ASSERT_NEAR(heightOf(guide), std::clamp((16 - y) * 0.8, 0.0, 3.2), 1e-9);
    };
    guide.hold(onwards, Seconds(3));
    EXPECT_EQ(guide.player().room, 5);
    EXPECT_EQ(heightOf(guide), 3.2);
    EXPECT_LT(guide.player().metresWalked, 20) << "the jump in the grid is no distance";
    guide.hold({.forward = -Controls::fullAxis}, Seconds(3));
    EXPECT_EQ(guide.player().room, 0);
    EXPECT_EQ(guide.count(GameEventKind::RoomChange), 2);
}

TEST(PlayingStairs, NoFlailingLeavesTheFloorOrEntersFurnitureOrPassesALockedGate) {
    Level level = threeStoreyHouse();
    std::ranges::for_each(level.rooms, [](Room& room) { room.contents = {}; });
    std::set<RoomIndex> visited;
    for (std::uint64_t seed = 0; seed < 16; ++seed) {
        Random random(Seed{seed});
        GuidedPlayer guide(level);
        ASSERT_TRUE(guide.goTo(seed % 2 == 0 ? guide.placeOn(0, {0, 7}) : guide.placeOn(0, {6, 4})));
        Controls controls;
        for (int tick = 0; tick < 60 * ticksPerSecond; ++tick) {
            if (random.chance(0.04)) {
                controls = {.forward = static_cast<std::int8_t>(random.between(-30, 100)),
                            .rightward = static_cast<std::int8_t>(random.between(-100, 100)),
                            .turn = static_cast<std::int16_t>(random.between(-200, 200)),
                            .run = true};
            }
            controls.use = random.chance(0.03);
            const double before = heightOf(guide);
            guide.step(controls);
            const PlayerState& player = guide.player();
            visited.insert(player.room);
            ASSERT_NE(level.tiles[tileUnder(player.place)], RoomId::Outside);
            ASSERT_LT(std::abs(heightOf(guide) - before), 0.15) << seed;
            ASSERT_TRUE(heightOf(guide) >= 0 || player.keys.any()) << seed;
            for (const Furniture& piece : guide.game.arena().house().furniture) {
                const Point nearest{std::clamp(player.place.x, piece.least.x, piece.most.x),
                                    std::clamp(player.place.y, piece.least.y, piece.most.y)};
                ASSERT_TRUE(player.hidingIn || (player.place - nearest).length() > 0.25) << seed;
            }
        }
    }
    EXPECT_THAT(visited, testing::IsSupersetOf({0, 3, 5}));
}

TEST(PlayingStairs, AGateOpensOnlyWithItsKey) {
    GuidedPlayer guide(bareHouse());
    EXPECT_FALSE(guide.goTo(guide.placeOn(-1, {8, 2})));
    EXPECT_EQ(guide.last(GameEventKind::DoorLocked).detail, "A");
    EXPECT_EQ(heightOf(guide), 0);
    const auto& things = guide.game.arena().house().things;
    ASSERT_TRUE(
        guide.goTo(metresAt(std::ranges::find(things, PlacedObjectKind::Key, &PlacedObject::kind)->tile)));
    EXPECT_TRUE(guide.goTo(guide.placeOn(-1, {8, 2})));
    EXPECT_EQ(guide.count(GameEventKind::DoorUnlock), 1);
    EXPECT_EQ(heightOf(guide), -3.2);
}

TEST(PlayingStairs, ALadderIsClimbedWithUseAndLookingDownChoosesTheWayDown) {
    GuidedPlayer guide(towerOf(3, DoorKind::Ladder));
    ASSERT_TRUE(guide.goTo(guide.placeOn(0, {2, 0})));
    guide.hold({}, Seconds(2));
    EXPECT_EQ(heightOf(guide), 0);
    guide.step({.use = true});
    guide.hold(onwards, Seconds(1.4));
    EXPECT_THAT(heightOf(guide), testing::AllOf(testing::Gt(2.5), testing::Lt(3.2)));
    guide.hold({}, Seconds(0.2));
    EXPECT_EQ(heightOf(guide), 3.2);
    EXPECT_EQ(guide.game.usableDoor(), 1);
    guide.step({.tilt = -3000});
    guide.step({.use = true});
    guide.hold({}, Seconds(2));
    EXPECT_EQ(guide.last(GameEventKind::Climb).detail, "down");
    EXPECT_EQ(guide.player().room, 0);
}

TEST(PlayingStairs, BotsOfEveryStyleClimbStairsAndLaddersBothWays) {
    for (Level level : {towerOf(2, DoorKind::Stairs), towerOf(4, DoorKind::Ladder)}) {
        EXPECT_EQ(testWithBots(level, 6, Seed{1}).all.finished, 6);
        std::swap(level.start, level.objective);
        EXPECT_EQ(testWithBots(level, 6, Seed{1}).all.finished, 6);
    }
}

TEST(PlayingStairs, AMonsterSeesNothingThroughAFloorButFollowsThePlayerUp) {
    for (const DoorKind kind : {DoorKind::Stairs, DoorKind::Ladder}) {
        Level level = towerOf(3, kind);
        level.doors[1] = {{5, 6}, {5, 10}, {}, std::nullopt, DoorKind::Ladder};
        level.rooms[0].contents.monster = true;
        GuidedPlayer upstairs(level, {.room = RoomId{1}});
        ASSERT_TRUE(upstairs.goTo(upstairs.placeOn(1, {2, 2})));
        upstairs.hold({}, Seconds(60));
        EXPECT_EQ(upstairs.count(GameEventKind::MonsterSight), 0);

        GuidedPlayer guide(level);
        ASSERT_TRUE(guide.goTo(guide.placeOn(0, {0, 0})));
        while (!isHunting(guide.state().monsters[0].behaviour) && guide.state().time < Seconds(120)) {
            guide.step({});
        }
        ASSERT_TRUE(guide.goTo(guide.placeOn(1, {4, 0})));
        const int hits = guide.count(GameEventKind::Damage);
        guide.hold({}, Seconds(5));
        EXPECT_EQ(guide.game.arena().roomAt(guide.state().monsters[0].place), 1);
        EXPECT_GT(guide.count(GameEventKind::Damage), hits);
    }
}

TEST(PlayingStairs, TheLogAndTheSummaryGivePlotCoordinatesAndStoreys) {
    const RunSetup setup = prepareRun(threeStoreyHouse(), {}, {});
    const TempFolder folder;
    Game game = startGame(setup);
    RunRecorder recorder(folder.path(), setup, game);
    playAsBot(game, BotStyle::Rush, Seed{1}, [&](const Controls& controls) { recorder.record(controls); });
    recorder.finish();
    const Table log = readTable(folder / "log.csv", 1 << 24);
    std::set<int> storeys;
    for (const TableRow& row : log.rows) {
        ASSERT_EQ(row.cells.size(), 15U);
        if (row.cells[0] != "time_s") {
            const Tile tile{std::stoi(row.cells[5]), std::stoi(row.cells[6])};
            const int storey = std::stoi(row.cells[14]);
            storeys.insert(storey);
            ASSERT_LT(std::stod(row.cells[8]), 20.01);
            ASSERT_EQ(setup.level.tiles[(tile + Tile{0, 11 * (storey + 1)})],
                      RoomId{std::stoi(row.cells[4])});
        }
    }
    EXPECT_THAT(storeys, testing::ElementsAre(-1, 0, 1));
    EXPECT_THAT(playLogHeader(setup.level), testing::EndsWith(",detail,storey\n"));

    const RunSummary summary = summariseReplay(readRun(folder.path()));
    EXPECT_EQ(summary.ending, Ending::Completed);
    EXPECT_EQ(summary.length, game.state().time);
    for (const RouteSection& section : summary.route) {
        for (std::size_t point = 1; point < section.line.size(); ++point) {
            ASSERT_LT((section.line[point] - section.line[point - 1]).length(), 1.5);
        }
    }
    Grid<int> heat(setup.level.tiles.size(), 0);
    heat[{0, 9}] = 1;
    heat[{0, 22}] = 3;
    EXPECT_THAT(timeSharesByStorey(setup.level, heat), testing::ElementsAre(0.25, 0, 0.75));
}

TEST(SoundThroughFloors, TheWalkHearsTheRoomAboveMuffledAndThenClearlyOnTheStairs) {
    Audio upper = tone(100, 1);
    std::ranges::transform(upper, tone(3000, 1), upper.begin(), std::plus{});
    Soundscape soundscape(towerOf(2, DoorKind::Stairs), bedsOnly({tone(1000, 1), upper}));
    ASSERT_EQ(soundscape.walk().duration(), Seconds(8));
    EXPECT_LT((soundscape.walk().at(Seconds(3.999)).place - Point{2, 0.5}).length(), 0.01);
    EXPECT_EQ(soundscape.walk().at(Seconds(4)).place, (Point{2, 4.5}));
    Audio audio(samplesIn(Seconds(8)));
    soundscape.playWalk();
    soundscape.render(audio);
    EXPECT_NEAR(amplitudeAt(audio, 3000, 3.98, 4.02), 0.2 / std::numbers::sqrt2, 0.01);
    EXPECT_NEAR(amplitudeAt(audio, 1000, 3.98, 4.02), 0.2 / std::numbers::sqrt2, 0.01);

    // In the bare house the walk starts 3.5 tiles from the stairs, under the landing.
    std::vector<Audio> loops(12);
    loops[5] = upper;
    Level level = bareHouse();
    level.doors[9] = {{0, 20}, {0, 31}, {}, std::nullopt, DoorKind::Ladder};
    Soundscape under(level, bedsOnly(loops));
    under.playWalk();
    under.render(audio);
    const auto throughFilters = [](double hertz) { // Two one-pole filters with the coefficient 0.05.
        return 0.05 * 0.05 /
               (1 - 2 * 0.95 * std::cos(2 * std::numbers::pi * hertz / sampleRate) + 0.95 * 0.95);
    };
    for (const double hertz : {100, 3000}) {
        EXPECT_NEAR(amplitudeAt(audio, hertz, 0.1, 0.3),
                    0.2 * 0.35 / std::hypot(1, 0.35) * throughFilters(hertz), 2e-4);
    }
}

TEST(SoundThroughFloors, TheGameMufflesOtherStoreysExceptAtTheStairs) {
    RunSetup setup{bareHouse()};
    setup.level.rooms[5].sound = StarterName{"hearth"};
    GuidedPlayer guide(setup.level);
    SoundDirector director(setup);
    ASSERT_TRUE(guide.goTo(guide.placeOn(0, {3, 9})));
    const MixState far = director.follow(guide.game);
    EXPECT_NEAR(far.throughFloor[0].gain, 0.35 / std::hypot(1, 0.35), 0.005);
    EXPECT_EQ(far.loops[1].gain, 0);
    const Point overhead = guide.player().place + Point{0, 22};
    const Audibility throughFloor = audibilityOf(overhead, guide.game);
    EXPECT_EQ(throughFloor.walls, 2);
    EXPECT_NEAR(throughFloor.loudness, 0.22 * (1 - 3.2 / 18) / (1 + 0.12 * 3.2), 1e-9);
    const Point head = guide.placeOn(1, {0, 5});

    ASSERT_TRUE(guide.goTo(guide.placeOn(0, {0, 7})));
    const MixState near = director.follow(guide.game);
    EXPECT_GT(near.loops[1].gain, 2 * near.throughFloor[0].gain);
    EXPECT_EQ(audibilityOf(head, guide.game).walls, 0);
    EXPECT_GT(audibilityOf(head, guide.game).loudness, 2 * throughFloor.loudness);
}

TEST(Starting, FromARoomThePlayerHasTheKeysAndTheTensionOfTheWayThere) {
    const Level level = threeStoreyHouse();
    const std::vector<double> curve = traceTension(level).curve();
    for (const auto& [room, keys, step] : {std::tuple{5, 0U, 1}, {6, 0U, 2}, {2, 1U, 5}, {10, 1U, 8}}) {
        GuidedPlayer guide(level, {.room = RoomId{room}});
        EXPECT_EQ(guide.player().room, room);
        EXPECT_EQ(guide.player().keys.count(), keys) << room;
        EXPECT_EQ(guide.player().tension, curve[step]) << room;
        guide.step({});
        EXPECT_FALSE(guide.state().ending);
    }
    EXPECT_TRUE(GuidedPlayer(level, {.room = RoomId{1}}).player().keys.none()) << "beside the start";
    const GuidedPlayer behindTheGate(level, {.room = RoomId{11}});
    EXPECT_TRUE(behindTheGate.player().keys.any());
    EXPECT_FALSE(behindTheGate.state().doors.back().locked);

    Level apart = gridLevel(3, 3, {{0, 1}});
    apart.objective = RoomId{1};
    EXPECT_THAT(errorOf([&] { GuidedPlayer(apart, {.room = RoomId{2}}); }),
                testing::HasSubstr("no way leads"));
}

TEST(Starting, FacesIntoTheHouseAndNotAtAWallWithADoorBehindIt) {
    // The start is in the east wing. Its farthest door leads to a closet further east.
    Level level = gridLevel(5, 5, {{0, 1}, {1, 2}, {2, 3}, {3, 4}});
    level.start = RoomId{3};
    level.objective = RoomId{0};
    EXPECT_EQ(GuidedPlayer(level).player().heading, 0);
    EXPECT_NEAR(std::cos(GuidedPlayer(level, {StartFacing::IntoHouse}).player().heading), -1, 1e-9);
}

TEST(Starting, IsKeptInVersionTwoOfARunAndVersionOneReplaysAsReleased) {
    const RecordedRun released = readRun(projectFile("tests/samples/run-v1"));
    std::string log = playLogHeader(released.setup.level);
    replayRun(released, [&](const Game& game) { appendLogRows(log, game, released.setup); });
    EXPECT_EQ(log, contentsOf(projectFile("tests/samples/run-v1-log.csv")));

    const RecordedRun sample = readRun(projectFile("tests/samples/run-v2"));
    EXPECT_EQ(sample.setup.options.start, (StartOptions{StartFacing::IntoHouse, RoomId{1}}));

    TempFolder folder;
    const auto written = [&](const StartOptions& start) {
        const RunSetup setup{rowLevel({{}, {}}), {.start = start}};
        RunRecorder(folder.path(), setup, startGame(setup)).finish();
        EXPECT_EQ(readRunSetup(folder.path()).options.start, start);
        return contentsOf(folder / "run.json");
    };
    EXPECT_THAT(written({}), testing::HasSubstr(R"("version": 1)"));
    std::string text = written({StartFacing::IntoHouse, RoomId{1}});
    EXPECT_THAT(text, testing::HasSubstr(R"("version": 2)"));
    const std::string field = R"("start_room": 1)";
    folder.write("run.json", text.replace(text.find(field), field.size(), R"("start_room": 7)"));
    EXPECT_THAT(errorOf([&] { std::ignore = readRunSetup(folder.path()); }),
                testing::ContainsRegex("run.json.*start_room.*can reach"));
}

} // namespace frisson::test
