#include "core/base/files.h"
#include "core/manor/export/exporter.h"
#include "core/manor/generator.h"
#include "core/manor/import/importer.h"
#include "core/manor/level_file.h"
#include "core/manor/problems.h"
#include "core/manor/room_numbers.h"
#include "core/manor/stairs.h"
#include "core/play/bot_trial.h"
#include "tests/support/files.h"
#include "tests/support/houses.h"
#include "tests/support/levels.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>

namespace frisson::test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::UnorderedElementsAre;
using tilemap::TileRole;

using MapRows = std::vector<std::string>;

std::filesystem::path sampleMap(const std::string& name) {
    return projectFile("tests/samples/tile-maps") / name;
}

tilemap::Imported importedFrom(const std::filesystem::path& file,
                               const tilemap::Instructions& instructions = {}) {
    const tilemap::TileMap map = tilemap::readTileMap(file);
    return importLevel(map, guessChoices(map, instructions));
}

/// Returns each row of the grid, with a letter for each room and a space elsewhere.
MapRows letteredRows(const Level& level) {
    MapRows rows(level.tiles.size().height);
    level.tiles.bounds().forEachTile([&](Tile tile) {
        rows[tile.y] += level.tiles[tile] == RoomId::Outside
                            ? ' '
                            : static_cast<char>('a' + static_cast<int>(level.tiles[tile]));
    });
    return rows;
}

/// Returns the letters of the two rooms of each door, and that of its key.
std::vector<std::string> letteredDoors(const Level& level) {
    std::vector<std::string> doors;
    for (const Door& door : level.doors) {
        std::string rooms{static_cast<char>('a' + static_cast<int>(level.tiles[door.a])),
                          static_cast<char>('a' + static_cast<int>(level.tiles[door.b]))};
        std::ranges::sort(rooms);
        doors.push_back(rooms + (door.key ? letterOf(*door.key) : ""));
    }
    return doors;
}

/// Returns a layer in which each of `letters` is painted with a tile of its own.
std::string tmxLayer(const std::string& name, const MapRows& rows, std::string_view letters) {
    std::string csv;
    for (const std::string& row : rows) {
        for (const char letter : row) {
            csv += std::to_string(letters.find(letter) + 1) + ",";
        }
    }
    return Text(R"(<layer name="%1" width="%2" height="%3"><data encoding="csv">%4</data></layer>)")
        .with(name, rows[0].size(), rows.size(), csv);
}

std::string tmxOfLayers(const MapRows& rows, const std::string& layers, const std::string& tiles = {}) {
    return Text(R"(<map orientation="orthogonal" width="%1" height="%2" tilewidth="10" tileheight="10">
<tileset firstgid="1" name="set" tilewidth="10" tileheight="10">%3</tileset>
%4</map>)")
        .with(rows[0].size(), rows.size(), tiles, layers);
}

std::string namedLayers(const MapRows& rows) {
    return tmxLayer("Floor", rows, ".SOm") + tmxLayer("Walls", rows, "#") + tmxLayer("Doors", rows, "D") +
           tmxLayer("Start", rows, "S") + tmxLayer("Goal", rows, "O") + tmxLayer("Enemies", rows, "m");
}

std::string withReplaced(std::string text, std::string_view old, std::string_view replacement) {
    return text.replace(text.find(old), old.size(), replacement);
}

const MapRows& threeRoomRows() {
    static const MapRows rows{"#############", "#...#...#...#", "#...D.......#", "#...#...#...#",
                              "#############"};
    return rows;
}

} // namespace

class MapImport : public testing::Test {
protected:
    Level levelOfText(const std::string& text, const tilemap::Instructions& instructions = {},
                      const char* name = "m.tmx") {
        tilemap::Imported imported = importedFrom(folder.write(name, text), instructions);
        warnings = imported.warnings;
        return std::move(imported.level);
    }

    Level drawn(const MapRows& rows, const tilemap::Instructions& instructions = {}) {
        return levelOfText(tmxOfLayers(rows, namedLayers(rows)), instructions);
    }

    std::string refusalOf(const std::string& text, const char* name = "m.tmx") {
        return errorOf([&] { levelOfText(text, {}, name); });
    }

