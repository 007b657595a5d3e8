#include "app/studio/play/play_hud.h"
#include "app/studio/play/play_window.h"
#include "core/manor/generator.h"
#include "core/manor/level_file.h"
#include "tests/studio/studio_fixture.h"
#include "tests/support/houses.h"
#include "widgets/common/messages.h"
#include "widgets/common/play_clock.h"

#include <QApplication>

#include <set>

namespace frisson::test {

using testing::HasSubstr;

/// Plays a house with keys. The clock moves a few ticks at a time, so load changes nothing.
class PlayingAHouse : public Studio {
protected:
    explicit PlayingAHouse(const Level& played = threeStoreyHouse()) : house(played), arena(played) {}

    void SetUp() override {
        std::filesystem::remove_all(defaultRunsFolder());
        Studio::SetUp();
        saveLevel(house, folder / "house.json");
        dropOn(*window, folder / "house.json");
        ASSERT_TRUE(eventually([this] { return document().file().filename() == "house.json"; }));
    }

    [[nodiscard]] studio::Playtester& playtester() const {
        return window->workspace<studio::LevelsWorkspace>().playtester();
    }
    [[nodiscard]] studio::PlayWindow& game() const { return find<studio::PlayWindow>("playWindow"); }
    [[nodiscard]] const GameState& state() const { return game().frame().state; }

    void startPlaying() const {
        press(Qt::Key_F5);
        ASSERT_TRUE(eventually([this] { return state().time > Ticks(0); }));
    }

    void waitForTheRun() const {
        ASSERT_TRUE(playUntil([this] {
            return playtester().shownRun() != nullptr &&
                   QGuiApplication::focusWindow() == window->windowHandle();
        }));
    }

    void holdKey(Qt::Key key, bool isDown) const {
        QTest::keyEvent(isDown ? QTest::Press : QTest::Release, game().windowHandle(), key);
    }

    void advance(int ticks) {
        const Ticks before = state().time;
        ui::PlayClock::instance().advance(Ticks(ticks) + Seconds(1e-6));
        ASSERT_TRUE(QTest::qWaitFor([&] { return state().time > before; }, 30'000));
        prompts.insert(prompt());
    }

    [[nodiscard]] std::string prompt() const {
        return studio::PlayHud::promptOf(game().frame(), level()).toStdString();
    }

    /// Turns towards the place with the arrow keys, and moves on if `moves` and it lies ahead. Returns
    /// whether the player faced it already.
    bool steerTo(Point aim, bool moves) {
        constexpr double radiansATick = 0.04;
        const Point way = aim - state().player.place;
        const double turn = turnBetween(state().player.heading, headingOf(way));
        const bool faces = std::abs(turn) < 3 * radiansATick;
        const bool goes = moves && std::abs(turn) < 0.5;
        holdKey(Qt::Key_Right, !faces && turn > 0);
        holdKey(Qt::Key_Left, !faces && turn < 0);
        holdKey(Qt::Key_W, goes);
        const double untilThere = goes ? way.length() / (runningSpeed * tickSeconds) : 11;
        advance(static_cast<int>(
            std::clamp(std::min(untilThere, faces ? 11 : std::abs(turn) / radiansATick), 1.0, 11.0)));
        return faces;
    }

    void runTo(Tile goal) {
        holdKey(Qt::Key_Shift, true);
        PathFollower path = PathFinder(arena).find(
            tileUnder(state().player.place), [&](Tile tile) { return tile == goal; },
            [](Tile, Tile, std::optional<int>) { return true; });
        while (!state().ending && !HasFatalFailure()) {
            ASSERT_LT(state().time, Seconds(150));
            std::ignore = path.steeringTarget(state().player.place, arena);
            const auto aim = path.steeringTarget(state().player.place, arena);
            if (!aim) {
                return;
            }
            if (const auto door = game().frame().door;
                door && door == path.doorSoon(arena) && !state().doors[*door].opening) {
                press(Qt::Key_E);
            }
            steerTo(*aim, true);
        }
    }

    [[nodiscard]] Tile tileOf(PlacedObjectKind kind) const {
        return std::ranges::find(arena.house().things, kind, &PlacedObject::kind)->tile;
    }

    Level house;
    Arena arena;
    std::set<std::string> prompts;
};

TEST_F(PlayingAHouse, UpForTheKeyIntoAWardrobeAndDownThroughTheChase) {
    startPlaying();
    runTo(tileOf(PlacedObjectKind::Key));
    const auto wardrobe = std::ranges::find_if(arena.house().furniture, [](const Furniture& piece) {
        return piece.room == 6 && piece.isHidingPlace();
    });
    ASSERT_NE(wardrobe, arena.house().furniture.end());
    runTo(wardrobe->tile);
    while (!steerTo(wardrobe->centre(), false) && !HasFatalFailure()) {
    }
    EXPECT_EQ(prompt(), "E: hide");
    press(Qt::Key_E);
    advance(5);
    EXPECT_THAT(prompt(), HasSubstr("You are hiding"));
    press(Qt::Key_E);
    advance(5);
    runTo(tileOf(PlacedObjectKind::Objective));
    EXPECT_THAT(prompts, testing::Contains("E: unlock with key A"));
    waitForTheRun();

    EXPECT_THAT(textOf("playtestSummary"), testing::ContainsRegex("Reached the statue.*0 deaths"));
    EXPECT_THAT(textOf("storeyTimes"), testing::ContainsRegex("Cellar:[^0-9]+[1-9]"));
    EXPECT_GE(playtester().shownRun()->story.roomEventTimes.size(), 4U);
    const std::string log = contentsOf(playtester().shownRun()->kept.folder / "log.csv");
    for (const char* event : {",whisper,", ",slamming_door,", ",failing_light,", ",hide,", ",chase_start,"}) {
        EXPECT_THAT(log, HasSubstr(event));
    }
}

class PlayingASuggestion : public PlayingAHouse {
protected:
    PlayingASuggestion() : PlayingAHouse(Generator().generate(hauntedBrief()).front()) {}
};

TEST_F(PlayingASuggestion, ForTheKeyInTheLibraryAndIntoTheLockedCellar) {
    startPlaying();
    runTo(tileOf(PlacedObjectKind::Key));
    runTo(tileOf(PlacedObjectKind::Objective));
    EXPECT_THAT(prompts, testing::Contains("E: unlock with key A"));
    waitForTheRun();
    EXPECT_THAT(textOf("playtestSummary"), HasSubstr("Reached the statue"));
    const std::string log = contentsOf(playtester().shownRun()->kept.folder / "log.csv");
    for (const char* event : {",whisper,", ",safe_room,", ",chase_start,"}) {
        EXPECT_THAT(log, HasSubstr(event));
    }
}

TEST_F(PlayingAHouse, FromTheRoomThatIsPointedAtWithTheKeysFoundByThen) {
    moveMouse(*window, {2, 2});
    press(Qt::CTRL | Qt::Key_F5);
    EXPECT_THAT(window->findChild<ui::NoticeBar*>()->text().toStdString(), HasSubstr("point at a room"));
    deliverEvents();
    moveMouse(map(), onMap(2));
    press(Qt::CTRL | Qt::Key_F5);
    ASSERT_TRUE(eventually([this] { return state().time > Ticks(0); }));
    EXPECT_EQ(state().player.room, 2);
    EXPECT_EQ(state().player.keys, only(KeyId::A));
    game().close();
    waitForTheRun();
    EXPECT_THAT(textOf("playtestSummary"), HasSubstr("from a chosen room"));
    EXPECT_EQ(playtester().shownRun()->story.visits.at(0).step, 5);
}

} // namespace frisson::test
