#include "tests/cli/command_line.h"

#include <nlohmann/json.hpp>

namespace frisson::test {

using testing::HasSubstr;

TEST_F(CommandLine, ImportMakesALevelThatABotFinishes) {
    succeed({"import", projectFile("tests/samples/tile-maps/zlib.tmx"), "--out", "l.json"});
    const auto level = nlohmann::json::parse(contentsOf(folder / "l.json"));
    EXPECT_EQ(level["critical_path"], nlohmann::json({0, 3, 0, 1, 4, 5}));
    EXPECT_EQ(level["frame"], level["curve"]);
    EXPECT_THAT(level["rooms"][0]["sound"].get<std::string>(), HasSubstr("starter/"));
    EXPECT_EQ(nlohmann::json::parse(succeed({"play", "l.json", "--bot", "--out", "run"}))["completed"], true);
}

TEST_F(CommandLine, ImportTakesLayersByNameAndRefusesOthers) {
    const std::string map = projectFile("tests/samples/tile-maps/csv.tmj");
    // The locked door is an object in another layer, so its gap stays open.
    succeed({"import", map, "--out", "l.json", "--floor", "House/Floor", "--doors", "doors"});
    EXPECT_EQ(nlohmann::json::parse(contentsOf(folder / "l.json"))["critical_path"],
              nlohmann::json({0, 1, 4, 5}));
    const Outcome unknown = run({"import", map, "--out", "m.json", "--floor", "Parquet"});
    EXPECT_EQ(unknown.exitCode, 1);
    EXPECT_THAT(unknown.err,
                HasSubstr("csv.tmj: has no layer called \"Parquet\". Its layers are \"House/Floor\""));
    EXPECT_FALSE(std::filesystem::exists(folder / "m.json"));
    EXPECT_EQ(run({"import", map}).exitCode, 2);
    folder.write("mine.json", "{}");
    EXPECT_EQ(run({"import", map, "--out", "mine.json"}).exitCode, 1);
    succeed({"import", map, "--out", "mine.json", "--force"});
}

TEST_F(CommandLine, AnExportedMapIsImportedToTheSameBytes) {
    succeed({"generate", "--frame", "zigzag", "--keys", "1", "--out", "."});
    succeed({"export", "level-1.json", "--out", "game/m.tmx"});
    succeed({"import", "game/m.tmx", "--out", "back.json"});
    EXPECT_EQ(contentsOf(folder / "back.json"), contentsOf(folder / "level-1.json"));
}

} // namespace frisson::test
