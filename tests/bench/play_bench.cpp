#include "app/studio/play/play_window.h"
#include "core/base/parallel.h"
#include "core/device/audio_output.h"
#include "core/manor/generator.h"
#include "core/manor/sonify.h"
#include "core/play/bot_trial.h"
#include "core/play/game_sound.h"
#include "tests/bench/measures.h"
#include "tests/support/files.h"
#include "tests/support/houses.h"

#include <QEventLoop>

#include <benchmark/benchmark.h>

#include <ctime>
#include <numeric>

namespace frisson::bench {
namespace {

RunSetup elevenRoomRun(std::uint64_t seed) {
    const Level level =
        Generator()
            .generate({.frame = presetFrame(FramePreset::MidPeak), .seed = Seed{seed}, .count = 1})
            .front();
    return prepareRun(sonify(level, starterPalette()), starterPalette(), {.seed = Seed{seed}});
}

/// Measures simulation speed on one thread, including the bot's decisions and writing the log.
void simulation(benchmark::State& state) {
    std::vector<double> speeds;
    while (state.KeepRunning()) {
        const RunSetup setup = elevenRoomRun(speeds.size() + 1);
        const test::TempFolder folder;
        Game game(std::make_shared<Arena>(setup.level), setup.options.seed, botTimeLimit(setup.level));
        RunRecorder recorder(folder.path(), setup, game);
        const Stopwatch stopwatch;
        playAsBot(game, botStyleNames[speeds.size() % 3].value, setup.options.seed,
                  [&](const Controls& controls) { recorder.record(controls); });
        speeds.push_back(Seconds(game.state().time).count() * 1000 / stopwatch.milliseconds());
    }
    state.counters = {{"times_real", quantile(speeds, 0.5)}, {"slowest", quantile(speeds, 0)}};
}

/// Has one bot play each of 500 furnished houses of one to five floors, with keys and the horror palette.
void botsInHouses(benchmark::State& state) {
    while (state.KeepRunning()) {
        std::vector<Level> levels;
        for (int number = 0; number < 20; ++number) {
            std::ranges::copy(Generator().generate(test::mixedHouseBrief(number, 25)),
                              std::back_inserter(levels));
        }
        std::vector<GameState> ends(levels.size());
        parallelFor(std::ssize(levels), [&](int index) {
            const Seed seed{static_cast<std::uint64_t>(index)};
            Game game(std::make_shared<Arena>(levels[index]), seed, botTimeLimit(levels[index]));
            playAsBot(game, botStyleNames[index % 3].value, seed, [](const Controls&) {});
            ends[index] = game.state();
        });
        const auto houses = static_cast<double>(ends.size());
        state.counters["houses"] = houses;
        for (const GameState& end : ends) {
            state.counters["finished"].value += end.ending == Ending::Completed ? 1 : 0;
            state.counters["mean_deaths"].value += end.player.deaths / houses;
            state.counters["mean_seconds"].value += Seconds(end.time).count() / houses;
        }
    }
}

/// Returns the input of a player who keeps moving and opens doors on the way, but does not finish.
Controls wandering(Ticks time) {
    const double seconds = Seconds(time).count();
    return {.forward = 100,
            .turn = static_cast<std::int16_t>(130 * std::sin(0.37 * seconds) * std::sin(1.3 * seconds)),
            .run = true,
            .use = time.count() % 50 == 0};
}

/// Runs an hour of game time at full speed. Every tick is stepped, logged and mixed, and one picture a second
/// is drawn.
void hourOfPlay(benchmark::State& state) {
    while (state.KeepRunning()) {
        RunSetup setup = elevenRoomRun(1);
        const test::TempFolder folder;
        Game game(std::make_shared<Arena>(setup.level), Seed{1});
        RunRecorder recorder(folder.path(), setup, game);
        SoundDirector director(setup);
        Warnings warnings;
        GameSound sound(director.loadVoices(warnings, {}));
        const auto view = makeGameView(game.arena(), Viewpoint::FirstPerson);
        Pixels picture({320, 180}, 0);
        Audio block(sampleRate / ticksPerSecond);
        while (game.state().time < std::chrono::hours(1) && !game.state().ending) {
            // The player turns back before the statue's room.
            Controls controls = wandering(game.state().time);
            const auto door = game.usableDoor();
            controls.use = controls.use && door &&
                           game.arena().roomBeyond(*door, game.state().player.room) !=
                               game.arena().house().map.path.back();
            game.step(controls);
            recorder.record(controls);
            sound.post(director.follow(game));
            sound.render(block);
            if (game.state().time % std::chrono::seconds(1) == Ticks(0)) {
                view->draw(game.state(), {}, picture);
            }
            if (game.state().time % std::chrono::minutes(10) == Ticks(0)) {
                resetPeakMemory();
                state.counters["MB_at_" + std::to_string(game.state().time / std::chrono::minutes(1))] =
                    peakMegabytes();
            }
        }
    }
}

/// Draws ten pictures a second of a bot's run through a furnished house, at 1280 x 720 and with no window.
void furnishedFrames(benchmark::State& state) {
    while (state.KeepRunning()) {
        const Level level = test::threeStoreyHouse();
        Game game(std::make_shared<Arena>(level), Seed{1}, std::chrono::minutes(2));
        const auto view = makeGameView(game.arena(), Viewpoint::FirstPerson);
        Pixels picture({1280, 720}, 0);
        view->draw(game.state(), {}, picture);
        std::vector<double> times;
        const std::clock_t started = std::clock();
        playAsBot(game, botStyleNames.front().value, Seed{1}, [&](const Controls&) {
            if (game.state().time % Ticks(6) == Ticks(0)) {
                const Stopwatch stopwatch;
                view->draw(game.state(), {}, picture);
                times.push_back(stopwatch.milliseconds());
            }
        });
        const auto frames = static_cast<double>(times.size());
        state.counters = {
            {"frames", frames},
            {"median_ms", quantile(times, 0.5)},
            {"p95_ms", quantile(times, 0.95)},
            {"cpu_ms", 1000 * static_cast<double>(std::clock() - started) / CLOCKS_PER_SEC / frames}};
    }
}

RunSetup furnishedRun() {
    return prepareRun(sonify(test::threeStoreyHouse(), starterPalette()), starterPalette(),
                      {.seed = Seed{1}});
}

/// Returns the tiles of the critical path. On stairs those are the two that a body can stand on.
std::vector<Tile> routeTilesOf(const Arena& arena) {
    std::vector<Tile> route;
    for (const RouteLeg& leg : arena.house().route) {
        for (std::size_t index = 0; index < leg.line.size(); ++index) {
            const Point point = leg.line[index];
            const Point inwards =
                leg.line[index == 0 ? std::min<std::size_t>(1, leg.line.size() - 1) : index - 1];
            const Tile tile = tileAt(between(point, inwards, 1.0 / 3));
            if (point == centreOf(tileAt(point))) {
                route.push_back(tileAt(point));
            } else if (arena.house().floor.at(tile) == noRoom) {
                route.push_back(tile);
            }
        }
    }
    return route;
}

/// Plays along the critical path for a minute in the real window at 1280 x 720, and counts the painted
/// frames.
void measureInWindow(benchmark::State& state, RunSetup setup) {
    class Window : public studio::PlayWindow {
    public:
        using PlayWindow::PlayWindow;
        std::function<void()> painted;

    protected:
        void paintEvent(QPaintEvent* event) override {
            PlayWindow::paintEvent(event);
            painted();
        }
    };
    while (state.KeepRunning()) {
        const test::TempFolder folder;
        QWidget parent;
        parent.setGeometry(0, 0, 1280, 720);
        setup.options.timeLimit = std::chrono::minutes(1);
        Window window(setup, folder / "run", &parent);
        const Arena arena(setup.level);
        const std::vector<Tile> route = routeTilesOf(arena);
        PathFollower trail(route);
        std::vector<double> gaps;
        std::vector<double> heights;
        Stopwatch sinceFrame;
        studio::PlayFrame last;
        window.painted = [&] {
            const studio::PlayFrame& frame = window.frame();
            if (frame.state.time <= last.state.time) {
                return;
            }
            gaps.push_back(std::exchange(sinceFrame, {}).milliseconds());
            heights.push_back(frame.picture.height());
            const PlayerState& player = frame.state.player;
            trail = player.deaths > last.state.player.deaths ? PathFollower(route) : trail;
            const double turn = turnBetween(
                player.heading,
                headingOf(trail.steeringTarget(player.place, arena).value_or(player.place) - player.place));
            window.session().hands().hold(
                {std::abs(turn) < 0.5 ? 1.0 : 0, 0, std::clamp(2 * turn, -1.0, 1.0)});
            if (frame.door && !frame.state.doors[*frame.door].opening && gaps.size() % 8 == 0) {
                window.session().hands().use();
            }
            last = frame;
        };
        QEventLoop loop;
        QObject::connect(&window, &studio::PlayWindow::done, &loop, &QEventLoop::quit);
        state.counters["sound_device"] = AudioOutput::hasDevice() ? 1 : 0;
        window.open();
        loop.exec();
        gaps.erase(gaps.begin());
        state.counters["fps"] =
            static_cast<double>(gaps.size()) * 1000 / std::accumulate(gaps.begin(), gaps.end(), 0.0);
        state.counters["gap_99_ms"] = quantile(gaps, 0.99);
        state.counters["inner_height"] = quantile(heights, 0.5);
        state.counters["underruns"] = last.underruns;
        state.counters["seconds"] = Seconds(last.state.time).count();
    }
}

void playInWindow(benchmark::State& state) {
    measureInWindow(state, elevenRoomRun(1));
}

void furnishedInWindow(benchmark::State& state) {
    measureInWindow(state, furnishedRun());
}

} // namespace

BENCHMARK(simulation)->Iterations(12)->UseRealTime();
BENCHMARK(botsInHouses)->Iterations(1)->UseRealTime();
BENCHMARK(hourOfPlay)->Iterations(1)->UseRealTime();
BENCHMARK(playInWindow)->Iterations(1)->UseRealTime();
BENCHMARK(furnishedInWindow)->Iterations(1)->UseRealTime();
BENCHMARK(furnishedFrames)->Iterations(1)->UseRealTime();

} // namespace frisson::bench
