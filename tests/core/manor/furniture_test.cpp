#include "core/geometry/vectors.h"
#include "core/manor/building/furniture_layout.h"
#include "core/manor/building/furniture_models.h"
#include "core/manor/building/navigation_mesh.h"
#include "core/manor/building/solids.h"
#include "core/manor/edit/repairs.h"
#include "core/manor/edit/storey_edits.h"
#include "core/manor/export/glb.h"
#include "core/manor/level_file.h"
#include "core/manor/picture/furniture_marks.h"
#include "core/manor/stairs.h"
#include "tests/support/houses.h"
#include "tests/support/levels.h"
#include "tests/support/strokes.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <cstring>
#include <map>
#include <set>

namespace frisson::test {
namespace {

/// Returns a house whose rooms have random kinds, some of them a designer's own. Its rooms are rectangles on
/// three storeys, or have any shape on one.
Level houseOfRandomKinds(std::uint64_t seed) {
    Random random(Seed{seed});
    Level level =
        seed % 2 == 0 ? threeStoreyHouse() : repairWholeLevel(randomlyEditedLevel(40, random)).level;
    level.seed = Seed{seed};
    for (const char* name : {"one", "two", "three", "four"}) {
        RoomKind& kind = level.ownKinds.emplace_back(RoomKind{{name}});
        kind.finish = random.pick(finishNames).value;
        for (int count = random.below(5); count > 0; --count) {
            kind.furniture.push_back(random.pick(furnitureNames).value);
        }
    }
    const std::vector<RoomKind> kinds = allKinds(level.ownKinds);
    for (Room& room : level.rooms) {
        room.kind = random.pick(kinds).name;
    }
    return level;
}

double gapBetween(const Furniture& piece, Point metres) {
    return std::hypot(metres.x - std::clamp(metres.x, piece.least.x, piece.most.x),
                      metres.y - std::clamp(metres.y, piece.least.y, piece.most.y));
}

/// Returns whether a body 0.6 m wide can walk between two points, which are in tiles.
bool bodyPasses(const std::vector<Furniture>& furniture, Point from, Point to) {
    return std::ranges::all_of(furniture, [&](const Furniture& piece) {
        for (int step = 0; step <= 10 && (centreOf(piece.tile) - from).length() < 3; ++step) {
            if (gapBetween(piece, (from + (to - from) * (step / 10.0)) * 2) < 0.3) {
                return false;
            }
        }
        return true;
    });
}

/// Returns the tiles of a room that such a body reaches from one of them.
std::set<Tile> tilesReached(const FloorPlan& floor, const std::vector<Furniture>& furniture, Tile from) {
    std::set<Tile> reached{from};
    for (std::vector<Tile> open{from}; !open.empty();) {
        const Tile tile = open.back();
        open.pop_back();
        for (const Tile way : fourDirections) {
            if (floor.at(tile + way) == floor.at(from) && !reached.contains(tile + way) &&
                bodyPasses(furniture, centreOf(tile), centreOf(tile + way))) {
                reached.insert(tile + way);
                open.push_back(tile + way);
            }
        }
    }
    return reached;
}

std::vector<Furniture> piecesIn(const Furnished& house, RoomIndex room, FurnitureKind kind) {
    std::vector<Furniture> pieces;
    std::ranges::copy_if(house.furniture, std::back_inserter(pieces),
                         [&](const Furniture& piece) { return piece.room == room && piece.kind == kind; });
    return pieces;
}

/// Returns the triangles that can be reached from the first over shared edges.
std::size_t trianglesJoined(const Mesh& mesh) {
    const auto edgeAt = [&](std::size_t index) {
        return std::pair<std::uint32_t, std::uint32_t>(
            std::minmax(mesh.indices[index], mesh.indices[index - index % 3 + (index + 1) % 3]));
    };
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<std::size_t>> owners;
    for (std::size_t index = 0; index < mesh.indices.size(); ++index) {
        owners[edgeAt(index)].push_back(index / 3);
    }
    std::set<std::size_t> reached{0};
    for (std::vector<std::size_t> open{0}; !open.empty();) {
        const std::size_t triangle = open.back();
        open.pop_back();
        for (std::size_t side = 0; side < 3; ++side) {
            std::ranges::copy_if(owners[edgeAt(3 * triangle + side)], std::back_inserter(open),
                                 [&](std::size_t other) { return reached.insert(other).second; });
        }
    }
    return reached.size();
}

/// Returns the heights at which a vertical line meets the triangles of a mesh that face up.
std::vector<double> floorsAt(const Mesh& mesh, Point metres) {
    std::set<double> heights;
    for (std::size_t index = 0; index < mesh.indices.size(); index += 3) {
        std::array<double, 3> weights{};
        double height = 0;
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const Vector3& from = mesh.positions[mesh.indices[index + (corner + 1) % 3]];
            const Vector3& to = mesh.positions[mesh.indices[index + (corner + 2) % 3]];
            weights[corner] =
                (from[2] - metres.y) * (to[0] - metres.x) - (from[0] - metres.x) * (to[2] - metres.y);
            height += weights[corner] * mesh.positions[mesh.indices[index + corner]][1];
        }
        if (const double area = weights[0] + weights[1] + weights[2];
            area > 1e-6 && std::ranges::min(weights) >= 0) {
            heights.insert(std::round(100 * height / area) / 100);
        }
    }
    return {heights.begin(), heights.end()};
}

/// Reads an exported model back without the library that wrote it.
struct ExportedHouse {
    explicit ExportedHouse(const Level& level)
        : bytes(encodeGlb(level, Furnished(level), ModelStyle::Furnished)) {
        std::memcpy(&jsonSize, &bytes[12], sizeof(jsonSize));
        json = nlohmann::json::parse(bytes.substr(20, jsonSize));
        for (const auto& node : json["nodes"]) {
            nodes[node["name"]] = node;
        }
    }

