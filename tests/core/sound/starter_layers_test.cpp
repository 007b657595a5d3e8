#include "core/base/parallel.h"
#include "core/sound/dsp/loudness.h"
#include "core/sound/starter.h"
#include "core/sound/starter_layers.h"

#include <gmock/gmock.h>

namespace frisson::test {

TEST(StarterLayers, AreAudibleAndUnclippedAndOneShotsStartAtOnceAndDieAway) {
    const SoundPalette sounds = starterLayerSounds();
    parallelFor(std::ssize(sounds), [&](int index) {
        const RatedSound& sound = sounds[index];
        SCOPED_TRACE(sound.name);
        EXPECT_EQ(std::ranges::count(starterPalette(), sound.name, &RatedSound::name), 1);
        EXPECT_TRUE(sound.role == Role::Stinger || sound.topics.any());
        const Audio audio = renderStarter(std::get<StarterName>(sound.sound));
        const float peak = peakOf(audio);
        EXPECT_THAT(peak, testing::AllOf(testing::Gt(0.05), testing::Lt(0.81)));
        if (!sound.onlySource) {
            EXPECT_EQ(audio.front().peak() + audio.back().peak(), 0);
            EXPECT_LT(peakOf(Audio(audio.end() - sampleRate / 20, audio.end())), 0.05 * peak);
        }
        if (sound.role == Role::Stinger) {
            EXPECT_GT(peakOf(Audio(audio.begin(), audio.begin() + sampleRate / 60)), 0.15 * peak);
        }
    });
}

} // namespace frisson::test
