#include "core/sound/dsp/loudness.h"
#include "tests/cli/command_line.h"
#include "tests/support/levels.h"
#include "tests/support/signals.h"

#include <nlohmann/json.hpp>

#include <sstream>

namespace frisson::test {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

TEST_F(CommandLine, PrintsItsVersionAndHelp) {
    EXPECT_THAT(succeed({"--version"}), testing::MatchesRegex("frisson [0-9]+\\.[0-9]+\\.[0-9]+\n"));
    EXPECT_THAT(succeed({"generate", "--help"}), HasSubstr("two-peaks"));
}

TEST_F(CommandLine, TheStudioSaysThatItNeedsADisplay) {
    const Outcome outcome = run({}, FRISSON_STUDIO_PROGRAM);
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_THAT(outcome.err, HasSubstr("no display can be opened"));
}

TEST_F(CommandLine, ExitsWithTwoOnWrongUsage) {
    const std::vector<std::vector<std::string>> usages{
        {},
        {"haunt"},
        {"sounds"},
        {"generate", "--out", "o"},
        {"generate", "--frame", "linear", "--out", "o", "--size", "big"},
        {"generate", "--frame", "linear", "--out", "o", "--seed", "-1"},
        {"generate", "--frame", "linear", "--out", "o", "--count", "0"},
        {"generate", "--frame", "linear", "--out", "o", "--engine", "magic"},
        {"frame", "--want", "surprise", "--and", "escalating", "--or", "decreasing"},
        {"generate", "--frame", "linear", "--out", ""},
        {"frame", "--want", "surprise", "--rooms", "201"},
        {"export", "l.json", "--out", "l.bmp"}};
    for (const auto& usage : usages) {
        const Outcome outcome = run(usage);
        EXPECT_EQ(outcome.exitCode, 2) << testing::PrintToString(usage);
        EXPECT_EQ(outcome.out, "");
        EXPECT_NE(outcome.err, "");
    }
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST_F(CommandLine, GeneratesOneSonifiedLevelByDefault) {
    EXPECT_EQ(succeed({"generate", "--frame", "zigzag", "--out", "a/b"}), "a/b/level-1.json\n");
    const std::string text = contentsOf(folder / "a/b/level-1.json");
    EXPECT_THAT(audit(text).faults, testing::IsEmpty());
    EXPECT_NEAR(audit(text).error, audit(text).leastError, 1e-9);
    const auto level = nlohmann::json::parse(text);
    for (const auto& room : level.at("rooms")) {
        EXPECT_THAT(room.at("sound").get<std::string>(), StartsWith("starter/"));
    }
}

TEST_F(CommandLine, GenerateHonoursItsOptions) {
    folder.write("my frame.csv", "room;tension\n1;0,5\n2;2\n3;1\n");
    succeed({"generate", "--frame", "my frame.csv", "--out", ".", "--count", "2", "--size", "21x17", "--seed",
             "010", "--sounds", "none", "--monster", "1.5"});
    const auto level = nlohmann::json::parse(contentsOf(folder / "level-2.json"));
    EXPECT_EQ(level.at("frame").dump(), "[0.5,2,1]");
    EXPECT_EQ(level.at("width"), 21);
    EXPECT_EQ(level.at("height"), 17);
    EXPECT_EQ(level.at("seed"), 10);
    EXPECT_EQ(level.at("rule").at("monster"), 1.5);
    EXPECT_TRUE(level.at("rooms").at(0).at("sound").is_null());
}

TEST_F(CommandLine, GivesTheSameBytesOnOneThreadAndOnTwo) {
    for (const char* engine : {"quality", "classic"}) {
        for (const char* threads : {"1", "2"}) {
            succeed({"generate", "--frame", "mid-rest", "--out", threads, "--count", "3", "--seed", "5",
                     "--engine", engine, "--threads", threads});
        }
        for (const char* file : {"level-1.json", "level-2.json", "level-3.json"}) {
            EXPECT_THAT(audit(contentsOf(folder / "1" / file)).faults, testing::IsEmpty());
            EXPECT_EQ(contentsOf(folder / "1" / file), contentsOf(folder / "2" / file));
        }
    }
}

TEST_F(CommandLine, RefusesBadInputAndWritesNothing) {
    const auto refusal = [&](const std::vector<std::string>& arguments) {
        const Outcome outcome = run(arguments);
        EXPECT_EQ(outcome.exitCode, 1);
        EXPECT_FALSE(std::filesystem::exists(folder / "o") || std::filesystem::exists(folder / "o.png"));
        return outcome.err;
    };
    folder.write("f.csv", "1\n2\nboo\n");
    EXPECT_EQ(refusal({"generate", "--frame", "f.csv", "--out", "o"}),
              "frisson: f.csv: line 3: \"boo\" is not a number\n");
    EXPECT_THAT(refusal({"generate", "--frame", "twin-peaks", "--out", "o"}),
                AllOf(HasSubstr("twin-peaks"), HasSubstr("two-peaks")));
    EXPECT_THAT(refusal({"generate", "--frame", "linear", "--out", "o", "--size", "4x4"}),
                testing::ContainsRegex("too small.* [0-9]+x[0-9]+ fits"));
    EXPECT_THAT(refusal({"generate", "--frame", "linear", "--out", "o", "--sounds", "nowhere"}),
                HasSubstr("nowhere"));
    EXPECT_THAT(refusal({"generate", "--frame", "linear", "--out", "f.csv/o"}),
                HasSubstr("f.csv/o: the folder cannot be created"));
    EXPECT_THAT(
        refusal({"generate", "--frame", "linear", "--out", "o", "--engine", "classic", "--size", "999x999"}),
        HasSubstr("at most"));
    const std::string newer = R"({"format": "frisson-level", "version": 99})";
    folder.write("new.json", newer);
    EXPECT_THAT(refusal({"export", "new.json", "--out", "o.png"}),
                HasSubstr("new.json: was saved by a newer Frisson"));
    EXPECT_EQ(contentsOf(folder / "new.json"), newer);
}

TEST_F(CommandLine, WarnsOfRepeatsAndOfLevelsLeftFromAnEarlierRun) {
    folder.write("f.csv", "0\n1\n");
    EXPECT_THAT(run({"generate", "--frame", "f.csv", "--out", "o", "--size", "4x3", "--count", "8"}).err,
                HasSubstr("some levels are the same"));
    EXPECT_THAT(run({"generate", "--frame", "f.csv", "--out", "o", "--count", "2"}).err,
                HasSubstr("o/level-3.json is left"));
}

TEST_F(CommandLine, ExportsAPictureAndAnAudibleWalk) {
    succeed({"generate", "--frame", "two-peaks", "--out", "."});
    for (const char* file : {"m.svg", "m.png", "m.wav", "again.wav"}) {
        succeed({"export", "level-1.json", "--out", file});
    }
    EXPECT_THAT(contentsOf(folder / "m.svg"), AllOf(StartsWith("<?xml"), HasSubstr(">Objective</text>")));
    EXPECT_THAT(contentsOf(folder / "m.png"), StartsWith("\x89PNG"));
    const Audio walk = readWholeWav(folder / "m.wav");
    EXPECT_GE(durationOf(std::ssize(walk)), Seconds(40));
    EXPECT_LE(peakOf(walk), gainOfDecibels(-1));
    EXPECT_GT(integratedLoudness(walk).value_or(-99), -30);
    EXPECT_TRUE(contentsOf(folder / "m.wav") == contentsOf(folder / "again.wav"));
}

TEST_F(CommandLine, DrawsALevelWithNoWayToItsObjectiveButCannotWalkIt) {
    auto level = nlohmann::json::parse(contentsOf(projectFile("tests/samples/level-v1.json")));
    level["doors"].clear();
    folder.write("l.json", level.dump());
    const Outcome picture = run({"export", "l.json", "--out", "m.png"});
    EXPECT_EQ(picture.exitCode, 0);
    EXPECT_THAT(picture.err,
                testing::ContainsRegex("warning: l.json: room [0-9]+ \\(id 1\\) cannot be reached"));
    const Outcome walk = run({"export", "l.json", "--out", "m.wav"});
    EXPECT_EQ(walk.exitCode, 1);
    EXPECT_THAT(walk.err, HasSubstr("l.json: the objective cannot be reached"));
}

TEST_F(CommandLine, InventsAFrameThatGenerateTakes) {
    const std::string lines = succeed({"frame", "--want", "escalating", "--rooms", "7", "--seed", "3"});
    std::istringstream stream(lines);
    const std::vector<double> frame{std::istream_iterator<double>(stream), {}};
    ASSERT_EQ(frame.size(), 7U);
    EXPECT_EQ(std::ranges::adjacent_find(frame, std::greater_equal{}), frame.end());
    EXPECT_NE(succeed({"frame", "--want", "decreasing", "--or", "escalating"}),
              succeed({"frame", "--want", "decreasing", "--and", "escalating"}));
    folder.write("f.txt", lines);
    succeed({"generate", "--frame", "f.txt", "--out", "."});
    EXPECT_EQ(audit(contentsOf(folder / "level-1.json")).pathRooms, 7);
}

} // namespace frisson::test