    template <class Entry>
    [[nodiscard]] std::vector<Entry> entriesOf(std::size_t accessor) const {
        const auto& view = json["bufferViews"][json["accessors"][accessor]["bufferView"].get<std::size_t>()];
        std::vector<Entry> entries(view["byteLength"].get<std::size_t>() / sizeof(Entry));
        std::memcpy(entries.data(), &bytes[28 + jsonSize + view.value("byteOffset", 0)],
                    entries.size() * sizeof(Entry));
        return entries;
    }

    /// Returns the positions and triangles of all the node's primitives.
    [[nodiscard]] Mesh meshOf(const std::string& node) const {
        Mesh mesh;
        for (const auto& part : json["meshes"][nodes.at(node)["mesh"].get<std::size_t>()]["primitives"]) {
            for (const std::uint32_t index : entriesOf<std::uint32_t>(part["indices"])) {
                mesh.indices.push_back(static_cast<std::uint32_t>(mesh.positions.size()) + index);
            }
            std::ranges::copy(entriesOf<Vector3>(part["attributes"]["POSITION"]),
                              std::back_inserter(mesh.positions));
        }
        return mesh;
    }

    std::string bytes;
    std::uint32_t jsonSize = 0;
    nlohmann::json json;
    std::map<std::string, nlohmann::json> nodes;
};

TEST(FurnitureProperty, ItLeavesEveryDoorObjectRouteAndPartOfARoomWithinReach) {
    std::size_t pieces = 0;
    for (std::uint64_t seed = 0; seed < 120; ++seed) {
        SCOPED_TRACE(seed);
        const Level level = houseOfRandomKinds(seed);
        const Furnished house(level);
        pieces += house.furniture.size();
        std::set<Tile> taken;
        std::set<Tile> filled;
        for (const Furniture& piece : house.furniture) {
            EXPECT_EQ(house.floor.at(piece.tile), piece.room);
            EXPECT_TRUE(taken.insert(piece.tile).second);
            EXPECT_EQ(tileAt((piece.least + Point{1e-6, 1e-6}) * 0.5), piece.tile);
            EXPECT_EQ(tileAt((piece.most - Point{1e-6, 1e-6}) * 0.5), piece.tile);
            if (piece.fillsTile) {
                filled.insert(piece.tile);
            } else {
                EXPECT_NE(house.plan.at(piece.tile - piece.facing), piece.room) << "it backs onto a wall";
            }
        }
        for (const Door& door : level.doors) {
            for (const Tile approach : {approachOf(door, door.a), approachOf(door, door.b)}) {
                EXPECT_FALSE(taken.contains(approach));
                std::set<Tile> open = tilesReached(house.floor, {}, approach);
                std::erase_if(open, [&](Tile tile) { return filled.contains(tile); });
                EXPECT_TRUE(tilesReached(house.floor, house.furniture, approach) == open);
            }
        }
        for (const PlacedObject& thing : house.things) {
            const bool stands =
                thing.kind == PlacedObjectKind::Element
                    ? !level.rule.elements[thing.element].behaviour
                    : thing.kind != PlacedObjectKind::Light && thing.kind != PlacedObjectKind::Number;
            EXPECT_FALSE(stands && taken.contains(thing.tile));
        }
        for (const RouteLeg& leg : house.route) {
            for (std::size_t point = 1; point < leg.line.size(); ++point) {
                EXPECT_TRUE(bodyPasses(house.furniture, leg.line[point - 1], leg.line[point]));
            }
        }
    }
    EXPECT_GT(pieces, 120 * 20);
}

TEST(FurnitureLayout, RoomsReadAsTheirKinds) {
    const Furnished house(threeStoreyHouse());
    EXPECT_GE(piecesIn(house, 1, FurnitureKind::Shelves).size(), 8) << "of the library's 16 tiles at walls";
    const auto table = piecesIn(house, 2, FurnitureKind::Table);
    ASSERT_GE(table.size(), 3);
    double length = 0;
    for (const Furniture& part : table) {
        length += part.width();
        EXPECT_TRUE(part.laid);
    }
    EXPECT_NEAR(length, table.back().most.x - table.front().least.x, 1e-9)
        << "it is one table, along the room";
    const auto altar = piecesIn(house, 4, FurnitureKind::Altar);
    const auto pews = piecesIn(house, 4, FurnitureKind::Pew);
    ASSERT_EQ(altar.size(), 2) << "the chapel is four tiles wide";
    EXPECT_EQ(altar[0].facing, south) << "away from the door";
    EXPECT_NEAR((altar[0].centre().x + altar[1].centre().x) / 2, 24, 1e-9);
    EXPECT_GE(pews.size(), 8);
    EXPECT_THAT(pews, testing::Each(testing::Field(&Furniture::facing, north)));
    EXPECT_EQ(piecesIn(house, 6, FurnitureKind::Bed).size(), 1);
    EXPECT_TRUE(piecesIn(house, 6, FurnitureKind::Wardrobe).at(0).isHidingPlace());
    EXPECT_GE(piecesIn(house, 10, FurnitureKind::Tomb).size(), 3);
}

TEST(FurnitureLayout, ARoomOfNoKnownKindHasNoneAndTheOthersKeepTheirs) {
    Level level = threeStoreyHouse();
    std::vector<Furniture> expected = Furnished(level).furniture;
    EXPECT_GT(
        std::erase_if(expected, [](const Furniture& piece) { return piece.room == 1 || piece.room == 2; }),
        0);
    level.rooms[1].kind = {};
    level.rooms[2].kind = {"orangery"};
    EXPECT_TRUE(Furnished(level).furniture == expected);
}

TEST(FurnitureLayout, AVastRoomHasALimitedAmount) {
    Level level = rowLevel({{}, {}});
    level.tiles = level.tiles.cut({0, 0, 200, 200}, RoomId{1});
    for (const RoomKind& kind : allKinds({})) {
        level.rooms[1].kind = kind.name;
        EXPECT_THAT(std::ssize(Furnished(level).furniture),
                    testing::AllOf(testing::Gt(0), testing::Le(maxRoomFurniture)));
    }
}

TEST(FurnitureModels, EachFillsItsFootprintAndStaysWithinIt) {
    std::set<FurnitureKind> kinds;
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
        for (const Furniture& piece : Furnished(houseOfRandomKinds(seed)).furniture) {
            kinds.insert(piece.kind);
            std::array<double, 3> reach{};
            for (const auto& [material, mesh] : furnitureModel(piece)) {
                for (const auto& [x, y, z] : mesh.positions) {
                    reach = {std::max<double>(reach[0], std::abs(x)), std::max<double>(reach[1], y),
                             std::max<double>(reach[2], std::abs(z))};
                }
            }
            const std::array size{piece.width() / 2, piece.height, piece.depth() / 2};
            for (std::size_t axis = 0; axis < 3; ++axis) {
                ASSERT_THAT(reach[axis],
                            testing::AllOf(testing::Gt(size[axis] * 2 / 3), testing::Lt(size[axis] + 0.02)))
                    << nameOf(furnitureNames, piece.kind) << " " << piece.variant << ", axis " << axis;
            }
        }
    }
    EXPECT_EQ(kinds.size(), furnitureNames.size());
}

