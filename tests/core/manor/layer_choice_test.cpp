#include "core/manor/building/pins.h"
#include "core/manor/edit/room_edits.h"
#include "core/manor/edit/room_groups.h"
#include "core/manor/generator.h"
#include "core/manor/level_file.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/sonify.h"
#include "core/play/run_setup.h"
#include "core/sound/library/looped_part.h"
#include "core/sound/library/moments.h"
#include "tests/support/files.h"
#include "tests/support/houses.h"
#include "tests/support/levels.h"

#include <gmock/gmock.h>

namespace frisson::test {
namespace {

template <class Entries>
std::string layerNames(const Entries& entries) {
    std::string names;
    for (const LayerSound& entry : entries) {
        names += shortName(entry.sound) + " ";
    }
    return names;
}

/// Three rooms of 3 x 3 tiles in a row. The middle one has a pinned detail, source and stinger.
Level rowWithPinnedLayers() {
    Level level = rowLevel({{}, {.monster = true}, {}});
    level.rooms[1].layers = {.details = {{StarterName{"own-detail"}, -2, true}},
                             .sources = {{{StarterName{"own-source"}, 0, true}, {0.5, 2.5}}},
                             .stingers = {{{StarterName{"own-stinger"}, 0, true}, StingerTrigger::Monster}}};
    return sonify(level, starterPalette());
}

std::string pinnedLayerNames(const Level& level) {
    std::string names;
    for (const Room& room : level.rooms) {
        forEachLayerSound(room.layers, [&](const LayerSound& entry) {
            names += entry.pinned ? shortName(entry.sound) + " " : "";
        });
    }
    return names;
}

} // namespace

TEST(LayerChoice, TheExampleHasEveryLayerAndTheBedsThatItWasReleasedWith) {
    const Level example = readLevel(projectFile("resources/examples/two-peaks.json"));
    EXPECT_TRUE(sonify(example, starterPalette()) == example) << "make the example again";
    EXPECT_EQ(example.rooms[3].sound, SoundRef(StarterName{"struck-piano"}));
    EXPECT_EQ(example.rooms[18].sound, SoundRef(StarterName{"mourners"}));
    std::size_t sources = 0;
    std::size_t stingers = 0;
    for (const Room& room : example.rooms) {
        EXPECT_GE(room.layers.details.size(), 2U);
        EXPECT_EQ(room.layers.reverb, 1);
        EXPECT_TRUE(room.layers.stingers.empty() || room.contents.monster);
        sources += room.layers.sources.size();
        stingers += room.layers.stingers.size();
    }
    EXPECT_THAT(sources, testing::AllOf(testing::Ge(4U), testing::Le(12U)));
    EXPECT_THAT(stingers, testing::AllOf(testing::Ge(2U), testing::Le(5U)));
    for (const Room& room : sonify(example, {}).rooms) {
        EXPECT_TRUE(!room.sound && room.layers == RoomLayers());
    }
}

TEST(LayerChoice, SoundsSuitTheKindAndTheTensionAndSaySo) {
    Level level = rowLevel({{}, {}, {.monster = true}, {.monster = true}, {.monster = true}});
    level.rooms[0].kind = {"cellar"};
    level.rooms[1].name = "Clock Room";
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        level.seed = Seed{seed};
        const Level done = sonify(level, starterPalette());
        EXPECT_THAT(layerNames(done.rooms[0].layers.details), testing::HasSubstr("drip"));
        EXPECT_THAT(layerNames(done.rooms[0].layers.details),
                    testing::Not(testing::ContainsRegex("growl|moan")));
        EXPECT_EQ(layerNames(done.rooms[0].layers.sources), "leaking-tap ");
        EXPECT_EQ(layerNames(done.rooms[1].layers.sources), "grandfather-clock ");
        EXPECT_THAT(layerNames(done.rooms[4].layers.details), testing::HasSubstr("growl"));
        EXPECT_EQ(done.rooms[4].layers.stingers.size(), 1U);
        EXPECT_TRUE(done.rooms[3].layers.stingers.empty());
        EXPECT_THAT(explainSound(done, {0, SoundLayer::Sources}, starterPalette()),
                    testing::HasSubstr("suits such a room: water"));
    }
}

TEST(LayerChoice, AKeyGetsAStingerAndASafeRoomNone) {
    const Level house = sonify(threeStoreyHouse(), starterPalette());
    EXPECT_EQ(house.rooms[6].layers.stingers.at(0).trigger, StingerTrigger::Key);
    EXPECT_TRUE(house.rooms[4].layers.stingers.empty());
}

TEST(LayerChoice, ALibraryWithoutFittingOneShotsLeavesTheLayerEmptyAndSaysWhy) {
    SoundPalette palette{{std::filesystem::path("/a.wav"), "a", {}},
                         {std::filesystem::path("/b.wav"), "b", {}}};
    Level level = sonify(rowLevel({{}, {.monster = true}, {.monster = true}, {.monster = true}}), palette);
    EXPECT_EQ(level.rooms[0].layers.bedExtent, BedExtent::Whole);
    EXPECT_EQ(layerNames(level.rooms[3].layers.details) + layerNames(level.rooms[3].layers.stingers), "");
    EXPECT_THAT(explainSound(level, {3, SoundLayer::Details}, palette),
                testing::HasSubstr("two short one-shots"));
    for (const char* scream : {"/c.wav", "/d.wav", "/e.wav"}) {
        palette.push_back(
            {std::filesystem::path(scream), scream, {{{{2, 0}}}}, false, Role::OneShot, Seconds(2)});
    }
    level = sonify(level, palette);
    EXPECT_EQ(layerNames(level.rooms[0].layers.details), "") << "a calm room gets no scream";
    EXPECT_EQ(level.rooms[3].layers.stingers.size(), 1U);
}

