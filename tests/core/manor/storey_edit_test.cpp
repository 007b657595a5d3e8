#include "core/manor/analysis/changes.h"
#include "core/manor/analysis/traits.h"
#include "core/manor/edit/repairs.h"
#include "core/manor/edit/room_edits.h"
#include "core/manor/edit/room_groups.h"
#include "core/manor/edit/stair_edits.h"
#include "core/manor/level_file.h"
#include "core/manor/picture/sheet.h"
#include "core/manor/picture/storey_arrangement.h"
#include "tests/support/houses.h"
#include "tests/support/levels.h"
#include "tests/support/strokes.h"

#include <gmock/gmock.h>

namespace frisson::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

constexpr Storey firstFloor{1};

Level strokedOn(const Level& level, Storey storey, MapTool tool, std::vector<Point> points) {
    return applyStroke(level, {.tool = tool, .points = std::move(points), .storey = storey}).level;
}

/// Returns the room's bounding box on the plot.
Rect placeOfRoom(const Level& level, int id) {
    return footprintOnPlot(copyRooms(level, {RoomId{id}}));
}

std::vector<Door> stairsIn(const Level& level) {
    std::vector<Door> stairs;
    std::ranges::copy_if(level.doors, std::back_inserter(stairs), &Door::joinsStoreys);
    return stairs;
}

bool areJoined(const Level& level, int first, int second) {
    return RoomGraph(level).joined({indexOf(level, RoomId{first}), indexOf(level, RoomId{second})});
}

/// Makes one edit of any kind that the studio offers.
Level editedAtRandom(Level level, Random& random) {
    RoomSet rooms;
    for (const Room& room : level.rooms) {
        if (random.chance(0.2)) {
            rooms.insert(room.id);
        }
    }
    const RoomMove move{{random.between(-5, 5), random.between(-5, 5)},
                        random.chance(0.3) ? random.between(-2, 2) : 0,
                        static_cast<Mirroring>(random.below(3))};
    const Storey storey{random.between(-1, maxStoreys - 1)};
    switch (random.below(40)) {
    case 0:
    case 1:
    case 2:
        return moveRooms(level, rooms, move).level;
    case 3:
    case 4:
        return pasteRooms(level, copyRooms(level, rooms), move).edited.level;
    case 5:
        return withoutRooms(level, rooms);
    case 6:
        addStorey(level, storey);
        return level;
    case 7:
        removeStorey(level, storey);
        return level;
    case 8:
        setPlotWindow(level,
                      {move.offset.x / 2, move.offset.y / 2, random.between(8, 18), random.between(6, 14)});
        return level;
    case 9:
        if (!rooms.empty()) {
            setDoubleHeight(level, *rooms.begin(), true);
        }
        return level;
    case 10:
        return repairWholeLevel(level).level;
    default:
        return applyStroke(level, randomStroke(level, random)).level;
    }
}

} // namespace

TEST(StoreyEdit, AStrokePastTheEdgeGrowsEveryStoreyAndTouchesNoOther) {
    const Level house = threeStoreyHouse();
    const EditedLevel grown = applyStroke(
        house, {.tool = MapTool::Room, .points = {{6.5, -0.5}, {9.5, -3.5}}, .storey = Storey::Ground});
    EXPECT_EQ(grown.shift, (Tile{0, 4}));
    EXPECT_EQ(grown.level.layout().plot, (Size{14, 14}));
    for (int id = 0; id < 12; ++id) {
        const Rect old = placeOfRoom(house, id);
        EXPECT_EQ(placeOfRoom(grown.level, id), (Rect{old.x, old.y + 4, old.width, old.height})) << id;
    }
    EXPECT_TRUE(areJoined(grown.level, 12, 3));
    EXPECT_EQ(traceTension(grown.level).path, traceTension(house).path);
    // In the grid, the cellar lies just north of the ground floor.
    EXPECT_TRUE(strokedOn(house, Storey::Ground, MapTool::Erase, {{7.5, -0.5}, {7.5, -6}}) == house);
}

TEST(StoreyEdit, TheFirstRoomOfANewStoreyGetsStairsAndSuggestionsGetTheStorey) {
    const Level flat = strokedOn(emptyLevel({0, 1, 2}), Storey::Ground, MapTool::Room, {{1, 1}, {5, 5}});
    Level level = flat;
    addStorey(level, Storey::Cellar);
    level = updateTargetsAfterEdit(level, flat);
    EXPECT_TRUE(level.wishes.cellar);
    level = strokedOn(level, Storey::Cellar, MapTool::Room, {{1, 1}, {5, 5}});
    ASSERT_EQ(level.doors.size(), 1U);
    EXPECT_EQ(level.doors[0].kind, DoorKind::Stairs);
    EXPECT_THAT(traceTension(level).path, ElementsAre(0, 1));
}