TEST(FurnitureMarks, EachPieceIsDrawnOnItsFootprintButClearOfTheThickWalls) {
    for (const Furniture& piece : Furnished(threeStoreyHouse()).furniture) {
        Drawing drawing;
        drawFurniture(drawing, std::span(&piece, 1));
        const auto& outlines = std::get<Fill>(drawing.marks.at(0)).outlines;
        ASSERT_FALSE(outlines.empty());
        for (const Polyline& outline : outlines) {
            for (const Point point : outline) {
                EXPECT_LT(gapBetween(piece, point * 2), 0.25) << nameOf(furnitureNames, piece.kind);
                // An outer wall covers 0.17 tiles of the floor.
                const double fromBack = 0.5 + dot(point - centreOf(piece.tile), cornerOf(piece.facing));
                EXPECT_TRUE(piece.fillsTile || fromBack > 0.169) << nameOf(furnitureNames, piece.kind);
            }
        }
    }
}

TEST(NavigationMeshProperty, ItIsOnePieceOnAllStoreysAndClearOfFurniture) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
        SCOPED_TRACE(seed);
        const Level level = houseOfRandomKinds(seed);
        const Furnished house(level);
        const Mesh mesh = navigationMesh(level, house);
        EXPECT_EQ(trianglesJoined(mesh), mesh.indices.size() / 3);
        for (const Furniture& piece : house.furniture) {
            const double floor = 3.2 * static_cast<int>(level.layout().storeyOf(piece.tile));
            const Point half = (piece.most - piece.least) * 0.5 + Point{0.25, 0.25};
            for (const Point corner : {Point{}, half, half * -1, {half.x, -half.y}, {-half.x, half.y}}) {
                const Point place = level.layout().onPlot(piece.centre() * 0.5) * 2 + corner;
                EXPECT_THAT(floorsAt(mesh, place),
                            testing::Not(testing::Contains(testing::DoubleNear(floor, 0.01))));
            }
        }
    }
}

