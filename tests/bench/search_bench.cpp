#include "core/manor/generator.h"
#include "core/manor/sonify.h"
#include "core/manor/tension_map.h"
#include "tests/bench/measures.h"
#include "tests/support/houses.h"

#include <benchmark/benchmark.h>

namespace frisson::bench {
namespace {

/// Generates eight sonified manors with previews, from a new Generator, for each preset in turn with a new
/// seed.
void eightManors(benchmark::State& state, Engine engine) {
    const auto rooms = static_cast<int>(state.range(0));
    std::vector<double> firstTimes;
    std::vector<double> allTimes;
    double pathRooms = 0;
    double bestError = 0;
    double allError = 0;
    resetPeakMemory();
    while (state.KeepRunning()) {
        const std::size_t run = allTimes.size();
        const Frame frame =
            stretched(presetFrame(framePresetNames[run % framePresetNames.size()].value), rooms);
        const Stopwatch stopwatch;
        const Preview show = [&](const std::vector<Level>& levels) {
            for (const Level& level : levels) {
                benchmark::DoNotOptimize(sonify(level, starterPalette()));
            }
            firstTimes.resize(run + 1, stopwatch.milliseconds());
        };
        const std::vector<Level> levels =
            Generator().generate({.frame = frame, .seed = Seed{run + 1}, .engine = engine}, {}, show);
        show(levels);
        allTimes.push_back(stopwatch.milliseconds());

        bestError += meanError(traceTension(levels.front()).curve(), frame);
        for (const Level& level : levels) {
            const std::vector<double> curve = traceTension(level).curve();
            pathRooms += static_cast<double>(curve.size()) / gallerySize;
            allError += meanError(curve, frame) / gallerySize;
        }
    }
    const auto mean = [](double sum) { return benchmark::Counter(sum, benchmark::Counter::kAvgIterations); };
    state.counters = {{"first_ms", quantile(firstTimes, 0.5)},
                      {"first_worst_ms", quantile(firstTimes, 1)},
                      {"all_worst_ms", quantile(allTimes, 1)},
                      {"path_rooms", mean(pathRooms)},
                      {"error_first", mean(bestError)},
                      {"error_all", mean(allError)},
                      {"peak_MB", peakMegabytes()}};
}

/// Generates eight sonified houses for a designer's brief, and then again after a point of the curve has
/// moved.
void eightHousesForABrief(benchmark::State& state) {
    std::vector<double> firstTimes;
    std::vector<double> allTimes;
    std::vector<double> dragTimes;
    Brief brief = test::hauntedBrief();
    brief.wishes.maxRooms = 15;
    while (state.KeepRunning()) {
        const std::size_t run = allTimes.size();
        brief.seed = Seed{run + 1};
        const Stopwatch stopwatch;
        const Preview show = [&](const std::vector<Level>& levels) {
            for (const Level& level : levels) {
                benchmark::DoNotOptimize(sonify(level, starterPalette()));
            }
            firstTimes.resize(run + 1, stopwatch.milliseconds());
        };
        Generator generator;
        show(generator.generate(brief, {}, show));
        allTimes.push_back(stopwatch.milliseconds());
        Brief dragged = brief;
        dragged.frame[3] += 0.5;
        show(generator.generate(dragged, {}, show));
        dragTimes.push_back(stopwatch.milliseconds() - allTimes.back());
    }
    state.counters = {{"first_ms", quantile(firstTimes, 0.5)}, {"first_worst_ms", quantile(firstTimes, 1)},
                      {"all_ms", quantile(allTimes, 0.5)},     {"all_worst_ms", quantile(allTimes, 1)},
                      {"drag_ms", quantile(dragTimes, 0.5)},   {"drag_worst_ms", quantile(dragTimes, 1)}};
}

/// Follows a dragged point of an 11-room frame on one floor, for each preset in turn.
void eightFollowADrag(benchmark::State& state, RulePalette palette) {
    std::vector<double> times;
    while (state.KeepRunning()) {
        Brief brief{.frame = stretched(
                        presetFrame(framePresetNames[times.size() % framePresetNames.size()].value), 11),
                    .rule = ruleOf(palette),
                    .seed = Seed{times.size() + 1}};
        Generator generator;
        benchmark::DoNotOptimize(generator.generate(brief));
        brief.frame[3] += 0.5;
        const Stopwatch stopwatch;
        for (const Level& level : generator.generate(brief)) {
            benchmark::DoNotOptimize(sonify(level, starterPalette()));
        }
        times.push_back(stopwatch.milliseconds());
    }
    state.counters = {{"drag_ms", quantile(times, 0.5)}, {"drag_worst_ms", quantile(times, 1)}};
}

void tenRuns(benchmark::internal::Benchmark* benchmark) {
    benchmark->ArgName("rooms")->Iterations(10)->UseRealTime()->Unit(benchmark::kMillisecond);
}

/// Fills every layer of a furnished house, from the starter sounds repeated that many times.
void sonifyAHouse(benchmark::State& state) {
    const Level house = Generator().generate(test::hauntedBrief()).front();
    SoundPalette palette;
    for (int copy = 0; copy < state.range(0); ++copy) {
        for (RatedSound sound : starterPalette()) {
            sound.sound = std::filesystem::path(sound.name + std::to_string(copy));
            palette.push_back(std::move(sound));
        }
    }
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(sonify(house, palette));
    }
}

} // namespace

BENCHMARK_CAPTURE(eightManors, quality, Engine::Quality)->Apply(tenRuns)->Arg(11)->Arg(40)->Arg(200);
BENCHMARK_CAPTURE(eightManors, classic, Engine::Classic)->Apply(tenRuns)->Arg(11)->Arg(40);
BENCHMARK(sonifyAHouse)->Arg(1)->Arg(27)->Unit(benchmark::kMillisecond);
BENCHMARK(eightHousesForABrief)->Iterations(20)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(eightFollowADrag, thesis, RulePalette::Thesis)
    ->Iterations(10)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(eightFollowADrag, horror, RulePalette::Horror)
    ->Iterations(10)
    ->Unit(benchmark::kMillisecond);

} // namespace frisson::bench
