#include "core/base/parallel.h"
#include "core/manor/analysis/conflicts.h"
#include "core/manor/generator.h"
#include "core/manor/level_file.h"
#include "core/manor/planner/wish_list.h"
#include "core/manor/stairs.h"
#include "core/manor/tension_map.h"
#include "tests/support/house_audit.h"
#include "tests/support/houses.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace frisson::test {
namespace {

HouseAudit auditOf(const Level& level) {
    return auditHouse(formatLevel(level, "level.json"));
}

std::vector<Level> soundHousesFor(const Brief& brief) {
    const std::vector<Level> levels = Generator().generate(brief);
    EXPECT_EQ(std::ssize(levels), brief.count);
    for (const Level& level : levels) {
        EXPECT_THAT(auditOf(level).faults, testing::IsEmpty());
        EXPECT_THAT(findConflicts(level, brief), testing::IsEmpty());
    }
    return levels;
}

/// Returns what is said about a brief that cannot be met, after checking that the nearest house is playable.
std::string conflictsWith(const Wishes& wishes, RulePalette palette = RulePalette::Horror) {
    const Brief brief{
        .frame = presetFrame(FramePreset::MidPeak), .rule = ruleOf(palette), .count = 1, .wishes = wishes};
    const Level nearest = Generator().generate(brief).front();
    EXPECT_THAT(findProblems(nearest), testing::IsEmpty());
    EXPECT_EQ(traceTension(nearest).path.size(), brief.frame.size());
    std::string all;
    for (const std::string& conflict : findConflicts(nearest, brief)) {
        all += conflict + "\n";
    }
    return all;
}

} // namespace

TEST(Planner, EverySuggestionMeetsADesignersBrief) {
    for (const std::uint64_t seed : {1, 2, 3}) {
        Brief brief = hauntedBrief();
        brief.seed = Seed{seed};
        for (const Level& level : soundHousesFor(brief)) {
            const HouseAudit house = auditOf(level);
            EXPECT_EQ(house.storeysWalked, 3);
            EXPECT_LT(house.error, 0.1);
            EXPECT_EQ(storeysOfRooms(level)[traceTension(level).path[9]], Storey::Cellar);
            EXPECT_EQ(parseLevel(formatLevel(level, "level.json"), "level.json"), level);
        }
    }
}

TEST(Planner, AnIndependentCheckPassesFiveHundredHousesOfOneToFiveFloors) {
    for (int draw = 0; draw < 20; ++draw) {
        const int floors = 1 + draw % 5;
        const bool cellar = floors == 5 || (floors > 1 && draw % 2 == 0);
        const Brief brief{.frame = stretched(presetFrame(framePresetNames[draw / 4].value), 10 + draw % 7),
                          .rule = ruleOf(draw % 3 == 0 ? RulePalette::Thesis : RulePalette::Horror),
                          .seed = Seed{static_cast<std::uint64_t>(draw)},
                          .count = 25,
                          .keys = 1 + draw % 3,
                          .wishes = {.storeys = floors - (cellar ? 1 : 0), .cellar = cellar, .maxRooms = 30}};
        SCOPED_TRACE(draw);
        for (const Level& level : soundHousesFor(brief)) {
            const HouseAudit house = auditOf(level);
            EXPECT_EQ(house.storeys, floors);
            EXPECT_EQ(house.lockedDoors, brief.keys);
        }
    }
}

TEST(Planner, TheIndependentCheckFindsFaults) {
    Level level = Generator().generate(hauntedBrief()).front();
    level.wishes.rooms.push_back({.step = 2, .name = "Elsewhere"});
    EXPECT_THAT(auditOf(level).faults, testing::ElementsAre(testing::HasSubstr("Elsewhere")));
    auto json = nlohmann::json::parse(formatLevel(level, "level.json"));
    json["stairs"][0]["b"] = json["stairs"][0]["a"];
    EXPECT_THAT(auditHouse(json.dump()).faults, testing::Contains("stairs that do not line up"));
}

