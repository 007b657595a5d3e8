#include "core/base/table_reader.h"
#include "core/manor/level_file.h"
#include "tests/cli/command_line.h"
#include "tests/support/clips.h"
#include "tests/support/levels.h"
#include "tests/support/signals.h"

#include <nlohmann/json.hpp>

namespace frisson::test {

using testing::HasSubstr;

TEST_F(CommandLine, ABotPlaysAndAReplayGivesTheSameLogByteForByte) {
    const std::string level = projectFile("resources/examples/two-peaks.json");
    const auto result =
        nlohmann::json::parse(succeed({"play", level, "--bot", "--out", "a", "--seed", "5", "--live"}));
    EXPECT_EQ(result["completed"], true);
    const Table log = readTable(folder / "a/log.csv", 100'000'000);
    EXPECT_NEAR(result["duration_s"].get<double>(), log.number(log.rows.back(), 0), 1e-3);
    EXPECT_EQ(nlohmann::json::parse(succeed({"replay", "a", "--out", "b"})), result);
    succeed({"play", level, "--bot", "--out", "c", "--seed", "5", "--live", "--threads", "1"});
    succeed({"play", level, "--bot", "--out", "d", "--seed", "6", "--live"});
    EXPECT_TRUE(contentsOf(folder / "b/log.csv") == contentsOf(folder / "a/log.csv"));
    EXPECT_TRUE(contentsOf(folder / "c/log.csv") == contentsOf(folder / "a/log.csv"));
    EXPECT_FALSE(contentsOf(folder / "d/log.csv") == contentsOf(folder / "a/log.csv"));
    EXPECT_EQ(nlohmann::json::parse(
                  succeed({"play", level, "--bot", "--out", "e", "--time-limit", "2"}))["completed"],
              false);
    EXPECT_EQ(nlohmann::json::parse(succeed({"playtest", level, "--bots", "6"}))["styles"]["sneak"]["bots"],
              2);
}

TEST_F(CommandLine, AReplayWarnsOfARunCutShortAndLeavesItsOwnFolderAlone) {
    saveLevel(rowLevel({{}, {}}), folder.write("run/played-level.json", ""));
    folder.write(
        "run/run.json",
        R"({"format": "frisson-run", "version": 1, "seed": 1, "sounds": "game-only", "live": false})");
    const std::string inputs = "tick,forward,rightward,turn,tilt,run,use,quit\n90,0,0,0,0,0,0,0\n120,0,0";
    folder.write("run/inputs.csv", inputs);
    const Outcome outcome = run({"replay", "run", "--out", "./run/"});
    EXPECT_EQ(outcome.exitCode, 0);
    EXPECT_THAT(outcome.err, HasSubstr("run: the inputs stop at 1.5 s"));
    EXPECT_EQ(contentsOf(folder / "run/inputs.csv"), inputs);
}

TEST_F(CommandLine, ABotDoesNotWriteOverAPersonsRun) {
    saveLevel(rowLevel({{}, {}}), folder.write("run/played-level.json", ""));
    const std::string setup = R"({"format": "frisson-run", "version": 1, "seed": 1, "sounds": "ranked",
                                  "live": false, "started": "2026-03-01T14:05:09.000Z"})";
    folder.write("run/run.json", setup);
    const Outcome outcome = run({"play", "run/played-level.json", "--bot", "--out", "run"});
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_THAT(outcome.err, HasSubstr("run: holds a run that a person played"));
    EXPECT_EQ(contentsOf(folder / "run/run.json"), setup);
    EXPECT_EQ(run({"play", "run/played-level.json", "--bot", "--out", "o", "--live", "--sounds", "random"})
                  .exitCode,
              2);
}

TEST_F(CommandLine, ABotDoesNotWriteOverARaceOrARunThatItCannotRead) {
    saveLevel(rowLevel({{}, {}}), folder / "l.json");
    for (const std::string kind : {"race", "run"}) {
        const std::filesystem::path place = kind;
        folder.write(place / (kind + ".json"), R"({"version": 99})");
        const std::filesystem::path inputs = folder.write(place / "inputs.csv", "kept");
        EXPECT_EQ(run({"play", "l.json", "--bot", "--out", kind}).exitCode, 1) << kind;
        EXPECT_EQ(contentsOf(inputs), "kept") << kind;
    }
}