    Level throughTmx(const Level& level) {
        exportLevel(level, folder / "own.tmx", warnings);
        return importedFrom(folder / "own.tmx").level;
    }

    TempFolder folder;
    Warnings warnings;
};

// Tiled 1.8.2 saved each of the maps. They have flipped tiles, a group, a template and an external tileset.
TEST_F(MapImport, OneHouseInEveryEncodingGivesTheSameRoomsDoorsAndCurve) {
    for (const char* name : {"csv.tmx", "xml.tmx", "base64.tmx", "zlib.tmx", "gzip.tmx", "zstd.tmx",
                             "infinite.tmx", "csv.tmj", "gzip.tmj", "infinite.tmj", "house.ldtk"}) {
        SCOPED_TRACE(name);
        const auto [level, notes] = importedFrom(sampleMap(name));
        EXPECT_THAT(letteredRows(level),
                    ElementsAre("                   ", " aaaaaabbbbbbccccc ", " aaaaaabbbbbbccccc ",
                                " aaaaaabbbbbbccccc ", " aaaaaabbbbbbccccc ", " aaaaaabbbbbbccccc ",
                                " ddddddeeeeeefffff ", " ddddddeeeeeefffff ", " ddddddeeeeeefffff ",
                                "                   "));
        EXPECT_THAT(letteredDoors(level), ElementsAre("ab", "bc", "ad", "beA", "ef"));
        EXPECT_EQ(level.doors.at(0).centre(), (Point{7, 2.5}));
        // The key is fetched from room 3, and rooms 1 and 4 have monsters.
        EXPECT_THAT(traceTension(level).path, ElementsAre(0, 3, 0, 1, 4, 5));
        EXPECT_THAT(level.frame, ElementsAre(0, 0, 0, 1, 2, 1.5));
        EXPECT_TRUE(level.rooms.at(2).contents.light);
        EXPECT_EQ(level.rooms.at(2).kind.text, std::string_view(name).ends_with("ldtk") ? "" : "library");
        EXPECT_THAT(notes, IsEmpty());
        EXPECT_TRUE(parseLevel(formatLevel(level, "l.json"), "l.json") == level);
    }
    EXPECT_EQ(testWithBots(importedFrom(sampleMap("csv.tmx")).level, 3, Seed{1}).all.finished, 3);
}

TEST_F(MapImport, ACorridorIsARoomAndAShortPassageIsADoor) {
    const Level level =
        drawn({"....       ....", "...........S...", "....   .   ....", "....   .   ....", "       .    .. ",
               "     .....  .. ", "     ..O.. ....", "     ..... ....", "     ..... ...."});
    EXPECT_EQ(level.rooms.size(), 5U);
    const auto joined = [&](Tile first, Tile second) {
        return RoomGraph(level).joined(
            {indexOf(level, level.tiles[first]), indexOf(level, level.tiles[second])});
    };
    const Tile corridor{7, 1};
    EXPECT_TRUE(joined(corridor, {0, 0}) && joined(corridor, {14, 0}) && joined(corridor, {7, 7}) &&
                joined({14, 0}, {14, 7}));
    EXPECT_EQ(level.doors.size(), 4U);
    EXPECT_EQ(level.tiles[corridor], (level.tiles[{7, 4}]));
}

TEST_F(MapImport, PillarsNooksAndAnLShapeDoNotDivideARoom) {
    const MapRows rows{"#############", "#.......#####", "#.#..##.#####", "#.......#####",
                       "#...........#", "#...#.......#", "#...#...#.#.#", "#############"};
    const Level level = drawn(rows);
    EXPECT_EQ(level.rooms.size(), 1U);
    level.tiles.bounds().forEachTile(
        [&](Tile tile) { EXPECT_EQ(level.tiles[tile] == RoomId::Outside, rows[tile.y][tile.x] == '#'); });
}

TEST_F(MapImport, AShortWallBetweenGapsIsNoPillar) {
    const Level level = drawn({"###########", "#.........#", "#....#....#", "#....#....#", "####.#.####",
                               "#.........#", "#.........#", "###########"});
    EXPECT_THAT(letteredDoors(level), ElementsAre("ab", "ac", "bc"));
}

