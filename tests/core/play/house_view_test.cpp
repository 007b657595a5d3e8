#include "core/base/colour.h"
#include "core/device/view/game_view.h"
#include "core/geometry/vectors.h"
#include "tests/support/houses.h"
#include "tests/support/levels.h"

#include <gtest/gtest.h>

namespace frisson::test {
namespace {

/// Renders a house from a state that is set by hand. Positions are in metres on the plot.
class HouseCamera {
public:
    explicit HouseCamera(Level level)
        : arena_(std::move(level)), view_(makeGameView(arena_, Viewpoint::FirstPerson)) {
        state.doors.resize(arena_.level().doors.size());
        state.lampBrightness.assign(arena_.level().rooms.size(), 1);
    }

    [[nodiscard]] const Furnished& house() const { return arena_.house(); }
    [[nodiscard]] Point inGrid(int storey, Point place) const {
        return place + cornerOf(arena_.level().layout().originOf(Storey{storey})) * 2;
    }

    Pixels look(int storey, Point from, Tile way, double tilt = 0) {
        state.player.place = inGrid(storey, from);
        state.player.heading = headingOf(cornerOf(way));
        state.player.tilt = tilt;
        Pixels picture({256, 144}, 0);
        view_->draw(state, {.flicker = false}, picture);
        return picture;
    }

