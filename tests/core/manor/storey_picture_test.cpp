#include "core/drawing/inks.h"
#include "core/drawing/svg.h"
#include "core/manor/analysis/other_ways.h"
#include "core/manor/picture/badges.h"
#include "core/manor/picture/manor_drawing.h"
#include "core/manor/picture/room_names.h"
#include "core/manor/picture/sheet.h"
#include "core/manor/picture/storey_arrangement.h"
#include "core/manor/problems.h"
#include "tests/support/houses.h"
#include "tests/support/levels.h"

#include <gmock/gmock.h>

#include <set>

namespace frisson::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

std::map<std::string, Point> labelsOnMap(const Drawing& drawing) {
    std::map<std::string, Point> labels;
    for (const Mark& mark : drawing.marks) {
        if (const auto* label = std::get_if<Label>(&mark)) {
            labels.emplace(label->text, label->at);
        }
    }
    return labels;
}

std::vector<Polyline> linesInColour(const Drawing& drawing, Colour colour) {
    std::vector<Polyline> lines;
    for (const Mark& mark : drawing.marks) {
        if (const auto* stroke = std::get_if<Stroke>(&mark); stroke != nullptr && stroke->colour == colour) {
            lines.insert(lines.end(), stroke->lines.begin(), stroke->lines.end());
        }
    }
    return lines;
}

} // namespace

TEST(StoreyPicture, StoreysAreSideBySideAndNamedWithTheirRoomsBelowTheirNames) {
    Level house = threeStoreyHouse();
    house.rooms[1].name = "Den";
    const StoreyArrangement row(house.layout(), footprintOnPlot(house), {3000, 1000}, 50);
    const auto labels = labelsOnMap(row.arrange(drawManor(house, Detail::Full)));
    EXPECT_EQ(labels.at("Ground floor").y, labels.at("Upper floor 1").y);
    // The crypt is 10 to 14 tiles from the west edge. The other two have a door at 3, so their names take 0
    // to 3. A storey takes 14 and a gap of 2.
    EXPECT_EQ(labels.at("Crypt").x, 12);
    EXPECT_EQ(labels.at("Den").x, 16 + 1.5);
    EXPECT_EQ(labels.at("Bedroom").x, 32 + 1.5);
    EXPECT_NEAR(labels.at("Den").y, labels.at("Bedroom").y, 1e-9);
    EXPECT_FALSE(labels.contains("Library")) << "a name takes the place of the kind";
    EXPECT_TRUE(labelsOnMap(drawSheet(house)).contains("Upper floor 1"));
}

TEST(StoreyPicture, OneStoreyShowsOnlyItsOwnRoomsAndItsPartOfThePath) {
    const Level house = threeStoreyHouse();
    const Drawing all = drawManor(house, Detail::Full);
    const Drawing cellar = StoreyArrangement(house.layout(), Storey::Cellar).arrange(all);
    const Drawing ground = StoreyArrangement(house.layout(), Storey::Ground).arrange(all);
    EXPECT_TRUE(labelsOnMap(cellar).contains("Crypt"));
    EXPECT_FALSE(labelsOnMap(ground).contains("Crypt"));
    EXPECT_THAT(linesInColour(cellar, ink::window), IsEmpty());
    EXPECT_FALSE(linesInColour(ground, ink::window).empty());
    // The path climbs from the foyer, comes back, and goes down from the kitchen.
    const std::vector<Polyline> path = linesInColour(ground, ink::path);
    ASSERT_EQ(path.size(), 2U);
    EXPECT_EQ(path[0].back(), (Point{0.5, 7}));
    EXPECT_EQ(path[1].back(), (Point{6.5, 3}));
    EXPECT_EQ(linesInColour(cellar, ink::path).at(0).front(), (Point{6.5, 3}));
}

TEST(StoreyPicture, ARouteIsCutWhereItJumpsToAnotherStorey) {
    const StoreyLayout layout{{10, 10}, {Storey::Ground, Storey{1}}};
    const Drawing route{{}, {Stroke{{{{1, 0.5}, {1, 9.5}, {1, 20.5}, {4, 20.5}}}, ink::path, 1}}};
    EXPECT_THAT(linesInColour(StoreyArrangement(layout, Storey{1}).arrange(route), ink::path),
                ElementsAre(Polyline{{1, 9.5}, {4, 9.5}}));
}

TEST(StoreyPicture, EveryEventHasItsOwnShapeWhateverTheElementsIcon) {
    std::set<std::string> shapes;
    for (const auto& [name, kind] : eventKindNames) {
        Drawing symbol = drawElement(Element{"", ElementIcon::Skull, 0, kind});
        for (Mark& mark : symbol.marks) {
            std::visit([](auto& any) { any.colour = ink::text; }, mark);
        }
        shapes.insert(encodeSvg(symbol));
    }
    EXPECT_EQ(shapes.size(), eventKindNames.size());
}

TEST(StoreyPicture, ALongNameTakesTwoLinesBeforeItIsShortened) {
    EXPECT_THAT(labelsOnMap(drawRoomName("Master bedroom", {0, 0, 3, 1}, 0.6)),
                ElementsAre(testing::Key("Master"), testing::Key("bedroom")));
    const auto labels = labelsOnMap(drawRoomName(std::string(500, 'n'), {0, 0, 3, 1}, 0.6));
    EXPECT_THAT(labels, ElementsAre(testing::Key(testing::EndsWith("n…"))));
    EXPECT_LE(labelWidth({labels.begin()->first, {}, 48, ink::text}) / 100, 3.3);
}

TEST(OtherWays, TwoEquallyShortWaysAreNoProblemAndEachHasItsCurveAndLine) {
    Level ring = gridLevel(4, 2, {{0, 1}, {1, 3}, {0, 2}, {2, 3}});
    ring.rooms[1].contents.monster = true;
    ring.rooms[3].contents.monster = true;
    EXPECT_THAT(diagnose(ring), IsEmpty());
    const TensionMap map = traceTension(ring);
    EXPECT_THAT(map.curve(), ElementsAre(0, 1, 2));
    const std::vector<OtherWay> ways = otherWaysOf(ring, map);
    ASSERT_EQ(ways.size(), 1U);
    EXPECT_THAT(ways[0].rooms, ElementsAre(0, 2, 3));
    EXPECT_THAT(ways[0].curve, ElementsAre(0, 0, 1));
    EXPECT_EQ(linesInColour(drawManor(ring, Detail::Full), otherWayColours[0]).size(), 1U);
    EXPECT_THAT(labelsOnMap(drawSheet(ring)), Contains(testing::Key("Way 2")));
}

TEST(OtherWays, AWayThatLacksItsKeyIsNone) {
    // Of the three shortest ways across a grid of 3 by 2 rooms, two pass room 1.
    Level level = gridLevel(6, 3, {{2, 5}, {4, 5}, {0, 1}, {1, 2}, {0, 3}, {3, 4}, {1, 4}});
    EXPECT_EQ(otherWaysOf(level, traceTension(level)).size(), 2U);
    level.doors[0].key = level.doors[1].key = KeyId::A;
    level.rooms[1].keys = only(KeyId::A);
    const std::vector<OtherWay> ways = otherWaysOf(level, traceTension(level));
    ASSERT_EQ(ways.size(), 1U);
    EXPECT_EQ(ways[0].rooms[1], 1);
}

} // namespace frisson::test