TEST_F(CommandLine, ALoggedHitIsSeenAndHeardInTheVideoWithinAFrame) {
    // The player stands still in a room with a monster.
    saveLevel(rowLevel({{.monster = true}, {}}), folder.write("run/played-level.json", ""));
    folder.write(
        "run/run.json",
        R"({"format": "frisson-run", "version": 1, "seed": 1, "sounds": "game-only", "live": false})");
    folder.write("run/inputs.csv",
                 "tick,forward,rightward,turn,tilt,run,use,quit\n1,0,0,0,0,0,0,0\n800,0,0,0,0,0,0,1\n");
    const double duration = nlohmann::json::parse(
        succeed({"replay", "run", "--out", "o", "--video", "--video-size", "160x90"}))["duration_s"];
    const std::string video = folder / "o/video.mp4";
    const auto streams = nlohmann::json::parse(
        run({"-v", "error", "-show_streams", "-of", "json", video}, "/usr/bin/ffprobe").out)["streams"];
    ASSERT_EQ(streams.size(), 2U);
    EXPECT_EQ(streams[0]["codec_type"], "video");
    EXPECT_EQ(streams[1]["codec_type"], "audio");
    for (const auto& stream : streams) {
        EXPECT_NEAR(std::stod(stream["duration"].get<std::string>()), duration, 0.1);
    }

    const std::string colours = contentsOf(
        ffmpeg("-i " + video + " -vf scale=1:1:flags=area -pix_fmt rgb24 -f rawvideo", folder / "colours"));
    const auto redness = [&](std::size_t frame) {
        return static_cast<unsigned char>(colours.at(3 * frame)) -
               static_cast<unsigned char>(colours.at(3 * frame + 1));
    };
    const Audio sound = readWholeWav(ffmpeg("-i " + video, folder / "sound.wav"));
    const auto peak = [&](double from, double to) {
        return std::ranges::max(
                   std::span(sound).subspan(samplesIn(Seconds(from)), samplesIn(Seconds(to - from))), {},
                   &StereoSample::peak)
            .peak();
    };
    const Table log = readTable(folder / "o/log.csv", 100'000'000);
    constexpr double frame = 1.0 / 30;
    int hits = 0;
    for (const TableRow& row : log.rows) {
        if (row.cells[2] == "damage" && log.number(row, 0) < duration - 0.2) {
            const double time = log.number(row, 0);
            const auto first = static_cast<std::size_t>(std::ceil(time / frame - 0.01));
            EXPECT_GT(redness(first), redness(first - 1) + 30) << time;
            EXPECT_GT(peak(time, time + frame), 0.6) << time;
            EXPECT_GT(peak(time, time + frame), 1.3 * peak(time - 3 * frame, time - 0.01)) << time;
            ++hits;
        }
    }
    EXPECT_GE(hits, 2);
    succeed({"replay", "run", "--out", "p", "--video", "--video-size", "160x90", "--threads", "1"});
    EXPECT_TRUE(contentsOf(folder / "p/video.mp4") == contentsOf(video));
}

TEST_F(CommandLine, WithoutOpenGlTheVideoIsFromAboveAndItSaysSo) {
    saveLevel(rowLevel({{}, {}}), folder / "l.json");
    const Outcome outcome = run({"__EGL_VENDOR_LIBRARY_FILENAMES=none", FRISSON_PROGRAM, "play", "l.json",
                                 "--bot", "--out", "o", "--video"},
                                "/usr/bin/env");
    EXPECT_EQ(outcome.exitCode, 0);
    EXPECT_THAT(outcome.err, HasSubstr("from above, as no driver"));
    EXPECT_TRUE(std::filesystem::exists(folder / "o/video.mp4"));
}

TEST_F(CommandLine, PlayNamesALevelThatCannotBePlayed) {
    saveLevel(gridLevel(2, 2, {}), folder / "shut.json");
    const Outcome outcome = run({"play", "shut.json", "--bot", "--out", "o"});
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_THAT(outcome.err, HasSubstr("shut.json: no way leads"));
    EXPECT_FALSE(std::filesystem::exists(folder / "o"));
    EXPECT_EQ(run({"play", "shut.json", "--out", "o"}).exitCode, 2);
}

} // namespace frisson::test