    GameState state;

private:
    Arena arena_;
    std::unique_ptr<GameView> view_;
};

/// Returns the share of pixels that differ visibly.
double shareChanged(const Pixels& first, const Pixels& second) {
    int changed = 0;
    first.bounds().forEachTile([&](Tile pixel) {
        changed += std::abs(rgb(first[pixel]).green - rgb(second[pixel]).green) > 8 ? 1 : 0;
    });
    return 1.0 * changed / first.size().area();
}

double meanRed(const Pixels& picture) {
    double sum = 0;
    for (const std::uint32_t pixel : picture.values()) {
        sum += rgb(pixel).red;
    }
    return sum / picture.size().area();
}

/// Counts the pixels that have the blue of moonlight. Nothing that a flame lights is so blue.
std::ptrdiff_t moonlitPixels(const Pixels& picture) {
    return std::ranges::count_if(picture.values(),
                                 [](std::uint32_t pixel) { return rgb(pixel).blue > rgb(pixel).red + 22; });
}

TEST(HouseView, NothingJumpsWhereStairsPassFromOneStoreyToTheNext) {
    HouseCamera camera(threeStoreyHouse());
    // The middles of both flights, and the storey below each.
    for (const auto& [storey, middle] : {std::pair{0, Point{1, 14}}, {-1, {13, 6}}}) {
        for (const Tile way : fourDirections) {
            for (const double tilt : {-0.6, 0.5}) {
                const Point nudge{0, storey == 0 ? 1e-4 : -1e-4};
                camera.state.player.elevation = 1.6;
                const Pixels below = camera.look(storey, middle + nudge, way, tilt);
                camera.state.player.elevation = -1.6;
                EXPECT_LT(shareChanged(below, camera.look(storey + 1, middle - nudge, way, tilt)), 0.005);
            }
        }
    }
}

TEST(HouseView, AMonsterIsSeenUpTheStairsUnlessItIsAbsent) {
    HouseCamera camera(threeStoreyHouse());
    const auto lookUp = [&] { return camera.look(0, {1, 17}, north, 0.45); };
    const Pixels empty = lookUp();
    camera.state.monsters = {
        {.home = 5, .place = camera.inGrid(1, {1, 13}), .heading = 1.57, .elevation = -0.8}};
    EXPECT_GT(shareChanged(empty, lookUp()), 0.004);
    camera.state.monsters[0].present = false;
    EXPECT_TRUE(lookUp() == empty);
}

TEST(HouseView, TheGateOfKeyedStairsSwingsOpen) {
    HouseCamera camera(threeStoreyHouse());
    camera.state.doors.back().locked = true;
    const Pixels shut = camera.look(0, {13, 10}, north);
    camera.state.doors.back() = {.openness = 1, .opening = true};
    EXPECT_GT(shareChanged(shut, camera.look(0, {13, 10}, north)), 0.02);
}

TEST(HouseView, AFailingLightLeavesItsRoomAsDarkAsOneWithNoLamp) {
    Level level = threeStoreyHouse();
    double lit = 0;
    double failed = 0;
    {
        HouseCamera camera(level);
        lit = meanRed(camera.look(0, {13, 15}, east));
        camera.state.lampBrightness[2] = 0;
        failed = meanRed(camera.look(0, {13, 15}, east));
    }
    level.rooms[2].contents.elements.reset();
    EXPECT_NEAR(failed / meanRed(HouseCamera(level).look(0, {13, 15}, east)), 1, 0.15);
    EXPECT_GT(lit, 1.4 * failed);
}

TEST(HouseView, ASafeRoomIsBrighterThanALitOne) {
    Level level = threeStoreyHouse();
    const double safe = meanRed(HouseCamera(level).look(0, {23, 11}, north));
    level.rooms[4].contents.elements.reset();
    EXPECT_GT(safe, 1.2 * meanRed(HouseCamera(level).look(0, {23, 11}, north)));
}

TEST(HouseView, AFigureFadesAway) {
    HouseCamera camera(threeStoreyHouse());
    const Pixels empty = camera.look(1, {13, 15}, east);
    const auto addedLight = [&](double opacity) {
        camera.state.apparitions = {{camera.inGrid(1, {16, 15}), 3.14, opacity}};
        return meanRed(camera.look(1, {13, 15}, east)) - meanRed(empty);
    };
    EXPECT_GT(addedLight(1), 0.5);
    EXPECT_NEAR(addedLight(0.5) / addedLight(1), 0.5, 0.15);
    EXPECT_EQ(addedLight(0), 0);
}

TEST(HouseView, OnlyAnElementWithNoBehaviourHangsInTheRoom) {
    Level level = rowLevel({{}, {}});
    const auto picture = [&] { return HouseCamera(level).look(0, {0.5, 3}, east, 0.2); };
    const Pixels bare = picture();
    level.rule.elements = {{.name = "Trap"}};
    level.rooms[0].contents.elements.set(0);
    EXPECT_FALSE(picture() == bare);
    level.rule.elements[0].behaviour = EventKind::Whisper;
    EXPECT_TRUE(picture() == bare);
}

TEST(HouseView, NoWindowIsInACellarOrLooksIntoAHall) {
    Level level = threeStoreyHouse();
    std::ranges::for_each(level.rooms, [](Room& room) { room.kind = {}; });
    {
        HouseCamera camera(level);
        EXPECT_GT(moonlitPixels(camera.look(0, {17, 5}, north)), 20);
        EXPECT_EQ(moonlitPixels(camera.look(-1, {17, 5}, north)), 0);
        EXPECT_EQ(moonlitPixels(camera.look(1, {17, 7}, east)), 0) << "the chapel rises beside the attic";
    }
    level.rooms[4].doubleHeight = false;
    EXPECT_GT(moonlitPixels(HouseCamera(level).look(1, {17, 7}, east)), 20);
}

TEST(HouseView, AHidingPlayerSeesPartOfTheRoomThroughSlats) {
    HouseCamera camera(threeStoreyHouse());
    const auto& furniture = camera.house().furniture;
    const auto wardrobe = std::ranges::find_if(
        furniture, [](const Furniture& piece) { return piece.room == 6 && piece.isHidingPlace(); });
    const Point before = centreOf(wardrobe->tile) * 2 - camera.inGrid(1, {});
    const auto shareOfMonster = [&] {
        camera.state.monsters.clear();
        const Pixels empty = camera.look(1, before, wardrobe->facing);
        camera.state.monsters = {{.home = 6, .place = centreOf(wardrobe->tile + wardrobe->facing) * 2}};
        return shareChanged(empty, camera.look(1, before, wardrobe->facing));
    };
    const double inTheOpen = shareOfMonster();
    camera.state.player.hidingIn = static_cast<int>(wardrobe - furniture.begin());
    const double hidden = shareOfMonster();
    EXPECT_GT(hidden, 0.002);
    EXPECT_LT(hidden, 0.7 * inTheOpen);
}

} // namespace
} // namespace frisson::test
