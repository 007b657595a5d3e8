#include "core/base/files.h"
#include "core/manor/building/navigation_mesh.h"
#include "core/manor/building/solids.h"
#include "core/manor/edit/repairs.h"
#include "core/manor/edit/room_edits.h"
#include "core/manor/export/exporter.h"
#include "core/manor/level_file.h"
#include "core/sound/dsp/loudness.h"
#include "core/sound/starter.h"
#include "tests/support/files.h"
#include "tests/support/signals.h"
#include "tests/support/strokes.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include <cstring>
#include <numeric>

namespace frisson::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr const char* awkwardName = "\"Blue\" <b>&amp; 図書室 مكتبة";

bool isInside(const Box& box, double x, double y, double z) {
    return x > box.least[0] && x < box.most[0] && y > box.least[1] && y < box.most[1] && z > box.least[2] &&
           z < box.most[2];
}

/// Returns the number of connected components, where triangles connect by shared vertices.
int islandsOf(const Mesh& mesh) {
    std::vector<std::uint32_t> parent(mesh.positions.size());
    std::iota(parent.begin(), parent.end(), 0);
    const auto root = [&](std::uint32_t corner) {
        while (parent[corner] != corner) {
            corner = parent[corner] = parent[parent[corner]];
        }
        return corner;
    };
    int islands = static_cast<int>(parent.size());
    for (std::size_t index = 0; index < mesh.indices.size(); ++index) {
        const std::uint32_t first = root(mesh.indices[index - index % 3]);
        islands -= std::exchange(parent[root(mesh.indices[index])], first) != first ? 1 : 0;
    }
    return islands;
}

} // namespace

class EngineExport : public testing::Test {
protected:
    EngineExport() { level.rooms[0].name = awkwardName; }

    /// Exports the level, moves the folder, and returns the file's new path.
    std::filesystem::path exported(const char* name) {
        createFolder(folder / "first");
        exportLevel(level, folder / "first" / name, warnings);
        std::filesystem::rename(folder / "first", folder / "moved");
        return folder / "moved" / name;
    }

    TempFolder folder;
    Level level = readLevel(projectFile("tests/samples/level-v2.json"));
    Warnings warnings;
};

TEST_F(EngineExport, ATiledMapHasItsLayersItsTilesetAndItsNamesAsText) {
    level.rooms[1].name = "bell\a";
    const std::filesystem::path file = exported("my map.tmx");
    pugi::xml_document map;
    ASSERT_TRUE(map.load_file(file.c_str()));
    const auto text = [&](const char* query) { return pugi::xpath_query(query).evaluate_string(map); };
    EXPECT_EQ(text("//objectgroup[@name='Rooms']/object[1]/@name"), awkwardName);
    EXPECT_EQ(text("//objectgroup[@name='Rooms']/object[2]/@name"), "bell ");
    EXPECT_EQ(text("//objectgroup[@name='Rooms']/object[3]/polygon/@points"), "0,0 64,0 64,96 0,96");
    // The door's centre is at (2, 1.5) tiles, and Tiled anchors a tile at its bottom left corner.
    EXPECT_EQ(text("concat(//object[@type='door']/@x, ',', //object[@type='door']/@y)"), "48,64");
    EXPECT_EQ(text("//object[@type='door']//property[@name='key']/@value"), "B");
    EXPECT_EQ(text("count(//objectgroup[@name='Elements']/object[@type='monster'])"), "3");
    EXPECT_EQ(text("//object[@name='Trap']//property[@name='effect']/@value"), "0.75");
    EXPECT_EQ(text("count(//object[@gid > //tileset/@tilecount])"), "0");
    EXPECT_TRUE(std::filesystem::exists(file.parent_path() / text("//tileset/image/@source")));
    EXPECT_TRUE(std::filesystem::exists(file.parent_path() /
                                        text("//object[@type='sound']//property[@name='file']/@value")));
}

TEST_F(EngineExport, AModelIsInMetresWithLightsMarkersAndMeshesForCollisionAndNavigation) {
    level.rule.elements[0].name = "Pit$col-noimp";
    const std::string bytes = contentsOf(exported("m.glb"));
    std::array<std::uint32_t, 5> header{};
    std::memcpy(header.data(), bytes.data(), sizeof(header));
    EXPECT_EQ(bytes.substr(0, 4), "glTF");
    EXPECT_EQ(header[2], bytes.size());
    const auto model = nlohmann::json::parse(bytes.substr(sizeof(header), header[3]));
    std::map<std::string, nlohmann::json> nodes;
    for (const auto& node : model["nodes"]) {
        nodes[node["name"]] = node;
    }
    for (const char* name : {"Collision-colonly", "Navigation-navmesh", "Start (room 0)", "Key B (room 2)",
                             "Pit_col-noimp (room 0)", "Room (room 2)"}) {
        EXPECT_TRUE(nodes.contains(name)) << name;
    }
    EXPECT_EQ(nodes.at("Room (room 0)")["extras"]["name"], awkwardName);
    EXPECT_EQ(nodes.at("Room (room 1)")["extras"]["number"], "4");
    EXPECT_EQ(nodes.at("Door to 1 (room 0)")["translation"], nlohmann::json({4, 0, 3}));
    EXPECT_EQ(nodes.at("Door to 1 (room 0)")["extras"]["key"], "B");
    EXPECT_EQ(nodes.at("Light (room 1)")["extensions"]["KHR_lights_punctual"]["light"], 0);
    EXPECT_THAT(model["extensionsUsed"], ElementsAre("KHR_lights_punctual"));
    const auto& walls =
        model["meshes"][nodes.at("Collision-colonly")["mesh"].get<std::size_t>()]["primitives"][0];
    const std::vector<double> most =
        model["accessors"][walls["attributes"]["POSITION"].get<std::size_t>()]["max"];
    EXPECT_THAT(most, testing::Pointwise(testing::DoubleNear(1e-5), std::vector{16.1, 3.0, 12.1}));
}

