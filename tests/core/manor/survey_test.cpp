#include "core/manor/analysis/traits.h"
#include "core/manor/generator.h"
#include "core/manor/walkthrough/route.h"

#include <gmock/gmock.h>

#include <set>

namespace frisson::test {
namespace {

/// Builds a plan from rows of text, with a digit for each room's tiles and a dot for outside.
FloorPlan sketchPlan(const std::vector<std::string>& rows) {
    FloorPlan plan{{{static_cast<int>(rows[0].size()), static_cast<int>(rows.size())}, noRoom}, 0};
    plan.tiles.bounds().forEachTile([&](Tile tile) {
        if (const char mark = rows[tile.y][tile.x]; mark != '.') {
            plan.tiles[tile] = mark - '0';
            plan.roomCount = std::max(plan.roomCount, mark - '0' + 1);
        }
    });
    return plan;
}

} // namespace

TEST(PlanGeometry, NamesRoomsAndMeasuresTheHouse) {
    const FloorPlan plan = sketchPlan(
        {"0000000011", "0000000011", "222333..11", "222333..44", "222222..44", "2222224444", "2222224444"});
    const PlanGeometry survey(plan);
    EXPECT_EQ(survey.room(0).kind(), ShapeClass::Corridor);
    EXPECT_EQ(survey.room(1).kind(), ShapeClass::Closet);
    EXPECT_EQ(survey.room(2).kind(), ShapeClass::LShaped);
    EXPECT_EQ(survey.room(4).kind(), ShapeClass::Corridor);
    EXPECT_EQ(survey.room(2).perimeter, 22);
    EXPECT_EQ(survey.wall({2, 3}).length, 5);
    EXPECT_EQ(survey.wall({0, 4}).length, 0);
    ASSERT_EQ(plan.courtyards().size(), 1U);
    EXPECT_EQ(plan.courtyards()[0].size(), 6U);

    const Traits traits =
        measureTraits(survey, RoomGraph(5, {{0, 1}, {1, 4}, {4, 2}, {2, 0}, {0, 3}}), std::array{0, 1});
    EXPECT_EQ(traits.courtyards, 1);
    EXPECT_EQ(traits.loops, 1);
    EXPECT_EQ(traits.deadEnds, 1);
    EXPECT_DOUBLE_EQ(traits.branching, 0.6);
    EXPECT_DOUBLE_EQ(traits.contrast, 24.0 / 12);
    EXPECT_DOUBLE_EQ(traits.compactness, 16.0 * 64 / (44 * 44));
}

TEST(Route, StaysInItsRoomsAndCrossesWallsOnlyAtDoors) {
    for (const Level& level : Generator().generate({.frame = Frame(15, 1), .seed = Seed{2}})) {
        const std::vector<RouteLeg> legs = traceRoute(level, traceTension(level).path);
        ASSERT_EQ(legs.size(), 15U);
        for (std::size_t step = 0; step < legs.size(); ++step) {
            for (int hundredth = 1; hundredth < 100; ++hundredth) {
                const Point place = legs[step].pointAt(hundredth / 100.0);
                ASSERT_EQ((level.tiles[{static_cast<int>(place.x), static_cast<int>(place.y)}]),
                          level.rooms[legs[step].room].id);
            }
            if (step > 0) {
                EXPECT_EQ(legs[step].line.front(), legs[step - 1].line.back());
                EXPECT_EQ(std::ranges::count(level.doors, legs[step].line.front(), &Door::centre), 1);
            }
        }
    }
}

TEST(Distinguish, GivesEachSuggestionItsOwnTrueWords) {
    const std::vector<Level> levels =
        Generator().generate({.frame = presetFrame(FramePreset::Linear), .seed = Seed{4}});
    const auto distinctions = distinguish(levels);
    std::set<std::vector<Distinction>> different(distinctions.begin(), distinctions.end());
    EXPECT_EQ(different.size(), levels.size());
    for (std::size_t index = 0; index < levels.size(); ++index) {
        EXPECT_EQ(std::ranges::count(distinctions[index], Distinction::Courtyard) > 0,
                  !planOf(levels[index]).courtyards().empty());
    }
}

} // namespace frisson::test
