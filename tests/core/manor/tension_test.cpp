#include "core/manor/building/furnishing.h"
#include "core/manor/tension_map.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace frisson::test {
namespace {

double leastErrorByTryingAll(const Frame& frame, const TensionRule& rule) {
    double least = 1e9;
    for (unsigned choices = 0; choices < 1U << (2 * frame.size()); ++choices) {
        double tension = 0;
        double total = 0;
        for (std::size_t room = 0; room < frame.size(); ++room) {
            const unsigned choice = choices >> (2 * room);
            tension = std::max(0.0, tension + ((choice & 1U) != 0 ? rule.monster : -rule.decay) -
                                        ((choice & 2U) != 0 ? rule.light : 0));
            total += std::abs(tension - frame[room]);
        }
        least = std::min(least, total / static_cast<double>(frame.size()));
    }
    return least;
}

} // namespace

using testing::ElementsAre;
using testing::HasSubstr;

TEST(TensionRule, AddsTakesAndStopsAtZero) {
    const std::vector<Contents> path{{true, false}, {true, true},  {false, false},
                                     {false, true}, {false, true}, {true, false}};
    EXPECT_THAT(TensionRule().curve(path), ElementsAre(1, 1.8, 1.3, 0.6, 0, 1));
    EXPECT_THAT((TensionRule{2, 0.25, 0.5}.curve(path)), ElementsAre(2, 3.5, 3.25, 2.5, 1.75, 3.75));
    EXPECT_THAT(errorOf([] { checkSearchableRule({1, 0.33, 0}); }), HasSubstr("multiples of 0.05"));
}

TEST(TensionMap, GivesASideRoomTheHighestOfItsShortestWays) {
    // 0 1 2
    // 3 4 5   Room 4 is two doors away, through 1 or through 3, and further through 5.
    for (const int haunted : {1, 3}) {
        Level level = gridLevel(6, 3, {{0, 1}, {1, 2}, {0, 3}, {1, 4}, {3, 4}, {2, 5}, {4, 5}});
        level.objective = RoomId{2};
        for (const int room : {haunted, 2, 5}) {
            level.rooms[room].contents.monster = true;
        }
        const TensionMap map = traceTension(level);
        EXPECT_THAT(map.path, ElementsAre(0, 1, 2));
        EXPECT_EQ(map.tension[4], 0.5);
    }
}

TEST(TensionMap, FindsWhatKeepsALevelFromBeingPlayed) {
    EXPECT_THAT(findProblems(gridLevel(4, 2, {{0, 1}, {1, 3}, {0, 2}})), ElementsAre());
    EXPECT_THAT(findProblems(gridLevel(4, 2, {{0, 1}, {1, 3}, {0, 2}, {2, 3}})),
                ElementsAre(HasSubstr("as short as")));
    EXPECT_THAT(findProblems(gridLevel(1, 1, {})), ElementsAre("the start is also the objective"));
    Level broken = gridLevel(3, 3, {{0, 1}});
    broken.tiles[{8, 0}] = RoomId{0};
    Rect{7, 1, 2, 2}.forEachTile([&](Tile tile) { broken.tiles[tile] = RoomId::Outside; });
    EXPECT_THAT(findProblems(broken),
                ElementsAre(HasSubstr("(id 0) is not one piece"), HasSubstr("(id 2) has fewer than 6 tiles"),
                            HasSubstr("(id 2) cannot be reached")));
    EXPECT_THAT(traceTension(broken).path, ElementsAre());
}

TEST(Furnishing, HasTheLeastErrorOfAllPlacementsUnderAnyRule) {
    EXPECT_TRUE(rc::check([] {
        const auto upTo = [](int most) { return *rc::gen::resize(100, rc::gen::inRange(0, most + 1)); };
        Frame frame(2 + upTo(5));
        std::ranges::generate(frame, [&] { return upTo(3000) / 1000.0; });
        const TensionRule rule{upTo(40) * 0.05, upTo(20) * 0.05, upTo(20) * 0.05};
        const double least = leastErrorByTryingAll(frame, rule);
        const Seed seed{static_cast<std::uint64_t>(upTo(1000))};
        RC_ASSERT(std::abs(furnishPath(frame, rule, seed).error - least) < 1e-7);
        RC_ASSERT(furnishPath(frame, rule, seed, 0.1).error <= least + 0.1);
    }));
}

TEST(Furnishing, IsExactToTheLastBitSoNoRoundingCanTellItFromTheLeast) {
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
        Random random(Seed{seed});
        Frame frame(40);
        std::ranges::generate(frame, [&] { return random.between(0, 30) / 10.0; });
        Level level = rowLevel(furnishPath(frame, {}, Seed{seed}).contents);
        level.frame = frame;
        EXPECT_EQ(meanError(traceTension(level).curve(), frame), audit(level).leastError);
    }
}

TEST(Furnishing, SaysWhyTheRuleCannotFollow) {
    using enum GapCause;
    const Frame frame{2, 2, 0, 0.3, 2.5, 2.6, 2.5, 2.5};
    const std::vector<double> curve{1, 2, 1.3, 0.6, 1.6, 2.6, 2.1, 1.4};
    EXPECT_THAT(explainGaps(curve, frame, {}), ElementsAre(StartsTooHigh, None, FallsTooFast, CatchingUp,
                                                           RisesTooFast, None, BetweenSteps, TradedOff));
}

} // namespace frisson::test
