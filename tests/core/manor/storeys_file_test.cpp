#include "core/manor/level_file.h"
#include "core/manor/stairs.h"
#include "core/manor/tension_map.h"
#include "tests/support/files.h"
#include "tests/support/houses.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace frisson::test {
namespace {

nlohmann::json thirdSample() {
    return nlohmann::json::parse(contentsOf(projectFile("tests/samples/level-v3.json")));
}

} // namespace

TEST(ThirdVersion, ItsSampleOpensWhole) {
    const std::filesystem::path file = projectFile("tests/samples/level-v3.json");
    const Level level = readLevel(file);
    EXPECT_TRUE(isSameHouse(level, threeStoreyHouse()));
    EXPECT_EQ(level.rule, threeStoreyHouse().rule);
    EXPECT_THAT(traceTension(level).path, testing::ElementsAre(0, 5, 6, 5, 0, 2, 3, 9, 10));
    EXPECT_EQ(level.wishes.rooms.at(0),
              (RoomWish{2, "Her room", {"bedroom"}, RoomSize::Medium, Storey{1}, KeyId::A}));
    EXPECT_EQ(level.ownKinds.at(0).floor, UsualFloor::Top);
    EXPECT_EQ(formatLevel(level, file), contentsOf(file));
}

TEST(ThirdVersion, StairsWithOnlyTheirTwoTilesGetAFlight) {
    nlohmann::json json = thirdSample();
    json["stairs"][0] = {{"a", {2, 7, 1}}, {"b", {2, 7, 0}}};
    const Level level = parseLevel(json.dump(), "l.json");
    const Door& stairs = level.doors.at(9);
    EXPECT_EQ(stairs.kind, DoorKind::Stairs);
    EXPECT_TRUE(stairsFit(level, stairs));
    EXPECT_EQ(traceTension(level).path, traceTension(threeStoreyHouse()).path);
}

TEST(ThirdVersion, WhatCannotBeAHouseIsRefusedWithItsPlace) {
    const auto refusalOf = [](const char* place, const nlohmann::json& value) {
        nlohmann::json json = thirdSample();
        json[nlohmann::json::json_pointer(place)] = value;
        return errorOf([&] { std::ignore = parseLevel(json.dump(), "l.json"); });
    };
    using testing::HasSubstr;
    EXPECT_THAT(refusalOf("/storeys/2/number", 2), HasSubstr("with none left out"));
    EXPECT_THAT(refusalOf("/storeys/0/tiles/0", 0), HasSubstr("on two storeys"));
    EXPECT_THAT(refusalOf("/stairs/0/b", {3, 6, 1}), HasSubstr("do not line up"));
    EXPECT_THAT(refusalOf("/stairs/0/b", {1, 6, 0}), HasSubstr("neighbouring storeys"));
    EXPECT_THAT(refusalOf("/rule/elements/0/behaviour", "dance"), HasSubstr("behaviour"));
    EXPECT_THAT(refusalOf("/wishes/storeys", 9), HasSubstr("storeys"));
}

} // namespace frisson::test