TEST(Planner, MeetsSizesSidePathsAndRoomsOffThePath) {
    Brief brief{.frame = stretched(presetFrame(FramePreset::Linear), 12),
                .rule = ruleOf(RulePalette::Horror),
                .sideFrames = {{2, {0.5, 1}}}};
    brief.ownKinds = {{{"laboratory"}, RoomSize::Large, Proportions::Any, UsualFloor::Top}};
    brief.wishes = {
        .rooms = {{.step = 1, .size = RoomSize::Small},
                  {.step = 4, .name = "The long room", .size = RoomSize::Large, .storey = Storey{1}},
                  {.step = 10, .lock = KeyId::C},
                  {.kind = {"study"}, .key = KeyId::C},
                  {.kind = {"laboratory"}, .lock = KeyId::B},
                  {.name = "Refuge", .size = RoomSize::Small, .beat = StoryBeat::SafeRoom}}};
    for (const Level& level : soundHousesFor(brief)) {
        EXPECT_EQ(traceTension(level).sidePaths.at(0).rooms.size(), 2U);
    }
}

TEST(Planner, BuildsExactlyAsManyRoomsAsThePathHasOnATightPlot) {
    const Brief brief{.frame = presetFrame(FramePreset::TwoPeaks),
                      .plot = Size{10, 8},
                      .wishes = {.storeys = 3, .maxRooms = 10}};
    for (const Level& level : soundHousesFor(brief)) {
        EXPECT_EQ(level.layout().plot, (Size{10, 8}));
    }
}

TEST(Planner, NamesTheWishesThatConflictAndOffersTheNearest) {
    using testing::HasSubstr;
    EXPECT_THAT(conflictsWith({.rooms = {{.step = 2, .kind = {"chapel"}, .lock = KeyId::A},
                                         {.step = 6, .kind = {"library"}, .key = KeyId::A}}}),
                HasSubstr("key A in room 7 (Library) lies behind its own door, at room 3 (Chapel)"));
    EXPECT_THAT(
        conflictsWith({.rooms = {{.step = 3, .storey = Storey::Cellar}, {.step = 4, .storey = Storey{2}}}}),
        HasSubstr("room 4 and room 5 are 3 storeys apart"));
    EXPECT_THAT(conflictsWith({.rooms = {{.name = "Vault"}}, .maxRooms = 8}),
                HasSubstr("need 12 rooms, and the house may have only 8"));
    EXPECT_THAT(conflictsWith({.rooms = {{.step = 0, .lock = KeyId::B}}}), HasSubstr("room 1 is the start"));
    EXPECT_THAT(conflictsWith({.rooms = {{.step = 30, .name = "Far"}}}),
                HasSubstr("room 31 (Far) goes off the path"));
    EXPECT_THAT(conflictsWith({.rooms = {{.name = "One", .key = KeyId::A, .lock = KeyId::B},
                                         {.name = "Two", .key = KeyId::B, .lock = KeyId::A}}}),
                HasSubstr("(One) holds key A, and cannot be entered without it"));
    EXPECT_THAT(conflictsWith({.rooms = {{.step = 1, .lock = KeyId::A}, {.name = "Shed", .key = KeyId::A}}}),
                HasSubstr("no two free rooms to fetch key A"));
    EXPECT_THAT(conflictsWith({.rooms = {{.step = 8, .beat = StoryBeat::Chase}}}, RulePalette::Thesis),
                HasSubstr("only the horror palette"));
}

TEST(Planner, GivesTheSameHousesWhateverTheThreadsTheCountAndTheSearchBefore) {
    Brief brief = hauntedBrief();
    Generator generator;
    const std::vector<Level> before = generator.generate(brief);
    brief.frame[3] = 1;
    const std::vector<Level> after = generator.generate(brief);
    EXPECT_NE(after, before);
    setThreadLimit(1);
    EXPECT_EQ(Generator().generate(brief), after);
    setThreadLimit(0);
    brief.count = 1;
    EXPECT_EQ(Generator().generate(brief).front(), after.front());
}

