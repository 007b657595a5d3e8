#include "core/device/audio_output.h"
#include "core/manor/generator.h"
#include "core/manor/walkthrough/soundscape.h"
#include "core/platform/process.h"
#include "core/sound/io/audio_file.h"
#include "tests/bench/measures.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"
#include "tests/support/signals.h"

#include <benchmark/benchmark.h>

#include <ctime>

namespace frisson::bench {
namespace {

/// Returns two rooms with reverb, streamed beds, details and 32 sources, all of which are always in earshot.
Level levelOf32Voices(const test::TempFolder& folder) {
    saveWav(test::whiteNoise(40), folder / "bed.wav");
    saveWav(test::whiteNoise(3), folder / "hiss.wav");
    saveWav(test::tone(500, 1), folder / "beep.wav");
    Level level = test::rowLevel({{}, {}});
    for (Room& room : level.rooms) {
        room.sound = folder / "bed.wav";
        room.layers = {.bedExtent = BedExtent::Whole,
                       .details = {{folder / "hiss.wav"}, {folder / "beep.wav"}},
                       .detailsPerMinute = 60,
                       .stingers = {{{folder / "hiss.wav"}}},
                       .reverb = 1};
        for (int source = 0; source < maxLayerSounds; ++source) {
            room.layers.sources.push_back(
                {{folder / "hiss.wav"}, {0.18 * source + 0.1, 0.3 + 0.8 * (source % 4)}});
        }
    }
    return level;
}

/// Measures the share of one core that the walk takes, with the reading of its streams.
void binauralVoices(benchmark::State& state) {
    const test::TempFolder folder;
    const Level level = levelOf32Voices(folder);
    Warnings warnings;
    const LevelSounds sounds = loadLevelSounds(level, warnings);
    std::ptrdiff_t samples = 0;
    const std::clock_t start = std::clock();
    while (state.KeepRunning()) {
        renderWalk(level, sounds, allLayers,
                   [&](const WalkBlock& block) { samples += std::ssize(block.mix); });
    }
    state.counters["share_of_core"] =
        static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / durationOf(samples).count();
}

/// Plays the same on the sound device for half a minute, while searches keep every core busy. With the
/// argument 0 it plays silence, which shows the underruns that the machine causes by itself.
void binauralVoicesWhileSearching(benchmark::State& state) {
    const test::TempFolder folder;
    const Level level = levelOf32Voices(folder);
    Warnings warnings;
    const auto soundscape = std::make_shared<Soundscape>(level, loadLevelSounds(level, warnings));
    if (!AudioOutput::hasDevice()) {
        state.SkipWithError("there is no sound device");
        return;
    }
    const AudioOutput output(soundscape);
    std::uint64_t searches = 0;
    while (state.KeepRunning()) {
        soundscape->playRoom(state.range(0) == 0 ? noRoom : 0);
        const std::jthread search([&searches] {
            platform::lowerThreadPriority(); // The studio does so too.
            for (const Stopwatch stopwatch; stopwatch.milliseconds() < 30000;) {
                std::ignore = Generator().generate(
                    {.frame = presetFrame(FramePreset::MidPeak), .seed = Seed{++searches}});
            }
        });
    }
    state.counters["searches"] = static_cast<double>(searches);
    state.counters["seconds_played"] = soundscape->elapsed().count();
    state.counters["underruns"] = output.underruns();
    state.counters["stream_underruns"] = soundscape->streamUnderruns();
}

} // namespace

BENCHMARK(binauralVoices)->Iterations(5);
BENCHMARK(binauralVoicesWhileSearching)->Arg(0)->Arg(32)->Iterations(1)->UseRealTime();

} // namespace frisson::bench
