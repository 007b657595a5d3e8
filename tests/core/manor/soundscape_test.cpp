#include "core/manor/walkthrough/soundscape.h"
#include "core/sound/dsp/loudness.h"
#include "tests/support/levels.h"
#include "tests/support/prepared_sounds.h"
#include "tests/support/signals.h"

#include <gtest/gtest.h>

#include <cstdlib>
#include <numbers>

namespace {

/// Volatile, as a compiler may take it that allocating changes no variable.
thread_local volatile int allocationsOnThisThread = 0;

} // namespace

#ifdef FRISSON_THREAD_SANITIZER
// The thread sanitizer's operator new cannot be replaced, but it calls this hook.
extern "C" [[clang::no_sanitize("thread")]] void __sanitizer_malloc_hook(const volatile void*, std::size_t) {
    allocationsOnThisThread = allocationsOnThisThread + 1;
}
#else
// Counts allocations in the whole test program. It is never inlined, or g++ would see free() paired with new.
[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    allocationsOnThisThread = allocationsOnThisThread + 1;
    return std::malloc(std::max<std::size_t>(size, 1));
}

[[gnu::noinline]] void* operator new(std::size_t size) {
    void* const memory = operator new(size, std::nothrow);
    return memory != nullptr ? memory : throw std::bad_alloc();
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
    std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept {
    std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, const std::nothrow_t& /*tag*/) noexcept {
    std::free(memory);
}
#endif

namespace frisson::test {

/// Provides three small rooms, four seconds each, that hum at 400, 1000 and 2400 Hz.
class SoundscapeOfTones : public testing::Test {
protected:
    static LevelSounds toneLoops() { return bedsOnly({tone(400, 1), tone(1000, 1), tone(2400, 1)}); }

    Audio render(double seconds, std::size_t blockSize = 512) {
        Audio audio(samplesIn(Seconds(seconds)));
        for (std::size_t first = 0; first < audio.size(); first += blockSize) {
            soundscape.render(std::span(audio).subspan(first, std::min(blockSize, audio.size() - first)));
        }
        return audio;
    }

    Soundscape soundscape{rowLevel({{}, {}, {}}), toneLoops()};
};

TEST_F(SoundscapeOfTones, PlaysEachRoomInTurnAndBlendsAtEqualPower) {
    ASSERT_EQ(soundscape.walk().duration(), Seconds(12));
    soundscape.playWalk();
    const Audio audio = render(12);
    EXPECT_NEAR(amplitudeAt(audio, 400, 1, 3), 0.2, 1e-3);
    EXPECT_NEAR(amplitudeAt(audio, 1000, 1, 3), 0, 1e-3);
    EXPECT_NEAR(amplitudeAt(audio, 1000, 5, 7), 0.2, 1e-3);
    EXPECT_NEAR(amplitudeAt(audio, 2400, 9, 10.5), 0.2, 1e-3);
    EXPECT_NEAR(amplitudeAt(audio, 400, 3.98, 4.03), 0.2 / std::numbers::sqrt2, 2e-3);
    for (int tenth = 30; tenth < 50; ++tenth) {
        const double from = tenth / 10.0;
        EXPECT_NEAR(std::hypot(amplitudeAt(audio, 400, from, from + 0.05),
                               amplitudeAt(audio, 1000, from, from + 0.05)),
                    0.2, 2e-3);
    }
    EXPECT_EQ(audio.front().peak() + audio.back().peak(), 0);
}

TEST_F(SoundscapeOfTones, HoldsOneRoomAndChangesWithoutAClick) {
    EXPECT_EQ(peakOf(render(0.1)), 0);
    soundscape.playRoom(0);
    Audio audio = render(0.5003);
    EXPECT_NEAR(amplitudeAt(audio, 400, 0.2, 0.5), 0.2, 1e-3);
    soundscape.fadeOut();
    const Audio ending = render(0.2);
    audio.insert(audio.end(), ending.begin(), ending.end());
    EXPECT_EQ(audio.back().peak(), 0);
    const double steepestOfTheTone = 0.2 * 2 * std::numbers::pi * 400 / sampleRate;
    for (std::size_t sample = 1; sample < audio.size(); ++sample) {
        ASSERT_LT(std::abs(audio[sample].left - audio[sample - 1].left), 1.02 * steepestOfTheTone);
    }
}

TEST_F(SoundscapeOfTones, SoundsTheSameInAnyBlockSize) {
    Soundscape inOneBlock(rowLevel({{}, {}, {}}), toneLoops());
    Audio whole(samplesIn(Seconds(5)));
    inOneBlock.playWalk();
    inOneBlock.render(whole);
    soundscape.playWalk();
    EXPECT_TRUE(render(5, 333) == whole);
}

TEST_F(SoundscapeOfTones, NeverAllocatesWhileRendering) {
    const int beforeTheBlock = allocationsOnThisThread;
    Audio block(samplesIn(Seconds(13)));
    const int before = allocationsOnThisThread;
    ASSERT_GT(before, beforeTheBlock) << "allocations are not being counted";
    soundscape.playWalk();
    soundscape.render(block);
    soundscape.playRoom(1);
    soundscape.render(block);
    EXPECT_EQ(allocationsOnThisThread, before);
}

TEST_F(SoundscapeOfTones, NeverAllocatesWhileRenderingLayers) {
    Level level = rowLevel({{}, {}, {}});
    LevelSounds sounds = toneLoops();
    const SharedSound beep = asPrepared(tone(700, 0.3));
    for (std::size_t room = 0; room < level.rooms.size(); ++room) {
        level.rooms[room].layers = {.details = {{StarterName{"a"}}, {StarterName{"b"}}},
                                    .detailsPerMinute = 60,
                                    .sources = {{{StarterName{"a"}}, {1, 1}}},
                                    .stingers = {{{StarterName{"b"}}}},
                                    .reverb = 1};
        const auto streamed =
            std::make_shared<PreparedSound>(PreparedSound{tone(300, 1), StreamedLoop{"unread.wav"}});
        sounds.rooms[room] = {streamed, {beep, beep}, {beep}, {beep}};
    }
    Soundscape layered(level, sounds, Feeding::ByCaller);
    Audio block(samplesIn(Seconds(7)));
    const int before = allocationsOnThisThread;
    layered.playWalk();
    layered.render(block);
    layered.playRoom(1);
    layered.render(block);
    EXPECT_EQ(allocationsOnThisThread, before);
    EXPECT_GT(amplitudeAt(block, 700, 5, 6), 0.01);
}

} // namespace frisson::test