TEST(HouseModel, StoreysAreStackedAndJoinedByStairsThroughAnOpening) {
    using testing::ElementsAre;
    const ExportedHouse model(threeStoreyHouse());
    EXPECT_THAT(floorsAt(model.meshOf("Floor (room 9)"), {15, 3}), ElementsAre(-3.2));
    EXPECT_THAT(floorsAt(model.meshOf("Floor (room 3)"), {15, 3}), ElementsAre(0));
    EXPECT_THAT(floorsAt(model.meshOf("Floor (room 8)"), {15, 3}), ElementsAre(3.2));
    // The foyer's flight climbs from z = 16 to z = 12. The landing has no floor over it.
    EXPECT_THAT(floorsAt(model.meshOf("Collision-colonly"), {1.1, 15}), ElementsAre(0, 0.8));
    EXPECT_THAT(floorsAt(model.meshOf("Navigation-navmesh"), {1.1, 13}), ElementsAre(2.4));
    EXPECT_THAT(floorsAt(model.meshOf("Navigation-navmesh"), {13.1, 5}), testing::Contains(-2.4));
    const auto& stairs = model.nodes.at("Stairs to 3 (room 9)");
    EXPECT_EQ(stairs["translation"], nlohmann::json({13, -3.2, 6}));
    EXPECT_EQ(stairs["extras"]["type"], "stairs");
    // The treads are at most one rise above that ramp.
    const Mesh treads = model.meshOf("Steps to 3 (room 9)");
    for (const double z : {-1.9, -0.4, 0.6, 1.9}) {
        EXPECT_NEAR(floorsAt(treads, {0.1, z}).at(0), 0.8 * (z + 2) + 0.1, 0.1);
    }
    // The chapel's east wall goes on through the first floor.
    EXPECT_THAT(floorsAt(model.meshOf("Collision-colonly"), {28.05, 5}), ElementsAre(-0.1, 3.1, 6.3));
    EXPECT_THAT(floorsAt(model.meshOf("Collision-colonly"), {24.2, 5}), testing::Each(testing::Le(0)));
}

TEST(HouseModel, ALadderRisesThroughAHatch) {
    Level level = threeStoreyHouse();
    Door& ladder = level.doors[level.doors.size() - 2];
    ladder.kind = DoorKind::Ladder;
    ladder.ascent = {};
    const ExportedHouse model(level);
    EXPECT_EQ(model.nodes.at("Ladder to 5 (room 0)")["translation"], nlohmann::json({1, 0, 13}));
    EXPECT_LT(model.nodes.at("Ladder to 5 (room 0)")["rotation"][1], -0.7) << "it faces the west wall";
    EXPECT_THAT(floorsAt(model.meshOf("Collision-colonly"), {1, 13}), testing::ElementsAre(0));
    EXPECT_THAT(floorsAt(model.meshOf("Collision-colonly"), {1.8, 13}), testing::ElementsAre(0, 3.2));
}