TEST(StoreyEdit, StairsRunAlongTheDragAndAreLockedAndRemovedFromEitherStorey) {
    const Level house = threeStoreyHouse();
    const Level up = strokedOn(house, Storey::Ground, MapTool::Stairs, {{9.5, 9.5}, {12, 9.4}});
    const Level down = strokedOn(house, firstFloor, MapTool::Stairs, {{10.5, 9.5}, {8, 9.4}});
    EXPECT_TRUE(up == down);
    ASSERT_EQ(stairsIn(up).size(), 3U);
    EXPECT_EQ(up.doors.back().ascent, east);
    EXPECT_EQ(up.doors.back().a, up.layout().inGrid({10, 9}, Storey::Ground));
    EXPECT_EQ(strokedOn(up, firstFloor, MapTool::Key, {{9.5, 9.5}}).doors.back().key, KeyId::A);
    EXPECT_TRUE(strokedOn(up, firstFloor, MapTool::Stairs, {{9.5, 9.5}}) == house);
    EXPECT_TRUE(strokedOn(house, Storey::Ground, MapTool::Stairs, {{12.5, 8.5}}) != house);
    EXPECT_TRUE(strokedOn(house, Storey::Ground, MapTool::Door, {{6, 3}}) == house)
        << "a flight is in the way";
}

TEST(StoreyEdit, StairsThatLoseTheirFloorMoveThenBecomeALadderThenGo) {
    Level level = strokedOn(threeStoreyHouse(), Storey::Cellar, MapTool::Erase, {{6.5, 0.5}, {6.5, 5.5}});
    EXPECT_TRUE(areJoined(level, 9, 3));
    EXPECT_EQ(level.doors.back().kind, DoorKind::Stairs);
    EXPECT_EQ(level.doors.back().key, KeyId::A);
    paint(level, tilesInGrid(level, tilesIn({6, 0, 4, 5}), Storey::Cellar), RoomId::Outside);
    paint(level, tilesInGrid(level, tilesIn({6, 0, 2, 6}), Storey::Cellar), RoomId::Outside);
    EXPECT_EQ(level.doors.back().kind, DoorKind::Ladder);
    EXPECT_EQ(level.doors.back().key, KeyId::A);
    removeRoom(level, RoomId{9});
    EXPECT_EQ(stairsIn(level).size(), 1U);
}

TEST(StoreyEdit, StairsAgainstADoorAreAProblemThatMovingThemMends) {
    Level level = threeStoreyHouse();
    const Tile flight = level.layout().inGrid({6, 2}, Storey::Ground);
    addDoor(level, {flight + west, flight});
    const Problem problem{ProblemKind::StairsInTheWay, RoomId{9}, RoomId{3}};
    ASSERT_THAT(diagnose(level), ElementsAre(problem));
    const Level mended = repairProblem(level, problem).level;
    EXPECT_THAT(diagnose(mended), IsEmpty());
    EXPECT_EQ(mended.doors.size(), level.doors.size());
}

TEST(StoreyEdit, RemovingAStoreyLowersThoseAboveIt) {
    Level level = threeStoreyHouse();
    addStorey(level, Storey{2});
    level = strokedOn(level, Storey{2}, MapTool::Room, {{9, 0}, {12, 3}});
    level.underlays = {{"/a.png", firstFloor}, {"/b.png", Storey{2}}};
    removeStorey(level, firstFloor);
    EXPECT_EQ(level.storeys, (StoreyRange{Storey::Cellar, firstFloor}));
    EXPECT_EQ(level.rooms.size(), 9U);
    EXPECT_EQ(storeysOfRooms(level).back(), firstFloor);
    EXPECT_THAT(level.underlays, ElementsAre(Underlay{"/b.png", firstFloor}));
    EXPECT_FALSE(level.rooms[4].doubleHeight) << "a room has come down over the chapel";
}

TEST(StoreyEdit, ADoubleHeightRoomTakesTheFloorAboveIt) {
    Level level = threeStoreyHouse();
    setDoubleHeight(level, RoomId{2}, true);
    EXPECT_EQ(indexOf(level, RoomId{7}), noRoom);
    EXPECT_TRUE(level.rooms[2].doubleHeight);
    EXPECT_FALSE(
        strokedOn(level, firstFloor, MapTool::Brush, {{5.5, 8.5}, {6.5, 8.5}}).rooms[2].doubleHeight);
}

TEST(StoreyEdit, TraitsAndChangesAreThoseOfTheHouseAndNotOfItsGrid) {
    const Level house = threeStoreyHouse();
    EXPECT_DOUBLE_EQ(traitsOf(house).compactness, 16.0 * 14 * 10 / 48 / 48);
    Level smaller = house;
    removeStorey(smaller, Storey::Cellar);
    setPlotWindow(smaller, {0, 0, 20, 20});
    smaller.objective = RoomId{3};
    const LevelChanges changes = compareLevels(house, smaller);
    EXPECT_THAT(changes.rebuilt, IsEmpty());
    EXPECT_THAT(changes.doorsAdded, IsEmpty());
    EXPECT_EQ(changes.roomsRemoved, 3);
    EXPECT_THAT(compareLevels(smaller, house).rebuilt, ElementsAre(9, 10, 11));
}

