#include "tests/cli/command_line.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace frisson::test {
namespace {

using testing::HasSubstr;

/// Returns a minute at 2 microsiemens, with one response of the default shape after 20 s.
std::string oneResponse(double level = 2) {
    std::string text = "1700000000\n4\n";
    for (int sample = 0; sample < 240; ++sample) {
        const double since = std::max(0.0, sample / 4.0 - 20);
        text +=
            std::to_string(level * (1 + std::exp(-since / 3.75) - std::exp(-since)) + 1e-4 * (sample % 2)) +
            "\n";
    }
    return text;
}

TEST_F(CommandLine, DecomposesSkinConductanceAsTheContractSays) {
    folder.write("wrist.csv", oneResponse());
    folder.write("events.csv", "time_s,event\n18,scream\n58,late\n");
    const auto given = nlohmann::json::parse(succeed(
        {"eda", "decompose", "wrist.csv", "--out", "out.csv", "--smooth", "0", "--keep-flaws", "--tau",
         "3.75,1", "--events", "events.csv", "--features", "features.csv", "--responses", "responses.csv"}));
    EXPECT_EQ(given["tau1"], 1);
    EXPECT_EQ(given["tau2"], 3.75);
    EXPECT_EQ(given["quality"], "good");
    EXPECT_THAT(contentsOf(folder / "out.csv"),
                testing::AllOf(testing::StartsWith("time_s,sc_uS,tonic_uS,phasic_driver_uS"),
                               HasSubstr("\n59.75,2.0001")));
    EXPECT_THAT(
        contentsOf(folder / "features.csv"),
        testing::AllOf(testing::ContainsRegex("\n18,scream,1.8.*,2.25\n"), HasSubstr("58,late,,,,,,,,\n")));
    EXPECT_THAT(contentsOf(folder / "responses.csv"), HasSubstr("\n20.25,0.9"));

    const std::string searched = succeed({"eda", "decompose", "wrist.csv", "--out", "two.csv"});
    EXPECT_LE(nlohmann::json::parse(succeed({"eda", "decompose", "wrist.csv", "--out", "out.csv", "--smooth",
                                             "0", "--keep-flaws"}))["criterion"],
              given["criterion"]);
    EXPECT_EQ(succeed({"eda", "decompose", "wrist.csv", "--out", "one.csv", "--threads", "1"}), searched);
    EXPECT_EQ(contentsOf(folder / "one.csv"), contentsOf(folder / "two.csv"));
}

TEST_F(CommandLine, GivesAVerdictOnPoorSkinAndRefusesWhatIsWrong) {
    folder.write("e4/EDA.csv", oneResponse(0.08));
    const Outcome dry = run({"eda", "decompose", "e4", "--out", "out.csv"});
    EXPECT_EQ(dry.exitCode, 0);
    EXPECT_THAT(dry.err, HasSubstr("too weak to use"));
    EXPECT_EQ(nlohmann::json::parse(succeed({"eda", "quality", "e4"}))["quality"], "weak");
    EXPECT_THAT(run({"eda", "decompose", "e4", "--out", "e4/EDA.csv"}).err, HasSubstr("left as it is"));
    folder.write("events.csv", "time_s,event\n1,bang\n");
    EXPECT_THAT(run({"eda", "decompose", "e4", "--out", "no.csv", "--events", "events.csv", "--features",
                     "events.csv"})
                    .err,
                HasSubstr("left as it is"));
    EXPECT_THAT(run({"eda", "decompose", "e4", "--out", "no.csv", "--responses", "./no.csv"}).err,
                HasSubstr("two tables"));
    folder.write("e4/tags.csv", "");
    EXPECT_THAT(run({"eda", "quality", "e4/EDA.csv", "--out", "e4/tags.csv"}).err,
                HasSubstr("left as it is"));
    for (const char* taus : {"1", "0,1", "1,30", "a,b"}) {
        EXPECT_EQ(run({"eda", "decompose", "e4", "--out", "no.csv", "--tau", taus}).exitCode, 2) << taus;
    }
    folder.write("bad.csv", "1700000000\n4\n1\nx\n");
    const Outcome bad = run({"eda", "decompose", "bad.csv", "--out", "no.csv"});
    EXPECT_EQ(bad.exitCode, 1);
    EXPECT_THAT(bad.err, HasSubstr("bad.csv: line 4"));
    EXPECT_FALSE(std::filesystem::exists(folder / "no.csv"));
}

TEST_F(CommandLine, TheReplayServerNamesItsLoopbackPortAndEndsOnCtrlC) {
    const Outcome replay =
        run({"--preserve-status", "--signal=INT", "3", FRISSON_PROGRAM, "eda", "replay", "--port", "0"},
            "/usr/bin/timeout");
    EXPECT_THAT(replay.out, testing::MatchesRegex("127.0.0.1:[1-9][0-9]*\n"));
    EXPECT_EQ(replay.exitCode, 130);
    EXPECT_THAT(run({"eda", "replay", "gone.csv", "--port", "0"}).err, HasSubstr("gone.csv: cannot be read"));
}

TEST_F(CommandLine, ReportsOnAStudyWithTheSameBytesOnAnyThreads) {
    for (const std::string threads : {"1", "2"}) {
        succeed(
            {"study", "example", "--out", "study" + threads, "--participants", "3", "--threads", threads});
        EXPECT_THAT(succeed({"study", "report", "study" + threads, "--out", "report" + threads, "--threads",
                             threads}),
                    testing::AllOf(HasSubstr("simulated"), HasSubstr("Too few people to tell")));
    }
    int files = 0;
    for (const auto& file : std::filesystem::directory_iterator(folder / "report1")) {
        EXPECT_EQ(contentsOf(file), contentsOf(folder / "report2" / file.path().filename())) << file;
        ++files;
    }
    EXPECT_EQ(files, 16);
    succeed({"study", "report", "study1", "--out", "report1", "--tau", "1,4", "--lag", "1"});
    EXPECT_THAT(contentsOf(folder / "report1/settings.csv"),
                testing::AllOf(HasSubstr("taus_s,1 4\n"), HasSubstr("lag_s,1\n")));
    succeed({"study", "export", "study1", "--out", "tables"});
    EXPECT_THAT(contentsOf(folder / "tables/questionnaire.csv"), HasSubstr("SIM03,Your age,"));
    EXPECT_THAT(run({"study", "example", "--out", "study1"}).err, HasSubstr("study1: is not empty"));
    EXPECT_THAT(run({"study", "report", "report1", "--out", "x"}).err, HasSubstr("is not a study"));
}

} // namespace
} // namespace frisson::test