TEST(LayerChoice, ASwapOffersVariantsFirst) {
    Level level = rowLevel({{}, {}});
    level.rooms[0].layers.details = {{StarterName{"drip-1"}}, {StarterName{"drip-2"}}};
    EXPECT_THAT(similarSounds(level, {0, SoundLayer::Details}, starterPalette(), 1),
                testing::ElementsAre(SoundRef(StarterName{"drip-3"})));
}

TEST(LayerChoice, AnEditAddsNoLayersToAReleasedLevel) {
    const Level released = sonifyBeds(rowLevel({{}, {}, {}}), starterPalette());
    Level edited = released;
    edited.rooms[2].contents.monster = true;
    for (const Room& room : sonifyChanges(edited, released, starterPalette()).rooms) {
        EXPECT_TRUE(room.layers == RoomLayers());
    }
    const Level layered = sonify(released, starterPalette());
    edited = layered;
    edited.rooms[2].contents.monster = true;
    edited = sonifyChanges(edited, layered, starterPalette());
    EXPECT_TRUE(edited.rooms[0] == layered.rooms[0]);
    EXPECT_EQ(edited.rooms[2].layers.stingers.at(0).trigger, StingerTrigger::Monster);
}

TEST(LayerChoice, SourcesStayWhereTheyStandThroughEdits) {
    const Level before = rowWithPinnedLayers();
    const auto offsetIn = [](const Level& level, RoomId room) {
        return level.rooms[indexOf(level, room)].layers.sources.back().offset;
    };
    Level level = before;
    mergeRooms(level, RoomId{0}, RoomId{1});
    EXPECT_EQ(pinnedLayerNames(level), "own-detail own-source own-stinger ");
    EXPECT_EQ(offsetIn(level, RoomId{0}), (Point{3.5, 2.5}));
    const RoomId part = splitOff(level, tilesIn({3, 0, 3, 3}));
    EXPECT_EQ(offsetIn(level, part), (Point{0.5, 2.5}));

    level = before;
    paint(level, tilesIn({2, 0, 1, 3}), RoomId{1});
    EXPECT_EQ(offsetIn(level, RoomId{1}), (Point{1.5, 2.5}));
    paint(level, tilesIn({2, 0, 2, 3}), RoomId{0});
    EXPECT_EQ(offsetIn(level, RoomId{1}), (Point{0.5, 2.5})) << "it moves to the nearest tile that is left";

    EXPECT_EQ(offsetIn(moveRooms(before, {RoomId{1}}, {.offset = {0, 3}}).level, RoomId{1}),
              (Point{0.5, 2.5}));
    const PastedRooms pasted =
        pasteRooms(before, copyRooms(before, {RoomId{1}}), {{0, 3}, 1, Mirroring::EastWest});
    EXPECT_EQ(offsetIn(pasted.edited.level, *pasted.rooms.begin()), (Point{2.5, 2.5}));
}

TEST(LayerChoice, SuggestionsKeepLockedRoomsAndPinnedSounds) {
    Level own = readLevel(projectFile("resources/examples/two-peaks.json"));
    own.rooms[3].layers.details[0] = {StarterName{"own-detail"}, 0, true};
    own.rooms[3].layers.sources = {{{StarterName{"own-source"}, 0, true}, {0.5, 0.5}}};
    for (const bool locks : {false, true}) {
        own.rooms[1].locked = locks;
        own.rooms[1].layers.reverb = 0.3;
        const Brief brief{.frame = own.frame, .seed = Seed{5}, .count = 1, .from = own};
        const Level suggested = sonify(Generator().generate(brief).front(), starterPalette());
        EXPECT_EQ(pinnedLayerNames(suggested), "own-detail own-source ");
        EXPECT_TRUE(!locks || suggested.rooms[indexOf(suggested, RoomId{1})] == own.rooms[1]);
    }
}

TEST(LayerChoice, ControlConditionsCoverEveryLayer) {
    const Level level = readLevel(projectFile("resources/examples/two-peaks.json"));
    const Level random = prepareRun(level, starterPalette(), {.condition = SoundCondition::Random}).level;
    int kept = 0;
    for (std::size_t room = 0; room < level.rooms.size(); ++room) {
        kept += random.rooms[room].layers.details == level.rooms[room].layers.details ? 1 : 0;
        EXPECT_EQ(random.rooms[room].layers.stingers.size(), level.rooms[room].layers.stingers.size());
    }
    EXPECT_LT(kept, 5);
    EXPECT_TRUE(std::ranges::none_of(
        prepareRun(level, starterPalette(), {.condition = SoundCondition::GameOnly}).level.rooms, hasLayers));
}

TEST(LayerChoice, ALongBedLeavesOutTheChainsawAndIsScoredWithoutIt) {
    LibrarySound rain;
    rain.path = "/rain.wav";
    rain.duration = Seconds(150);
    rain.ratedFrom = Seconds(120);
    const Affect rated{{{{1.5, 0.5}}}};
    EXPECT_TRUE(loopedPartOf(rain, rated) ==
                (LoopedPart{std::filesystem::path("/rain.wav#t=120,150"), rated}));
    const auto moments = std::make_shared<Moments>();
    for (int start = 0; start < 150; start += 5) {
        moments->segments.push_back({Seconds(start), Seconds(start + 5), start < 120 ? -0.5F : 1.5F});
    }
    rain.moments = moments;
    const LoopedPart part = loopedPartOf(rain, rated).value_or(LoopedPart());
    EXPECT_EQ(part.sound, SoundRef(std::filesystem::path("/rain.wav#t=0,119")));
    EXPECT_NEAR(part.affect[Dimension::Tension].score, -0.5, 0.1);
}

} // namespace frisson::test
