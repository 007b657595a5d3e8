#include "core/sound/io/audio_file.h"
#include "core/sound/playback/mixer.h"
#include "core/sound/region.h"
#include "tests/support/files.h"
#include "tests/support/signals.h"

#include <gtest/gtest.h>

namespace frisson::test {

TEST(StreamedLoops, TheMixersOwnThreadFeedsALongRegionOfAnotherRate) {
    const TempFolder folder;
    Audio audio = tone(200, 6, 0.1F);
    const Audio later = tone(500, 30, 0.1F);
    audio.insert(audio.end(), later.begin(), later.end());
    saveWav(audio, folder / "long.wav");
    convertSound(folder / "long.wav", folder / "slow.wav", {.rate = 8000});
    Warnings warnings;
    const auto beds = prepareSounds(
        {{addressOf({folder / "slow.wav", Seconds(2), Seconds(35)}), SoundUse::WholeBed}}, warnings);
    ASSERT_TRUE(beds[0] && beds[0]->streamed);
    EXPECT_NEAR(beds[0]->length().count(), 32.5, 1e-3);

    Mixer mixer({beds});
    mixer.setGain(0, 1);
    Audio block(sampleRate / 10);
    // Only the first tone is in memory.
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(20);
    while (amplitudeAt(block, 500, 0, 0.1) < 0.095 && std::chrono::steady_clock::now() < deadline) {
        mixer.render(block);
    }
    EXPECT_NEAR(amplitudeAt(block, 500, 0, 0.1), 0.1, 0.005);
}

TEST(PreparedSounds, AreSharedWhileInUseUnlessTheFileHasChanged) {
    const TempFolder folder;
    Warnings warnings;
    const auto load = [&] {
        return prepareSounds({{folder / "knock.wav", SoundUse::Detail}}, warnings).front();
    };
    saveWav(tone(500, 1), folder / "knock.wav");
    const SharedSound first = load();
    EXPECT_EQ(load(), first);
    saveWav(tone(500, 2), folder / "knock.wav");
    EXPECT_NEAR(load()->length().count(), 2, 0.01);
    saveWav(Audio(1), folder / "knock.wav");
    EXPECT_EQ(load()->audio, Audio(1)) << "one silent sample";
}

} // namespace frisson::test
