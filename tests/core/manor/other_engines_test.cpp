#include "core/base/files.h"
#include "core/manor/export/exporter.h"
#include "tests/support/child_program.h"
#include "tests/support/files.h"
#include "tests/support/houses.h"
#include "tests/support/levels.h"

#include <glm/glm.hpp>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <sstream>

namespace frisson::test {

struct OtherEngines : testing::Test {
    TempFolder folder;
    Warnings warnings;
};

TEST_F(OtherEngines, AnLdtkProjectHasALevelForEachStoreyWithWallsBetweenItsRooms) {
    exportLevel(threeStoreyHouse(), folder / "house.ldtk", warnings);
    EXPECT_EQ(nlohmann::json::parse(contentsOf(folder / "house.ldtk"))["levels"][0]["worldDepth"], -1);
    exportLevel(rowLevel({{}, {true}}), folder / "row.ldtk", warnings);
    const auto layers = nlohmann::json::parse(contentsOf(folder / "row.ldtk"))["levels"][0]["layerInstances"];
    const auto rowOf = [&](int row) {
        std::string cells;
        for (int column = 0; column < 19; ++column) {
            cells += " .#+"[layers[1]["intGridCsv"][19 * row + column].get<int>()];
        }
        return cells;
    };
    EXPECT_EQ(rowOf(0), "###################");
    EXPECT_EQ(rowOf(1), "#........#........#");
    EXPECT_EQ(rowOf(4), "#........+........#");
    EXPECT_THAT(layers[0].dump(), testing::HasSubstr(R"("__identifier":"Monster")"));
}

TEST_F(OtherEngines, AnLdtkProjectIsValidByItsSchema) {
    const std::filesystem::path data = referenceData("ldtk");
    if (data.empty()) {
        GTEST_SKIP() << "No reference data.";
    }
    exportLevel(threeStoreyHouse(), folder / "house.ldtk", warnings);
    EXPECT_TRUE(ChildProgram({"/usr/bin/python3", "-m", "jsonschema", "-i", folder / "house.ldtk",
                              data / "JSON_SCHEMA.json"},
                             folder / "said.txt")
                    .succeeds())
        << contentsOf(folder / "said.txt").substr(0, 2000);
}

TEST_F(OtherEngines, AQuakeMapIsSolidInWallsAndStepsAndOpenInRooms) {
    exportLevel(threeStoreyHouse(), folder / "house.map", warnings);
    std::vector<std::vector<std::pair<glm::dvec3, glm::dvec3>>> brushes;
    std::istringstream lines(contentsOf(folder / "house.map"));
    for (std::string line; std::getline(lines, line);) {
        if (line == "{") {
            brushes.emplace_back();
        } else if (line.starts_with("( ")) {
            std::erase_if(line, [](char letter) { return letter == '(' || letter == ')'; });
            std::istringstream numbers(line);
            std::array<glm::dvec3, 3> points;
            for (glm::dvec3& point : points) {
                numbers >> point[0] >> point[1] >> point[2];
            }
            // The outward normal, as Quake's compiler computes it.
            brushes.back().emplace_back(glm::cross(points[0] - points[1], points[2] - points[1]), points[1]);
        }
    }
    const auto isSolid = [&](double x, double up, double z) {
        return std::ranges::any_of(brushes, [&](const auto& planes) {
            return planes.size() == 6 && std::ranges::all_of(planes, [&](const auto& plane) {
                       return glm::dot(plane.first, 40.0 * glm::dvec3(x, -z, up) - plane.second) < 0;
                   });
        });
    };
    // The chapel's east wall, floor and high ceiling.
    EXPECT_TRUE(isSolid(28, 5, 5) && isSolid(24.2, -0.05, 5) && isSolid(24.2, 6.3, 5));
    EXPECT_FALSE(isSolid(24.2, 3.1, 5) || isSolid(28.5, 1, 5));
    // The foyer's flight climbs from z = 16 to z = 12.
    EXPECT_TRUE(isSolid(1, 2.3, 12.9));
    EXPECT_FALSE(isSolid(1, 1.1, 15.1) || isSolid(1, 3.15, 15.1));
    EXPECT_THAT(contentsOf(folder / "house.map"), testing::HasSubstr(R"("classname" "info_player_start")"));
}

TEST_F(OtherEngines, AGodotProjectKeepsTheDesignersSettingsAndScene) {
    const Level level = rowLevel({{}, {}});
    exportLevel(level, folder / "game/project.godot", warnings);
    EXPECT_THAT(warnings, testing::IsEmpty());
    EXPECT_THAT(contentsOf(folder / "game/main.tscn"), testing::HasSubstr("res://manor.glb"));
    EXPECT_THAT(contentsOf(folder / "game/addons/frisson/LICENSE"), testing::StartsWith("MIT License"));
    saveFile(folder / "game/project.godot", "mine");
    saveFile(folder / "game/main.tscn", "mine too");
    exportLevel(level, folder / "game/project.godot", warnings);
    EXPECT_EQ(contentsOf(folder / "game/project.godot") + contentsOf(folder / "game/main.tscn"),
              "minemine too");
    EXPECT_THAT(warnings, testing::ElementsAre(testing::HasSubstr("enable Frisson")));
}

} // namespace frisson::test