TEST_F(EngineExport, TheCueSheetsGainGivesEachLoopItsLevelInFrisson) {
    writeTone(folder / "a/Wind ö.wav", 300, 0.5);
    writeTone(folder / "b/wind-.wav", 900, 0.5);
    level.rooms[1].sound = folder / "a/Wind ö.wav";
    level.rooms[2].sound = folder / "b/wind-.wav";
    level.rooms[3].sound = folder / "gone.wav";
    const std::filesystem::path moved = exported("m.glb").parent_path();
    const auto rooms = nlohmann::json::parse(contentsOf(moved / "m.cues.json"))["rooms"];
    EXPECT_NEAR(peakOf(readWholeWav(moved / rooms[0]["sound"].get<std::string>())) *
                    rooms[0]["gain"].get<double>(),
                peakOf(renderStarter({"hearth"})), 1e-3);
    EXPECT_EQ(rooms[1]["sound"], "m.sounds/wind.wav");
    EXPECT_EQ(rooms[2]["sound"], "m.sounds/wind-2.wav");
    EXPECT_TRUE(rooms[3]["sound"].is_null());
    EXPECT_THAT(warnings, ElementsAre(HasSubstr("gone.wav")));
    EXPECT_EQ(rooms[1]["tension"], 2.3);
    EXPECT_EQ(
        rooms[1]["doors"][0],
        nlohmann::json::parse(R"({"to": 0, "position": [4, 0, 3], "tiles": [[2, 1], [1, 1]], "key": "B"})"));
}

TEST_F(EngineExport, NeverWritesOverOneOfTheLevelsOwnSounds) {
    writeTone(folder / "m.sounds/wind.wav", 300, 0.5);
    const std::string own = contentsOf(folder / "m.sounds/wind.wav");
    level.rooms[1].sound = folder / "m.sounds/wind.wav";
    exportLevel(level, folder / "m.tmx", warnings);
    EXPECT_TRUE(contentsOf(folder / "m.sounds/wind.wav") == own);
    EXPECT_THAT(errorOf([&] { exportLevel(emptyLevel({0, 1}), folder / "e.glb", warnings); }),
                HasSubstr("no rooms"));
}

TEST(SolidsProperty, EveryWallStopsAWalkerButAtADoorAndTheNavigationMeshIsOnePieceClearOfThem) {
    for (std::uint64_t seed = 0; seed < 25; ++seed) {
        Random random(Seed{seed});
        const Level level = repairWholeLevel(randomlyEditedLevel(40, random)).level;
        const FloorPlan plan = planOf(level);
        const std::vector<Box> walls = wallBoxes(plan, level.doors);
        const auto boxesAt = [&](Point place, double height) {
            return std::ranges::count_if(walls, [&](const Box& box) {
                return isInside(box, 2 * place.x + 0.01, height, 2 * place.y + 0.01);
            });
        };
        plan.tiles.bounds().grown(1).forEachTile([&](Tile tile) {
            bool cornerIsWalled = false;
            for (const Tile way : {east, south}) {
                const Point edge = Door{tile, tile + way}.centre();
                const int parted = plan.at(tile) != plan.at(tile + way) ? 1 : 0;
                EXPECT_EQ(boxesAt(edge, 1), parted - std::ranges::count(level.doors, edge, &Door::centre))
                    << seed;
                EXPECT_EQ(boxesAt(edge, 2.8), parted) << seed;
                cornerIsWalled =
                    cornerIsWalled || parted == 1 || plan.at(tile) != plan.at(tile + east + south);
            }
            EXPECT_EQ(boxesAt(cornerOf(tile + east + south), 1), cornerIsWalled ? 1 : 0) << seed;
        });
        const Mesh mesh = navigationMesh(level, Furnished(level));
        EXPECT_EQ(islandsOf(mesh), 1) << seed;
        for (std::size_t index = 0; index < mesh.indices.size(); index += 3) {
            const Vector3& first = mesh.positions[mesh.indices[index]];
            const Vector3& second = mesh.positions[mesh.indices[index + 1]];
            const Vector3& third = mesh.positions[mesh.indices[index + 2]];
            EXPECT_EQ(boxesAt(Point{first[0] + third[0], first[2] + third[2]} * 0.25, 1), 0);
            EXPECT_GT((second[2] - first[2]) * (third[0] - first[0]) -
                          (second[0] - first[0]) * (third[2] - first[2]),
                      0)
                << "it faces up";
        }
    }
}

} // namespace frisson::test
