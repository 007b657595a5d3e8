#include "tests/cli/command_line.h"
#include "tests/support/tracks.h"

#include <nlohmann/json.hpp>

namespace frisson::test {
namespace {

using testing::HasSubstr;

class TrackCommands : public CommandLine {
protected:
    void SetUp() override { succeed({"arousal", "corpus", "--simulated", "--out", "c.csv"}); }

    nlohmann::json resultOf(const std::vector<std::string>& arguments) {
        const Outcome outcome = run(arguments);
        EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
        return nlohmann::json::parse(outcome.out);
    }
};

TEST_F(TrackCommands, EachDesignerGivesTheSameTrackOnAnyNumberOfThreads) {
    for (const std::string designer : {"random", "genetic", "go-explore"}) {
        const auto design = [&](const std::string& seed, const std::string& threads) {
            const auto result =
                resultOf({"track", "design", "--corpus", "c.csv", "--target", "min", "--designer", designer,
                          "--out", "t.json", "--evaluations", "200", "--seed", seed, "--threads", threads});
            const std::vector<double> rises = result["predicted_rise"];
            const auto falls = std::ranges::count_if(rises, [](double rise) { return rise < 0.5; });
            EXPECT_DOUBLE_EQ(result["accuracy"],
                             static_cast<double>(falls) / static_cast<double>(rises.size()));
            EXPECT_EQ(result["evaluations"], 200);
            return contentsOf(folder / "t.json");
        };
        EXPECT_EQ(design("3", "1"), design("3", "2"));
        EXPECT_NE(design("3", "2"), design("4", "2"));
        EXPECT_EQ(faultOfTrack(racing::readTrack(folder / "t.json")), "");
    }
}

TEST_F(TrackCommands, ADrawnCurveIsKeptAndTheTrackIsRacedAndExported) {
    folder.write("curve.csv", "0,3,0\n");
    EXPECT_THAT(
        run({"track", "design", "--curve", "curve.csv", "--evaluations", "200", "--out", "t.json"}).err,
        HasSubstr("simulated drivers"));
    EXPECT_EQ(racing::readTrack(folder / "t.json").curve, (Frame{0, 3, 0}));
    for (const auto& [name, start] :
         {std::pair{"t.png", "\x89PNG"}, {"t.svg", "<?xml"}, {"t.csv", "distance_m"}, {"t.glb", "glTF"}}) {
        succeed({"track", "export", "t.json", "--out", name});
        EXPECT_THAT(contentsOf(folder / name), testing::StartsWith(start));
    }
    EXPECT_EQ(resultOf({"track", "race", "t.json", "--out", "races/one", "--driver", "careful", "--laps",
                        "1"})["place"],
              4);
    rateRace(folder / "races/one", folder / "study");
    EXPECT_EQ(resultOf({"arousal", "corpus", "--races", "races", "--study", "study", "--out",
                        "own.csv"})["players"],
              1);

    recordRace(folder / "mine", {stuntTrack(), {0, 1, racing::Steps(70)}, "me", wallTimeNow()});
    EXPECT_THAT(run({"track", "race", "t.json", "--out", "mine"}).err, HasSubstr("a person drove"));
    EXPECT_EQ(resultOf({"track", "film", "mine"})["duration_s"], 3.5);
    EXPECT_TRUE(std::filesystem::exists(folder / "mine/video.mp4"));
}

TEST_F(TrackCommands, TheModelIsEvaluatedAndTheDesignersCompared) {
    const auto result = resultOf({"arousal", "evaluate", "c.csv"});
    EXPECT_EQ(result["pairs_used"], result["rises"].get<int>() + result["falls"].get<int>());
    EXPECT_GT(result["accuracy"], result["baseline"]);
    EXPECT_EQ(resultOf({"arousal", "evaluate", "c.csv", "--cluster", "2"})["players"], 20);
    EXPECT_EQ(resultOf({"arousal", "clusters", "c.csv"})["found"].size(), 3);
    EXPECT_EQ(std::ranges::count(succeed({"arousal", "ranges", "c.csv"}), '\n'), 33);
    const std::string table = succeed(
        {"track", "table", "--corpus", "c.csv", "--runs", "2", "--evaluations", "200", "--pieces", "4"});
    EXPECT_THAT(table, testing::AllOf(HasSubstr("cluster 3 (unexcited experts)"),
                                      HasSubstr("| go-explore | fluctuating |")));
    EXPECT_EQ(std::ranges::count(table, '\n'), 2 + 9);
}

TEST_F(TrackCommands, ADriverIsModelledAndGetsASplineTrack) {
    const auto chain = [&](const std::string& threads) {
        const auto model = resultOf({"driver", "model", "--simulated", "careful", "--generations", "4",
                                     "--out", "d.json", "--threads", threads});
        EXPECT_LT(model["model"]["progress_error"], 0.1);
        EXPECT_TRUE(model.contains("backpropagation") && model.contains("nearest_neighbour"));
        const Outcome track = run({"track", "evolve", "--driver", "d.json", "--progress", "60",
                                   "--generations", "3", "--out", "s.json", "--threads", threads});
        EXPECT_THAT(track.err, HasSubstr("The nearest gives"));
        return contentsOf(folder / "d.json") + contentsOf(folder / "s.json");
    };
    EXPECT_EQ(chain("1"), chain("2"));
    EXPECT_EQ(faultOfTrack(racing::readTrack(folder / "s.json")), "");
    EXPECT_EQ(resultOf({"driver", "evolve", "--generations", "1", "--out", "g.json"})["unseen_tracks"], 20);
}

TEST_F(TrackCommands, BadInputExitsWith1AndWrongUsageWith2) {
    std::string text = contentsOf(folder / "c.csv");
    folder.write("few.csv", text.substr(0, text.find("simulated-2")));
    text[text.find("playerSpeed")] = 'x';
    folder.write("lacking.csv", text);
    for (const auto& [file, cause] : {std::pair{"lacking.csv", "playerSpeed is missing"},
                                      {"few.csv", "too few changes"},
                                      {"none.csv", "none.csv"}}) {
        for (const Outcome& outcome : {run({"arousal", "evaluate", file}),
                                       run({"track", "design", "--corpus", file, "--out", "t.json"})}) {
            EXPECT_EQ(outcome.exitCode, 1);
            EXPECT_THAT(outcome.err, HasSubstr(cause));
        }
    }
    EXPECT_FALSE(std::filesystem::exists(folder / "t.json"));
    folder.write("c.txt", contentsOf(folder / "c.csv"));
    EXPECT_THAT(run({"track", "design", "--corpus", "c.txt", "--out", "./c.txt"}).err,
                HasSubstr("left as it is"));
    for (const std::vector<std::string>& usage :
         std::vector<std::vector<std::string>>{{"track"},
                                               {"track", "design", "--target", "up", "--out", "t.json"},
                                               {"track", "export", "t.json", "--out", "t.obj"},
                                               {"track", "design", "--out", "t.PNG"},
                                               {"driver", "evolve", "--out", "d.csv"},
                                               {"arousal", "corpus", "--simulated", "--out", "c.json"},
                                               {"driver", "model", "--out", "d.json"}}) {
        EXPECT_EQ(run(usage).exitCode, 2);
    }
}

} // namespace
} // namespace frisson::test