TEST(HouseModel, ItTellsOfKindsEventsAndFurniture) {
    const Level level = threeStoreyHouse();
    const ExportedHouse model(level);
    EXPECT_EQ(model.nodes.at("Room (room 10)")["extras"]["kind"], "crypt");
    EXPECT_EQ(model.nodes.at("Room (room 10)")["extras"]["storey"], -1);
    EXPECT_EQ(model.nodes.at("Room (room 4)")["extras"]["double_height"], true);
    EXPECT_EQ(model.nodes.at("Whisper (room 5)")["extras"]["behaviour"], "whisper");
    const Furniture wardrobe = piecesIn(Furnished(level), 6, FurnitureKind::Wardrobe).at(0);
    const auto& node =
        model.nodes.at(Text("Wardrobe at %1 %2 (room 6)").with(wardrobe.tile.x, wardrobe.tile.y - 22));
    // The first floor is the third in the grid, and each takes 11 rows.
    const Point place = wardrobe.centre() - Point{0, 44};
    EXPECT_THAT(node["translation"].get<std::vector<double>>(),
                testing::Pointwise(testing::DoubleNear(1e-6), std::vector{place.x, 3.2, place.y}));
    EXPECT_EQ(node["extras"]["hiding_place"], true);
    EXPECT_THAT(floorsAt(model.meshOf("Collision-colonly"), place), testing::Contains(5.4));
}

TEST(HouseModel, NothingMovesOrIsRenamedWhenThePlotGrowsAndRoomsAreNamed) {
    Level level = threeStoreyHouse();
    const ExportedHouse before(level);
    setPlotWindow(level, {-3, -2, 20, 14});
    level.rooms[1].name = "Study";
    level = parseLevel(formatLevel(level, "m.json"), "m.json");
    EXPECT_EQ(level.origin, (Tile{3, 2}));
    const ExportedHouse after(level);
    EXPECT_EQ(before.nodes.size(), before.json["nodes"].size()) << "no two nodes have one name";
    for (const auto& [name, node] : before.nodes) {
        ASSERT_TRUE(after.nodes.contains(name)) << name;
        const auto placeOf = [](const nlohmann::json& of) {
            return of.value("translation", std::vector<double>());
        };
        EXPECT_THAT(placeOf(after.nodes.at(name)),
                    testing::Pointwise(testing::DoubleNear(1e-4), placeOf(node)))
            << name;
    }
    for (const char* name : {"Floor (room 9)", "Walls (room 1)", "Collision-colonly", "Navigation-navmesh"}) {
        const Mesh was = before.meshOf(name);
        const Mesh is = after.meshOf(name);
        ASSERT_EQ(is.indices.size(), was.indices.size()) << name;
        EXPECT_THAT(is.positions[is.indices.back()],
                    testing::Pointwise(testing::FloatNear(1e-4F), was.positions[was.indices.back()]))
            << name;
    }
}

TEST(HouseModel, ARoomHasItsCeilingAndEachDoorTwoLeavesOnHinges) {
    const ExportedHouse model(rowLevel({{}, {}}));
    EXPECT_THAT(model.meshOf("Ceiling (room 1)").positions,
                testing::IsSupersetOf({Vector3{6, 3, 0}, {12, 3, 6}}));
    for (const auto& [name, side] :
         {std::pair{"Left leaf to 1 (room 0)", 1}, {"Right leaf to 1 (room 0)", -1}}) {
        EXPECT_NEAR(model.nodes.at(name)["translation"][0], 0.78 * side, 1e-6);
        const auto [least, most] = std::ranges::minmax(model.meshOf(name).positions);
        EXPECT_NEAR(least[0] + most[0], -0.78 * side, 1e-4) << "it reaches from its hinge to the middle";
    }
}

TEST(HouseModel, TheNavigationMeshOfABareRectangleIsTwoTriangles) {
    Level level = rowLevel({{}, {}});
    level.doors.clear();
    const Mesh mesh = navigationMesh(level, Furnished(level));
    EXPECT_EQ(mesh.indices.size(), 2 * 2 * 3);
    EXPECT_THAT(mesh.positions, testing::IsSupersetOf({Vector3{0.5, 0, 0.5}, {5.5, 0, 5.5}, {11.5, 0, 0.5}}));
}

} // namespace
} // namespace frisson::test