TEST(Planner, KeepsLockedRoomsOfAHouseWithStoreys) {
    Level own = Generator().generate(hauntedBrief()).front();
    const std::vector<RoomIndex> path = traceTension(own).path;
    for (const int step : {0, 5, 9}) {
        own.rooms[path[step]].locked = true;
    }
    for (const double surprise : {0.0, 0.3, 1.0}) {
        SCOPED_TRACE(surprise);
        Brief brief = briefFrom(own);
        brief.surprise = surprise;
        brief.wishes.storeys = surprise == 0.3 ? 3 : 2;
        brief.wishes.maxRooms = 24;
        const std::vector<Level> levels = soundHousesFor(brief);
        EXPECT_TRUE(
            std::ranges::all_of(levels, [&](const Level& level) { return keepsLocksOf(level, own); }));
        EXPECT_TRUE(
            std::ranges::any_of(levels, [&](const Level& level) { return level.tiles != own.tiles; }));
    }
}

TEST(Planner, KeepingTheWallsChangesOnlyTheContents) {
    Level own = threeStoreyHouse();
    own.frame = {0, 0.2, 0.6, 0.8, 0.4, 1, 1.6, 0.6, 1.4};
    own.rooms[8].locked = true;
    Brief brief = briefFrom(own);
    brief.keepWalls = true;
    for (Level level : Generator().generate(brief)) {
        EXPECT_LT(auditOf(level).error, 0.12);
        EXPECT_EQ(level.rooms[8], own.rooms[8]);
        for (std::size_t room = 0; room < own.rooms.size(); ++room) {
            level.rooms[room].contents = own.rooms[room].contents;
        }
        EXPECT_EQ(level, own);
    }
}

TEST(Events, FollowThePresetsCloselyAndWithTaste) {
    for (const auto& [name, preset] : framePresetNames) {
        for (const int storeys : {1, 2}) {
            SCOPED_TRACE(name);
            const Brief brief{.frame = presetFrame(preset),
                              .rule = ruleOf(RulePalette::Horror),
                              .wishes = {.storeys = storeys}};
            for (const Level& level : soundHousesFor(brief)) {
                EXPECT_LE(auditOf(level).error, 0.06);
            }
        }
    }
}

TEST(Events, ASafeRoomAllowsASuddenFall) {
    const Frame frame{0.6, 1.2, 1.8, 0.2};
    const TensionRule rule = ruleOf(RulePalette::Horror);
    const Furnishing best = furnishPath(frame, rule, Seed{});
    EXPECT_LT(best.error, 1e-9);
    EXPECT_TRUE((best.contents.back().elements & rule.elementsThat(EventKind::SafeRoom)).any());
}

TEST(Wishes, AChaseRunsThroughAtLeastThreeRooms) {
    constexpr std::optional<StoryBeat> none;
    constexpr std::optional chase = StoryBeat::Chase;
    constexpr std::optional safe = StoryBeat::SafeRoom;
    EXPECT_THAT(beatsAlong({{{.step = 1, .beat = chase}}}, 5),
                testing::ElementsAre(none, chase, chase, chase, none));
    EXPECT_THAT(beatsAlong({{{.step = 4, .beat = chase}}}, 5),
                testing::ElementsAre(none, none, chase, chase, chase));
    EXPECT_THAT(beatsAlong({{{.step = 2, .beat = chase}, {.step = 3, .beat = safe}}}, 5),
                testing::ElementsAre(chase, chase, chase, safe, none));
}

TEST(Wishes, StayWithTheirRoomsWhileTheFrameChanges) {
    Wishes wishes{{{.step = 0}, {.step = 5}, {.step = 10}}};
    const auto steps = [&] {
        std::vector<int> all(wishes.rooms.size());
        std::ranges::transform(wishes.rooms, all.begin(),
                               [](const RoomWish& wish) { return wish.step.value_or(-1); });
        return all;
    };
    stretchSteps(wishes, 11, 21);
    EXPECT_THAT(steps(), testing::ElementsAre(0, 10, 20));
    insertStep(wishes, 10);
    removeStep(wishes, 15);
    EXPECT_THAT(steps(), testing::ElementsAre(0, 11, 20));
    stretchSteps(wishes, 21, 2);
    EXPECT_THAT(steps(), testing::ElementsAre(0, 1, -1));
}

} // namespace frisson::test
