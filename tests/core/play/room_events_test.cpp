#include "core/base/parallel.h"
#include "core/manor/generator.h"
#include "core/play/bot_trial.h"
#include "core/play/game_sound.h"
#include "core/play/play_log.h"
#include "core/sound/dsp/loudness.h"
#include "tests/support/guided_player.h"
#include "tests/support/houses.h"
#include "tests/support/levels.h"

#include <gmock/gmock.h>

#include <set>

namespace frisson::test {
namespace {

using Kind = GameEventKind;

/// Returns a row of rooms of 6 x 6 m. Those in `rooms` hold an element of the designer's own.
Level rowWithEvent(int count, EventKind kind, Trigger trigger, std::initializer_list<int> rooms) {
    Level level = rowLevel(std::vector<Contents>(count));
    level.rule.elements = {{"Mine, all mine", ElementIcon::Moon, 0.5, kind, trigger}};
    for (const int room : rooms) {
        level.rooms[room].contents.elements.set(0);
    }
    return level;
}

Point middleOfRoom(int room) {
    return {6.0 * room + 3, 3};
}

const Furniture& wardrobeOf(const GuidedPlayer& guide) {
    return *std::ranges::find_if(guide.game.arena().house().furniture, &Furniture::isHidingPlace);
}

/// Returns the level with a wardrobe in its second room.
Level rowWithWardrobe(Level level) {
    level.ownKinds = {{.name = {"closet"}, .furniture = {FurnitureKind::Wardrobe}}};
    level.rooms[1].kind = {"closet"};
    return level;
}

void hideInWardrobe(GuidedPlayer& guide) {
    ASSERT_TRUE(guide.goTo(metresAt(wardrobeOf(guide).tile), true));
    guide.turnTo(headingOf(wardrobeOf(guide).centre() - guide.player().place));
    ASSERT_TRUE(guide.game.usableHidingPlace());
    guide.step({.use = true});
    ASSERT_TRUE(guide.player().hidingIn);
}

} // namespace

TEST(RoomEvents, EachHappensOnEachTriggerWithASoundOfItsOwnAndIsLoggedByName) {
    const std::array<std::string, 8> logged{"whisper", "steps_overhead", "failing_light", "slamming_door",
                                            "figure",  "stinger",        "safe_room",     "chase_start"};
    std::set<Audio::size_type> lengths;
    for (const auto& [name, kind] : eventKindNames) {
        // The room begins at x = 6 m and counts from 6.25. Its key is at 9, and is taken from 0.95 m away.
        for (const auto& [trigger, x] :
             {std::pair{Trigger::Threshold, 6.25}, {Trigger::Inside, 9.25}, {Trigger::Key, 8.05}}) {
            RunSetup setup{rowWithEvent(3, kind, trigger, {1})};
            setup.level.rooms[1].keys = only(KeyId::A);
            GuidedPlayer guide(setup.level);
            SoundDirector director(setup);
            std::string log;
            std::vector<double> places;
            guide.watch = [&](const Controls&) {
                appendLogRows(log, guide.game, setup);
                const MixState& mix = director.follow(guide.game);
                if (std::ranges::count(guide.game.gameEvents(), 0, &GameEvent::element) > 0) {
                    places.push_back(guide.player().place.x);
                    const auto loudest = std::ranges::max(mix.shots, {}, [](const MixState::Shot& shot) {
                        return shot.clip == nullptr ? 0 : shot.clip->size();
                    });
                    EXPECT_GT(peakOf(*loudest.clip) * (loudest.placing.left + loudest.placing.right), 0.1)
                        << name;
                    EXPECT_GT(loudest.clip->size(), 0.8 * sampleRate) << name;
                    lengths.insert(loudest.clip->size());
                }
            };
            ASSERT_TRUE(guide.goTo({11, 3}));
            // A door slams only once the player is 1.2 m clear of it.
            const double expected = kind == EventKind::SlammingDoor ? std::max(x, 7.2) : x;
            EXPECT_THAT(places, testing::ElementsAre(testing::DoubleNear(expected + 0.03, 0.06))) << name;
            EXPECT_THAT(log, testing::ContainsRegex("," + logged[static_cast<std::size_t>(kind)] +
                                                    ",[^\n]*,\"Mine, all mine\"\n"));
        }
    }
    EXPECT_GE(lengths.size(), 8U);
}

TEST(RoomEvents, OneHappensAgainOnlyOnAVisitAfterItsRest) {
    GuidedPlayer guide(rowWithEvent(3, EventKind::Stinger, Trigger::Threshold, {1}));
    const auto visit = [&] {
        EXPECT_TRUE(guide.goTo({7, 3}) && guide.goTo({5, 3}));
        return guide.count(Kind::Stinger);
    };
    EXPECT_EQ(visit(), 1);
    EXPECT_EQ(visit(), 1);
    guide.hold({}, Seconds(15));
    EXPECT_EQ(visit(), 2);
}

TEST(RoomEvents, ALightFlickersThreeTimesAndStaysOutWhileThePlayerIsThere) {
    GuidedPlayer guide(rowWithEvent(3, EventKind::FailingLight, Trigger::Threshold, {1}));
    int flashes = 0;
    bool wasBright = true;
    guide.watch = [&](const Controls&) {
        const bool isBright = guide.state().lampBrightness[1] > 0.4;
        flashes += !std::exchange(wasBright, isBright) && isBright ? 1 : 0;
    };
    ASSERT_TRUE(guide.goTo(middleOfRoom(1)));
    guide.hold({}, Seconds(30));
    EXPECT_EQ(flashes, 3);
    EXPECT_THAT(guide.state().lampBrightness, testing::ElementsAre(1, 0, 1));
    ASSERT_TRUE(guide.goTo(middleOfRoom(0)));
    EXPECT_EQ(guide.state().lampBrightness[1], 1);
}

TEST(RoomEvents, TheDoorBehindThePlayerSlamsAndCanBeOpenedAgain) {
    GuidedPlayer guide(rowWithEvent(3, EventKind::SlammingDoor, Trigger::Inside, {1}));
    ASSERT_TRUE(guide.goTo(middleOfRoom(1)));
    while (guide.count(Kind::SlammingDoor) == 0) {
        ASSERT_EQ(guide.state().doors[0].openness, 1);
        guide.step({.forward = Controls::fullAxis});
    }
    guide.hold({}, Seconds(0.1));
    EXPECT_EQ(guide.state().doors[0].openness, 0);
    EXPECT_TRUE(guide.goTo(middleOfRoom(0)));
}

TEST(RoomEvents, AFigureStaysUntilItIsLookedAt) {
    GuidedPlayer guide(rowWithEvent(3, EventKind::Figure, Trigger::Threshold, {1}));
    ASSERT_TRUE(guide.goTo({7, 3}));
    guide.hold({}, Seconds(10));
    ASSERT_EQ(guide.state().apparitions.size(), 1U);
    const Point offset = guide.state().apparitions[0].place - guide.player().place;
    EXPECT_LT(std::abs(headingOf(offset)), 0.6) << "it is in the picture";
    guide.turnTo(headingOf(offset));
    guide.hold({}, Seconds(0.35));
    EXPECT_THAT(guide.state().apparitions.at(0).opacity, testing::AllOf(testing::Gt(0), testing::Lt(1)));
    guide.hold({}, Seconds(0.2));
    EXPECT_TRUE(guide.state().apparitions.empty());
    EXPECT_EQ(guide.last(Kind::FigureGone).detail, "seen");
}

TEST(RoomEvents, NoMonsterEntersASafeRoomOrSeesIntoIt) {
    for (const bool isSafe : {true, false}) {
        Level level =
            rowWithEvent(3, isSafe ? EventKind::SafeRoom : EventKind::Whisper, Trigger::Threshold, {0});
        level.rooms[1].contents.monster = true;
        GuidedPlayer guide(level);
        ASSERT_TRUE(guide.goTo({7, 3}));
        while (!isHunting(guide.state().monsters[0].behaviour)) {
            guide.step({});
        }
        bool entered = false;
        guide.watch = [&](const Controls&) { entered = entered || guide.state().monsters[0].place.x < 6; };
        ASSERT_TRUE(guide.goTo({5, 3}, true));
        const int hits = guide.count(Kind::Damage);
        guide.hold({}, Seconds(60));
        EXPECT_EQ(guide.count(Kind::Damage) == hits, isSafe);
        EXPECT_FALSE(entered && isSafe);
    }
}

TEST(Chases, ARunnerEscapesAndAWalkerIsHit) {
    for (const bool runs : {true, false}) {
        GuidedPlayer guide(rowWithEvent(8, EventKind::Chase, Trigger::Threshold, {1, 2, 3, 4, 5}));
        EXPECT_FALSE(guide.state().monsters.at(0).present);
        double furthest = 0;
        guide.watch = [&](const Controls&) {
            if (const MonsterState& pursuer = guide.state().monsters[0]; pursuer.present) {
                furthest = std::max(furthest, pursuer.place.x);
                EXPECT_LT(pursuer.place.x, guide.player().place.x) << "it comes from behind";
            }
        };
        ASSERT_TRUE(guide.goTo(middleOfRoom(6), runs));
        EXPECT_EQ(guide.count(Kind::Damage) == 0, runs);
        EXPECT_GT(furthest, 20) << "it follows from room to room";
        EXPECT_EQ(guide.count(Kind::ChaseStart), 1);
        EXPECT_EQ(guide.last(Kind::ChaseEnd).detail, "escaped");
        EXPECT_FALSE(guide.state().chased || guide.state().monsters[0].present);
    }
}

TEST(Chases, OneWaitsForTheKeyInADeadEndAndEndsWithADeath) {
    // The way is 2, 1, 0 for the key, and back to 3.
    Level level = rowWithEvent(4, EventKind::Chase, Trigger::Key, {0, 1});
    level.start = RoomId{2};
    level.rooms[0].keys = only(KeyId::A);
    level.doors[2].key = KeyId::A;
    GuidedPlayer guide(level);
    ASSERT_TRUE(guide.goTo({5, 3}));
    EXPECT_EQ(guide.count(Kind::ChaseStart), 0);
    ASSERT_TRUE(guide.goTo(middleOfRoom(0)));
    EXPECT_TRUE(guide.state().chased);
    guide.hold({}, Seconds(1));
    EXPECT_LT(guide.last(Kind::ChaseGrowl).place.x, 2) << "it does not appear in the way out";
    guide.hold({}, Seconds(15));
    EXPECT_EQ(guide.last(Kind::ChaseEnd).detail, "caught");
    EXPECT_FALSE(guide.state().monsters[0].present);
}

TEST(Chases, ThePursuerFollowsDownTheStairs) {
    GuidedPlayer guide(threeStoreyHouse(), {.room = RoomId{2}});
    ASSERT_TRUE(guide.goTo(guide.placeOn(-1, {6, 1}), true));
    guide.hold({}, Seconds(6));
    EXPECT_EQ(guide.count(Kind::ChaseStart), 1);
    EXPECT_EQ(guide.state().monsters.back().home, 3);
    EXPECT_EQ(guide.game.arena().roomAt(guide.state().monsters.back().place), 9);
}

TEST(Hiding, WorksOnlyIfNobodySawThePlayerGoIn) {
    for (const bool isSeen : {false, true}) {
        GuidedPlayer guide(rowWithWardrobe(rowWithEvent(3, EventKind::Chase, Trigger::Threshold, {1})));
        if (isSeen) {
            ASSERT_TRUE(guide.goTo(metresAt(wardrobeOf(guide).tile), true));
            while (guide.count(Kind::MonsterSight) == 0 && guide.state().time < Seconds(20)) {
                guide.step({});
            }
        }
        ASSERT_NO_FATAL_FAILURE(hideInWardrobe(guide));
        const Point inside = guide.player().place;
        guide.hold({.forward = Controls::fullAxis}, Seconds(0.3));
        EXPECT_EQ(guide.player().place, inside);
        guide.hold({}, Seconds(12));
        EXPECT_EQ(guide.count(Kind::Damage) > 0, isSeen);
        EXPECT_EQ(guide.count(Kind::Unhide), isSeen ? 1 : 0);
        if (!isSeen) {
            EXPECT_EQ(guide.last(Kind::ChaseEnd).detail, "hidden");
            guide.step({.use = true});
            EXPECT_TRUE(guide.goTo(middleOfRoom(2)));
        }
    }
}

TEST(Hiding, TallFurnitureBlocksSightAndLowFurnitureDoesNot) {
    const Arena arena(threeStoreyHouse());
    std::set<bool> seen;
    for (const Furniture& piece : arena.house().furniture) {
        const Point along = rightOf(cornerOf(piece.facing)) * (piece.width() / 2 + 0.01);
        const Point from = piece.centre() - along;
        const Point to = piece.centre() + along;
        if (tileUnder(from) == piece.tile && tileUnder(to) == piece.tile) {
            EXPECT_EQ(arena.sees(from, to, {}), piece.height < 1.6);
            EXPECT_FALSE(arena.isClearWalk(from, to));
            seen.insert(piece.height < 1.6);
        }
    }
    EXPECT_EQ(seen.size(), 2U);
}

TEST(BotsProperty, FinishFurnishedHousesOfOneToFiveFloors) {
    std::vector<Level> levels{threeStoreyHouse()};
    for (int number = 0; number < 5; ++number) {
        std::ranges::copy(Generator().generate(mixedHouseBrief(number, 8)), std::back_inserter(levels));
    }
    std::vector<int> finished(levels.size());
    parallelFor(std::ssize(levels), [&](int index) {
        const Seed seed{static_cast<std::uint64_t>(index)};
        Game game(std::make_shared<Arena>(levels[index]), seed, botTimeLimit(levels[index]));
        playAsBot(game, botStyleNames[index % 3].value, seed, [](const Controls&) {});
        finished[index] = game.state().ending == Ending::Completed ? 1 : 0;
    });
    ASSERT_EQ(finished.size(), 41U);
    EXPECT_GE(std::ranges::count(finished, 1), 39);
}

} // namespace frisson::test
