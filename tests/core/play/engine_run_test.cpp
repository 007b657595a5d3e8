#include "core/physiology/event_log.h"
#include "core/play/engine_run.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"

#include <gmock/gmock.h>

namespace frisson::test {

/// Three rooms of 6 by 6 m in a row, with a monster in the second.
TEST(EngineRun, FollowsTheRoomsAndTheRuleFromTheOriginAndAcrossADeath) {
    Level level = rowLevel({{}, {true}, {}});
    level.origin = {1, 0};
    const RunSummary run =
        parseEngineRun("time,event,x,y,z\n100,frisson-run-1,-1,0,3\n101,,4.1,0,3\n101.5,,3.9,0,3\n"
                       "102,,7,0,3\n102.5,death,7,0,3\n103,,-1,0,3\n900,,7,0,3\n901,objective,13,0,3\n902,,1",
                       "r.csv", level);
    EXPECT_THAT(run.visits, testing::ElementsAre(testing::FieldsAre(0, Ticks(0), 0, 0),
                                                 testing::FieldsAre(1, Ticks(120), 1, 1),
                                                 testing::FieldsAre(0, Ticks(180), 0, 0),
                                                 testing::FieldsAre(1, Ticks(48000), 1, 1),
                                                 testing::FieldsAre(2, Ticks(48060), 0.5, 2)));
    EXPECT_EQ((run.heat[{4, 1}]), 120) << "twice half a second, and a second for the pause";
    EXPECT_THAT(run.deaths, testing::ElementsAre(Point{4.5, 1.5}));
    EXPECT_EQ(run.ending, Ending::Completed);
}

TEST(EngineRun, RefusesAnotherLevelANewerVersionAndAClockThatGoesBack) {
    const auto refusalOf = [](const std::string& rows) {
        return errorOf(
            [&] { std::ignore = parseEngineRun("time,event,x,y,z\n" + rows, "r.csv", rowLevel({{}, {}})); });
    };
    EXPECT_THAT(refusalOf("0,frisson-run-1,1,0,1\n1,,1e30,0,1\n2,,1,9,1\n"),
                testing::HasSubstr("outside the rooms"));
    EXPECT_THAT(refusalOf("1798897859318,frisson-run-1,1,0,1\n"), testing::HasSubstr("in seconds"));
    EXPECT_THAT(refusalOf("0,frisson-run-2,1,0,1\n"), testing::HasSubstr("r.csv: line 2"));
    EXPECT_THAT(refusalOf("9,frisson-run-1,1,0,1\n1,,1,0,1\n"),
                testing::HasSubstr("line 3: the time goes back"));
}

TEST(EngineRun, AStudyReadsItsEvents) {
    EXPECT_TRUE(isEngineRun(projectFile("tests/samples/engine-run-v1.csv")));
    EXPECT_TRUE(looksLikeEventLog(projectFile("tests/samples/engine-run-v1.csv")));
}

} // namespace frisson::test