TEST_F(MapImport, AGapIsADoorwayUpToTheChosenWidthAndAWideDoorIsOneDoor) {
    const MapRows rows{"###########", "#.........#", "#.........#", "#.........#", "#.........#",
                       "####...####", "#.........#", "#.........#", "#.........#", "#.........#",
                       "###DDD#####", "#.........#", "#.........#", "###########"};
    EXPECT_THAT(letteredDoors(drawn(rows)), ElementsAre("ab"));
    const Level level = drawn(rows, {.widestGap = 3});
    EXPECT_THAT(letteredDoors(level), ElementsAre("ab", "bc"));
    EXPECT_EQ(level.doors.at(0).centre(), (Point{5.5, 6}));
    EXPECT_EQ(level.doors.at(1).centre(), (Point{4.5, 11}));
    EXPECT_THAT(letteredDoors(drawn(threeRoomRows(), {.widestGap = 0})), ElementsAre("ab"));
}

TEST_F(MapImport, TheGroundRoundAHouseIsLeftOutUnlessThePlayerStartsThere) {
    MapRows rows{".............", ".............", "..#########..", "..#...#...#..",
                 "..D...D.O.#..", "..#...#...#..", "..#########..", "............."};
    EXPECT_THAT(letteredDoors(drawn(rows)), ElementsAre("ab"));
    EXPECT_THAT(warnings, Contains(HasSubstr("join no two rooms are left out: 1")));
    rows[4][0] = 'S';
    EXPECT_EQ(traceTension(drawn(rows)).path.size(), 3U);
}

TEST_F(MapImport, ASealedRoomStaysAndIsReported) {
    const Level level =
        drawn({"#############", "#...#...#...#", "#.S.D.O.#.m.#", "#...#...#...#", "#############"});
    EXPECT_THAT(diagnose(level), ElementsAre(Problem{ProblemKind::CutOff, RoomId{2}}));
    EXPECT_TRUE(level.rooms.at(2).contents.monster);
}

TEST_F(MapImport, LayersAndTilesAreGuessedFromNamesPropertiesOrShapes) {
    const MapRows& rows = threeRoomRows();
    const std::string solid =
        R"(<tile id="1"><properties><property name="collides" type="bool" value="true"/></properties></tile>)";
    const std::string classes =
        R"(<tile id="0" class="StoneFloor"/><tile id="1" type="wall_top_left"/><tile id="2" type="Door"/>)";
    for (const std::string& text :
         {tmxOfLayers(rows, tmxLayer("Tile Layer 1", rows, ".#D")),
          tmxOfLayers(rows, tmxLayer("Ground", rows, ".#D")),
          tmxOfLayers(rows, tmxLayer("Tile Layer 1", rows, ".#D"), solid),
          tmxOfLayers(rows, tmxLayer("Map", rows, ".#D"), classes),
          tmxOfLayers(rows, tmxLayer("A", rows, ".#D") + tmxLayer("B", rows, "#")),
          tmxOfLayers(rows, tmxLayer("Collision", rows, "#")),
          tmxOfLayers(rows, tmxLayer("Boden", rows, ".") + tmxLayer("Türen", rows, "D")),
          tmxOfLayers(rows, tmxLayer("Ground", rows, ".#D") + tmxLayer("floors", rows, ".D") +
                                tmxLayer("Wall shadows", rows, "."))}) {
        SCOPED_TRACE(text);
        const Level level = levelOfText(text);
        EXPECT_EQ(letteredRows(level).at(1), " aaaabbbbccc ");
        EXPECT_THAT(letteredDoors(level), ElementsAre("ab", "bc"));
        EXPECT_THAT(traceTension(level).path, ElementsAre(0, 1, 2));
    }
    const tilemap::TileMap map =
        tilemap::readTileMap(folder.write("m.tmx", tmxOfLayers(rows, tmxLayer("A", rows, ".#D"))));
    EXPECT_THAT(guessChoices(map).roles,
                ElementsAre(ElementsAre(TileRole::Floor, TileRole::Wall, TileRole::Door)));
}

