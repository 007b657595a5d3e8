#include "core/manor/sound_slots.h"
#include "tests/support/levels.h"

#include <gmock/gmock.h>

namespace frisson::test {

TEST(SoundSlots, ASoundGoesToTheLayerThatFitsItsRole) {
    const auto layerOf = [](Role role, double tension, double seconds) {
        return layerFitting({{}, {}, {{{{tension, 0}}}}, false, role, Seconds(seconds)});
    };
    EXPECT_EQ(layerOf(Role::Bed, 2, 10), SoundLayer::Bed);
    EXPECT_EQ(layerOf(Role::Music, 0, 10), SoundLayer::Bed);
    EXPECT_EQ(layerOf(Role::OneShot, 0, 1), SoundLayer::Details);
    EXPECT_EQ(layerOf(Role::OneShot, 1.5, 1), SoundLayer::Stingers);
    EXPECT_EQ(layerOf(Role::OneShot, 0, 12), SoundLayer::Stingers);
    EXPECT_EQ(layerOf(Role::OneShot, 0, 120), SoundLayer::Bed);
    EXPECT_EQ(layerOf(Role::Speech, -1, 2), SoundLayer::Stingers);
}

TEST(SoundSlots, ABedKeepsItsExtentUntilItIsReplacedAndStaysRemoved) {
    Level level = rowLevel({{}, {}});
    const SoundRef rain = std::filesystem::path("/rain.wav");
    level.rooms[0].sound = rain;
    setEntryInSlot(level, {0}, {rain, -6, true});
    EXPECT_EQ(level.rooms[0].layers.bedExtent, BedExtent::LoudestHalfMinute);
    EXPECT_EQ(entryInSlot(level, {0}), (LayerSound{rain, -6, true}));
    addPinnedSound(level, 0, SoundLayer::Bed, std::filesystem::path("/wind.wav"));
    EXPECT_EQ(level.rooms[0].layers.bedExtent, BedExtent::Whole);
    emptySlot(level, {0});
    EXPECT_EQ(sonify(level, starterPalette()).rooms[0].sound, std::nullopt);
}

TEST(SoundSlots, AFullLayerIsRefusedAndADetailIsNotAddedTwice) {
    Level level = rowLevel({{}, {}});
    for (int index = 0; index < maxLayerSounds; ++index) {
        EXPECT_EQ(addPinnedSound(level, 1, SoundLayer::Details, StarterName{std::to_string(index)}).index,
                  index);
    }
    EXPECT_EQ(addPinnedSound(level, 1, SoundLayer::Details, StarterName{"3"}).index, 3);
    EXPECT_THROW(addPinnedSound(level, 1, SoundLayer::Details, StarterName{"more"}), Error);
    EXPECT_EQ(slotsOfRoom(level, 1).size(), maxLayerSounds);
    EXPECT_THAT(slotsOfRoom(level, noRoom), testing::IsEmpty());
}

} // namespace frisson::test
