#include "core/manor/level_file.h"
#include "core/play/run_folder.h"
#include "core/stats/series.h"
#include "tests/cli/command_line.h"

#include <nlohmann/json.hpp>

namespace frisson::test {
namespace {

TEST_F(CommandLine, SharingSimulateGivesTenLevelsOfEachConditionOnAnyThreads) {
    const std::string text =
        succeed({"sharing", "simulate", "--players", "6", "--seed", "3", "--threads", "1", "--out", "t"});
    EXPECT_EQ(text, succeed({"sharing", "simulate", "--players", "6", "--seed", "3", "--threads", "2"}));
    EXPECT_NE(text, succeed({"sharing", "simulate", "--players", "6"}));
    for (const char* condition : {"adaptive", "random"}) {
        EXPECT_THAT(nlohmann::json::parse(text)[condition].get<Series>(),
                    testing::AllOf(testing::SizeIs(10), testing::Each(testing::DoubleNear(0.5, 0.5))));
    }
    EXPECT_EQ(std::ranges::count(contentsOf(folder / "t/sharing-levels.csv"), '\n'), 1 + 6 * 2 * 12);
    const std::string session = projectFile("tests/samples/sharing-session-v1.json");
    folder.write("class/players/1/session.json", contentsOf(session));
    const auto twice = nlohmann::json::parse(succeed({"sharing", "results", session, "class"}));
    EXPECT_EQ(twice["adaptive"][0], 0.5);
    EXPECT_EQ(twice["players"]["adaptive"], 1);
    const Outcome refused = run({"sharing", "simulate", "--design", session});
    EXPECT_EQ(refused.exitCode, 1);
    EXPECT_THAT(refused.err, testing::HasSubstr("sharing-session-v1.json"));
    EXPECT_EQ(run({"sharing", "simulate", "--players", "0"}).exitCode, 2);
}

TEST_F(CommandLine, ABotPlaysATwoLevelCampaignAndTheSecondFrameMoves) {
    folder.write("calm.csv", "0,0.5,0,0.5");
    succeed({"generate", "--frame", "calm.csv", "--out", "a"});
    succeed({"generate", "--frame", "two-peaks", "--out", "b"});
    const Frame designed = readLevel(folder / "b/level-1.json").frame;
    succeed({"campaign", "new", "a/level-1.json", "b/level-1.json", "--reach", "1", "--out", "c.json"});
    const auto legs =
        nlohmann::json::parse(succeed({"campaign", "play", "c.json", "--bot", "--out", "runs"}))["levels"];
    const Level second = readRunSetup(folder / "runs/level-2").level;
    EXPECT_NEAR(summarise(second.frame).mean, (legs[0]["shown"].get<double>() + 1.06) / 2, 0.005);
    EXPECT_LT(summarise(second.frame).mean, 0.9);
    EXPECT_EQ(legs[1]["ending"], "completed");

    succeed({"campaign", "export", "c.json", "--also", ".svg", "--out", "e"});
    EXPECT_EQ(readLevel(folder / "e/level-2.json").frame, designed);
    EXPECT_THAT(contentsOf(folder / "e/level-2.svg"), testing::HasSubstr("<svg"));
    succeed({"campaign", "new", "a/level-1.json", "b/level-1.json", "--fixed", "--out", "c.json"});
    succeed({"campaign", "play", "c.json", "--bot", "--out", "runs"});
    EXPECT_EQ(readRunSetup(folder / "runs/level-2").level.frame, designed);
    EXPECT_EQ(run({"campaign", "new", "a/level-1.json", "--out", "d.json"}).exitCode, 2);
    EXPECT_EQ(
        run({"campaign", "new", "a/level-1.json", "b/level-1.json", "--out", "a/level-1.json"}).exitCode, 1);
}

} // namespace
} // namespace frisson::test