TEST_F(MapImport, WhatTheUserSaysReplacesTheGuess) {
    const MapRows& rows = threeRoomRows();
    const std::string text = tmxOfLayers(
        rows,
        tmxLayer("Floor", rows, ".#D") + tmxLayer("Alpha", rows, ".") + tmxLayer("Beta", rows, "D") +
            R"(<objectgroup name="Things"><object type="Blob" x="25" y="25"/><object type="Ghost" x="105" y="25"/></objectgroup>)");
    const Level level = levelOfText(
        text, {.roles = {{"alpha", TileRole::Floor}, {"Beta", TileRole::Door}, {"Blob", TileRole::Monster}}});
    EXPECT_THAT(letteredDoors(level), ElementsAre("ab", "bc"));
    EXPECT_THAT(level.frame, ElementsAre(1, 0.5, 0));
    EXPECT_THAT(errorOf([&] { levelOfText(text, {.roles = {{"Gamma", TileRole::Door}}}); }),
                AllOf(HasSubstr("m.tmx: has no layer called \"Gamma\""),
                      HasSubstr(R"("Floor", "Alpha", "Beta", "Things")")));
}

TEST_F(MapImport, WallsMayBeObjectsThatAreOffsetTurnedOrLines) {
    const MapRows rows(5, std::string(13, '.'));
    const Level level =
        levelOfText(tmxOfLayers(rows, tmxLayer("Floor", rows, ".") +
                                          R"(<group offsetx="30"><objectgroup name="Collisions" offsetx="10">
        <object x="10" y="0" width="50" height="10" rotation="90"/>
        <object x="45" y="0"><polyline points="0,0 0,49"/></object></objectgroup></group>
        <objectgroup name="Doors"><object x="43" y="10" width="3" height="10"/>
        <object x="80" y="30"><polygon points="0,0 10,0 10,10 0,10"/></object></objectgroup>)"));
    EXPECT_EQ(letteredRows(level).at(0), "aaaaabbbbcccc");
    ASSERT_EQ(level.doors.size(), 2U);
    EXPECT_EQ(level.doors[0].centre(), (Point{5, 1.5}));
    EXPECT_EQ(level.doors[1].centre(), (Point{9, 3.5}));
}

TEST_F(MapImport, GroupsBecomeStoreysThatStairsJoin) {
    const MapRows rows{"#############", "#.....#.....#", "#.....D.....#",
                       "#.....#.....#", "#.....#.....#", "#############"};
    const auto storey = [&](const char* name, const char* objects) {
        return Text(R"(<group name="%1">%2<objectgroup>%3</objectgroup></group>)")
            .with(name, namedLayers(rows), objects);
    };
    const Level level = levelOfText(tmxOfLayers(
        rows,
        storey("Upstairs", R"(<object type="stairs" x="95" y="35"/><object name="Key" x="25" y="25"/>)") +
            storey(
                "Ground floor",
                R"(<object type="stairs" x="95" y="35"/><object type="start" x="25" y="25"/><object name="Locked ladder down" x="15" y="45"/>)") +
            storey("Basement", R"(<object type="exit" x="95" y="25"/>)")));
    EXPECT_EQ(level.storeys, (StoreyRange{Storey::Cellar, Storey{1}}));
    EXPECT_THAT(letteredDoors(level), UnorderedElementsAre("ab", "cd", "ef", "df", "acA"));
    EXPECT_EQ(std::ranges::count(level.doors, DoorKind::Stairs, &Door::kind), 1);
    EXPECT_THAT(traceTension(level).path, ElementsAre(2, 3, 5, 4, 5, 3, 2, 0, 1));
    EXPECT_THAT(warnings, IsEmpty());
    EXPECT_TRUE(parseLevel(formatLevel(level, "l.json"), "l.json") == level);
}

TEST_F(MapImport, LdtkLevelsAreOneWorldOrStoreysOrAChoice) {
    std::filesystem::copy(sampleMap("East.ldtkl"), folder.path());
    nlohmann::json project = nlohmann::json::parse(contentsOf(sampleMap("house.ldtk")));
    EXPECT_EQ(levelOfText(project.dump(), {.section = "east"}, "p.ldtk").tiles.size(), (Size{9, 10}));
    EXPECT_THAT(errorOf([&] { levelOfText(project.dump(), {.section = "North"}, "p.ldtk"); }),
                HasSubstr(R"("West", "East")"));
    project["levels"][1]["worldDepth"] = -1;
    project["levels"][1]["worldX"] = project["levels"][0]["worldX"];
    EXPECT_EQ(levelOfText(project.dump(), {}, "p.ldtk").layout(),
              (StoreyLayout{{10, 10}, {Storey::Cellar, Storey::Ground}}));
    project["levels"][1]["worldX"] = 16 * 5000;
    EXPECT_EQ(levelOfText(project.dump(), {}, "p.ldtk").tiles.size(), (Size{10, 10}));
    EXPECT_THAT(warnings, Contains("of the project's 2 levels, this is \"West\""));
    project["worldLayout"] = "LinearHorizontal";
    EXPECT_EQ(tilemap::readTileMap(folder.write("p.ldtk", project.dump())).sections.size(), 2U);
    std::filesystem::remove(folder / "East.ldtkl");
    EXPECT_THAT(refusalOf(project.dump(), "p.ldtk"),
                AllOf(HasSubstr("p.ldtk: levels[1]"), HasSubstr("East.ldtkl is missing")));
}

TEST_F(MapImport, LdtksOwnTopDownSampleHasItsRoomsKeysAndLocks) {
    if (referenceData("ldtk").empty()) {
        GTEST_SKIP() << "FRISSON_REFERENCE_DATA has no ldtk";
    }
    const Level level = importedFrom(referenceData("ldtk") / "Typical_TopDown_example.ldtk").level;
    const auto roomAt = [&](int x, int y) { return indexOf(level, level.tiles[{x, y}]); };
    // These places were read from the project's entities and its grid of collisions.
    EXPECT_EQ(indexOf(level, level.start), roomAt(26, 10));
    EXPECT_EQ(level.rooms.at(roomAt(34, 3)).keys, only(KeyId::A));
    EXPECT_EQ(level.rooms.at(roomAt(6, 2)).keys, only(KeyId::B));
    EXPECT_EQ(keysNeeded(level), only(KeyId::A) | only(KeyId::B));
    const RoomGraph graph(level);
    EXPECT_TRUE(graph.joined({roomAt(26, 10), roomAt(27, 4)}) &&
                graph.joined({roomAt(27, 4), roomAt(19, 4)}));
    EXPECT_TRUE(graph.joined({roomAt(57, 5), roomAt(53, 5)}) &&
                graph.joined({roomAt(57, 5), roomAt(57, 10)}));
    EXPECT_TRUE(graph.joined({roomAt(4, 8), roomAt(12, 12)})) << "through the secret wall";
    EXPECT_EQ(roomAt(4, 3), roomAt(9, 11)) << "the hall with three pillars";
    EXPECT_EQ(roomAt(30, 14), noRoom);
    EXPECT_THAT(diagnose(level), IsEmpty());
    EXPECT_EQ(testWithBots(level, 3, Seed{1}).all.finished, 3);
}

TEST_F(MapImport, WhatCannotBeTakenIsRefusedWithTheFileAndTheCause) {
    const MapRows& rows = threeRoomRows();
    const std::string good = tmxOfLayers(rows, tmxLayer("Floor", rows, ".D"));
    const std::string infinite = withReplaced(tmxOfLayers(rows, "%1"), "<map", "<map infinite=\"1\"");
    const auto packed = [&](const char* compression, const char* data) {
        return tmxOfLayers(
            rows, Text(R"(<layer name="Floor"><data encoding="base64" compression="%1">%2</data></layer>)")
                      .with(compression, data));
    };
    std::string manyLayers;
    for (int layer = 0; layer < 501; ++layer) {
        manyLayers += "<group/>";
    }
    const std::vector<std::pair<std::string, std::string>> cases{
        {tmxOfLayers(rows, tmxLayer("Floor", rows, "x") + tmxLayer("Walls", rows, "#")), "has no floor"},
        {tmxOfLayers(rows, ""), "has no floor"},
        {tmxOfLayers(rows, tmxLayer("Floor", rows, "D")), "has the 6 tiles of a room"},
        {withReplaced(good, "orthogonal", "isometric"), "orientation is \"isometric\""},
        {withReplaced(good, "orthogonal", "hexagonal"), "orientation is \"hexagonal\""},
        {withReplaced(good, "name=\"set\"", "source=\"gone.tsx\""),
         "line 2: the tileset " + (folder / "gone.tsx").string() + " is missing"},
        {withReplaced(good, "firstgid=\"1\"", "firstgid=\"5\""),
         "layer \"Floor\": the tileset of tile 1 is missing"},
        {withReplaced(good, "width=\"13\"", "width=\"2000000000\""),
         "\"width\" must be a whole number from 1 to 1000"},
        {withReplaced(good, "0,0,", "0,"),
         "line 3: layer \"Floor\": it holds 64 tiles, where width times height is 65"},
        {withReplaced(good, "0,", "x,"), "\"x\" is not the number of a tile"},
        {good.substr(0, good.size() - 20), "line 3: not valid XML"},
        {"<tileset/>", "where Tiled's \"map\" is expected"},
        {"", "is empty"},
        {Text(infinite).with(R"(<layer name="Floor"><data encoding="csv"/></layer>)"),
         "is infinite and has no tiles"},
        {Text(infinite).with(
             R"(<layer><data encoding="csv"><chunk x="-900000" y="0" width="1" height="1">1</chunk>
            <chunk x="900000" y="900000" width="1" height="1">1</chunk></data></layer>)"),
         "its tiles span 1800001 by 900001"},
        {packed("", "!!!!"), "not valid base64"},
        {packed("lzma", "AAAA"), "\"lzma\" is not supported"},
        // These two hold 10,000 and a million zero bytes.
        {packed("zlib", "eNrtwQENAAAAwqD3T20ON6AAAAAAAAAAAADg3wAnEAAB"),
         "zlib data is damaged, or holds more than its 65 tiles"},
        {packed("zstd", "KLUv/QBYVAAAEAAAAQD7/znAAgIAEAACABAAAgAQAAIAEAACABAAAgAQAAMSCgA="),
         "zstd data is damaged, or holds more than its 65 tiles"},
        {tmxOfLayers(rows, manyLayers), "more than 500 layers"},
        {tmxOfLayers(rows, R"(<objectgroup><object template="gone.tx"/></objectgroup>)"),
         "gone.tx is missing"}};
    for (const auto& [text, cause] : cases) {
        EXPECT_THAT(refusalOf(text), AllOf(HasSubstr("m.tmx: "), HasSubstr(cause)));
    }
}

TEST_F(MapImport, OurOwnExportComesBackWhole) {
    Level house = threeStoreyHouse();
    house.seed = Seed{0xFFFFFFFFFFFFFFFF};
    house.rooms[1].name = "\"Blue\" <b>&amp;\a\n図書室 ";
    house.rooms[2].foreign = house.doors[3].foreign = {R"({"mine":[1.5,"x"]})"};
    house.rooms[3].sound = resolvedPath(folder / "wind.wav");
    writeTone(folder / "wind.wav", 300, 0.5);
    house.wishes.rooms.push_back({.step = 2, .name = "Nursery"});
    EXPECT_TRUE(throughTmx(house) == house);
    house.doors.back() = {house.doors.back().a, house.doors.back().b, {}, KeyId::A, DoorKind::Ladder};
    EXPECT_TRUE(throughTmx(house) == house);

    // Room 0 encloses room 1, and has a second piece inside room 2.
    Level odd = gridLevel(3, 3, {{1, 2}});
    odd.frame = {0, 1};
    Rect{3, 0, 3, 1}.forEachTile([&](Tile tile) { odd.tiles[tile] = RoomId{0}; });
    odd.tiles[{7, 1}] = RoomId{0};
    EXPECT_TRUE(throughTmx(odd) == odd);

    for (const Level& level :
         Generator().generate({.frame = presetFrame(FramePreset::TwoPeaks), .seed = Seed{3}, .count = 4})) {
        EXPECT_TRUE(throughTmx(level) == level);
    }
}

TEST_F(MapImport, EditsThatWereMadeToOurExportInTiledCount) {
    const Level before = readLevel(projectFile("tests/samples/level-v2.json"));
    exportLevel(before, folder / "own.tmx", warnings);
    pugi::xml_document map;
    ASSERT_TRUE(map.load_file((folder / "own.tmx").c_str()));
    const auto node = [&](const char* query) { return map.select_node(query).node(); };
    node("//object[@name='Hall']").attribute("name") = "Porch";
    const pugi::xml_node door = node("//objectgroup[@name='Doors']/object[4]");
    door.parent().remove_child(door);
    node("//object[@type='light']").attribute("x") = 4 * 32;
    ASSERT_TRUE(map.save_file((folder / "own.tmx").c_str()));

    Level expected = before;
    expected.rooms[0].name = "Porch";
    expected.doors.pop_back();
    std::swap(expected.rooms[1].contents.light, expected.rooms[3].contents.light);
    EXPECT_TRUE(importedFrom(folder / "own.tmx").level == expected);
}

TEST_F(MapImport, AnExportWithoutItsLevelGivesAllThatItsLayersHold) {
    const Level original = readLevel(projectFile("tests/samples/level-v2.json"));
    const auto [level, notes] = importedFrom(sampleMap("export-v1.tmx"));
    EXPECT_TRUE(isSameHouse(level, original));
    EXPECT_TRUE(level.rooms == original.rooms && level.rule == original.rule);
    EXPECT_EQ(level.frame, traceTension(original).curve());
}

TEST_F(MapImport, TheMapAndTheCueSheetOfAHouseAreInPlotCoordinatesStoreyByStorey) {
    exportLevel(threeStoreyHouse(), folder / "h.tmx", warnings);
    pugi::xml_document map;
    ASSERT_TRUE(map.load_file((folder / "h.tmx").c_str()));
    const auto text = [&](const char* query) { return pugi::xpath_query(query).evaluate_string(map); };
    EXPECT_EQ(text("concat(/map/@width, 'x', /map/@height, ' ', count(/map/group), ' ', "
                   "count(//layer[@height=10]))"),
              "14x10 3 6");
    // The landing's corner is at (0, 4), and its stairs take (0, 6) and (0, 7).
    EXPECT_EQ(text("//group[@name='Storey 1']//object[properties/property/@value='landing']/@y"), "128");
    EXPECT_EQ(
        text(
            "concat(//group[3]//object[@type='stairs']/@y, ' ', //group[3]//object[@type='stairs']/@height)"),
        "192 64");
    EXPECT_EQ(text("count(//group[1]//property[@name='behaviour' and @value='chase'])"), "2");

    const auto rooms = nlohmann::json::parse(contentsOf(folder / "h.cues.json"))["rooms"];
    EXPECT_EQ(rooms[10]["storey"], -1);
    EXPECT_EQ(rooms[10]["kind"], "crypt");
    EXPECT_EQ(rooms[10]["number"], "9");
    EXPECT_EQ(rooms[10]["position"][1], -3.2);
    EXPECT_EQ(rooms[5]["events"][0]["behaviour"], "whisper");
    EXPECT_EQ(rooms[6]["doors"][0]["position"], nlohmann::json({7, 3.2, 8}));
    EXPECT_EQ(
        rooms[5]["doors"].back(),
        nlohmann::json::parse(
            R"({"to": 0, "position": [1, 1.6, 14], "tiles": [[0, 6], [0, 6]], "key": null, "stairs": "down"})"));
}

TEST(RoomNumbers, FollowThePathThenItsSidePathsAndThenCountOn) {
    // The path is 0, 5, 6, 5, 0, 2, 3, 9, 10.
    EXPECT_THAT(roomNumbers(traceTension(threeStoreyHouse())),
                ElementsAre("1", "10", "6", "7", "11", "2", "3", "12", "13", "8", "9", "14"));
    // The path is 0, 2, 0, 1, and a side path leaves from its end.
    EXPECT_THAT(roomNumbers(traceTension(readLevel(projectFile("tests/samples/level-v2.json")))),
                ElementsAre("1", "4", "2", "4a", "4b"));
}

} // namespace frisson::test