TEST(RoomGroups, MovedRoomsKeepTheirOwnDoorsAndStairsAndThoseToRoomsThatTheyStillTouch) {
    const Level house = threeStoreyHouse();
    const Level moved = moveRooms(house, {RoomId{0}, RoomId{5}}, {{0, 2}}).level;
    EXPECT_EQ(placeOfRoom(moved, 5), (Rect{0, 6, 6, 6}));
    EXPECT_TRUE(areJoined(moved, 0, 2));
    EXPECT_FALSE(areJoined(moved, 0, 1));
    EXPECT_EQ(moved.layout().onPlot(moved.doors.back().a), (Tile{0, 8}));
    EXPECT_TRUE(moveRooms(house, {RoomId{0}}, {{longestPlotSide, 0}}).level == house);
}

TEST(RoomGroups, MirroringTwiceGivesTheHouseBack) {
    const Level house = threeStoreyHouse();
    RoomSet all;
    std::ranges::transform(house.rooms, std::inserter(all, all.end()), &Room::id);
    const Level once = moveRooms(house, all, {.mirroring = Mirroring::NorthSouth}).level;
    EXPECT_EQ(placeOfRoom(once, 1), (Rect{0, 6, 6, 4}));
    EXPECT_EQ(stairsIn(once).front().ascent, south);
    EXPECT_THAT(diagnose(once), IsEmpty());
    EXPECT_TRUE(moveRooms(once, all, {.mirroring = Mirroring::NorthSouth}).level == house);
}

TEST(RoomGroups, PastedRoomsBringTheStoreysAndElementsThatTheyNeedButNoSecondKey) {
    const Level house = threeStoreyHouse();
    const Level copy = copyRooms(house, {RoomId{0}, RoomId{5}, RoomId{6}});
    const auto [edited, rooms] = pasteRooms(rowLevel({{}, {}}), copy, {{6, -4}});
    const Level& level = edited.level;
    EXPECT_THAT(rooms, ElementsAre(RoomId{2}, RoomId{3}, RoomId{4}));
    EXPECT_EQ(level.storeys.count(), 2);
    EXPECT_THAT(diagnose(level), IsEmpty());
    ASSERT_EQ(level.rule.elements.size(), 2U);
    EXPECT_EQ(level.rule.elements[1].behaviour, EventKind::SlammingDoor);
    EXPECT_EQ(level.rooms[4].contents.elements, 0b10U);
    EXPECT_EQ(level.rooms[4].keys, only(KeyId::A));
    EXPECT_TRUE(pasteRooms(house, copy, {{14, 0}}).edited.level.rooms.back().keys.none());
}

TEST(RoomGroups, AThingIsNotLostInARoomThatHasOne) {
    const Level level = rowLevel({{.monster = true}, {.monster = true}, {}});
    const PlacedObject monster{PlacedObjectKind::Monster, 0, {}};
    EXPECT_TRUE(moveThing(level, monster, RoomId{1}) == level);
    EXPECT_TRUE(isSameHouse(moveThing(level, monster, RoomId{2}),
                            rowLevel({{}, {.monster = true}, {.monster = true}})));
}

TEST(StoreyEditProperty, EveryEditLeavesStairsThatFitAndALevelThatOpensAgainAndCanBeMended) {
    int stairs = 0;
    int ladders = 0;
    for (std::uint64_t seed = 0; seed < 50; ++seed) {
        Random random(Seed{seed});
        Level level = threeStoreyHouse();
        level.underlays = {{"/plan.png", firstFloor, {0.25, -3}, 12.5}};
        for (int edit = 0; edit < 40; ++edit) {
            SCOPED_TRACE(testing::Message() << "seed " << seed << ", edit " << edit);
            level = editedAtRandom(level, random);
            for (const Door& door : stairsIn(level)) {
                ASSERT_TRUE(stairsLieInRooms(level, door));
                ASSERT_TRUE(stairsFit(level, door));
                ++(door.kind == DoorKind::Ladder ? ladders : stairs);
            }
            for (const Room& room : level.rooms) {
                ASSERT_FALSE(room.doubleHeight && hasFloorAbove(level, room.id));
            }
            ASSERT_TRUE(parseLevel(formatLevel(level, "/l.json"), "/l.json") == level);
        }
        EXPECT_FALSE(drawSheet(level).marks.empty());
        for (const Problem& problem : diagnose(level)) {
            EXPECT_THAT(diagnose(repairProblem(level, problem).level),
                        testing::Not(testing::Contains(problem)))
                << seed << ": " << describe(problem, "a room");
        }
        ASSERT_THAT(diagnose(repairWholeLevel(level).level), IsEmpty()) << seed;
    }
    EXPECT_GT(stairs, 1500);
    EXPECT_GT(ladders, 50);
}

} // namespace frisson::test
