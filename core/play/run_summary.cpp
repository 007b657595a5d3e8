#include "core/play/run_summary.h"

#include "core/manor/tension_map.h"
#include "core/play/play_log.h"
#include "core/stats/series.h"
#include "core/trace/processing.h"

#include <algorithm>

namespace frisson {
namespace {

bool isNoticed(const GameEvent& gameEvent, const Game& game) {
    using enum GameEventKind;
    constexpr std::array always{RoomChange, Damage,   Death,      DoorLocked,
                                DoorUnlock, KeyTaken, ChaseGrowl, LevelComplete};
    return std::ranges::count(always, gameEvent.kind) > 0 || gameEvent.element ||
           gameEvent.kind == ChaseEnd || gameEvent.kind == Hide ||
           (gameEvent.kind == PatrolGrowl && audibilityOf(gameEvent.place, game).loudness > 0.1);
}

/// Adds a point to the route. On another storey it begins a new section, as the storeys lie apart in the
/// grid.
void extendRoute(std::vector<RouteSection>& route, Point place, const Arena& arena) {
    const Point aligned = arena.alignedWith(route.back().line.back() * metresPerTile, place * metresPerTile) *
                          (1 / metresPerTile);
    route.back().line.push_back(aligned);
    if (aligned != place) {
        route.push_back({{place}, route.back().tension});
    }
}

} // namespace

std::optional<int> stepOfVisit(RoomIndex room, const std::vector<RoomVisit>& earlier,
                               const std::vector<RoomIndex>& path) {
    const auto last = std::ranges::find_if(earlier.rbegin(), earlier.rend(),
                                           [](const RoomVisit& visit) { return visit.step.has_value(); });
    const double reached = last == earlier.rend() ? 0 : last->step.value_or(0) + 0.25;
    std::optional<int> best;
    for (int step = 0; step < std::ssize(path); ++step) {
        if (path[step] == room && (!best || std::abs(step - reached) < std::abs(*best - reached))) {
            best = step;
        }
    }
    return best;
}

void RunSummary::follow(const Game& game) {
    const GameState& state = game.state();
    const Point place = state.player.place * (1 / metresPerTile);
    if (state.time == Ticks(0)) {
        heat = {game.arena().level().tiles.size(), 0};
    } else {
        ++heat[tileAt(place)];
    }
    bool restarted = false;
    for (const GameEvent& gameEvent : game.gameEvents()) {
        restarted = restarted || gameEvent.kind == GameEventKind::PlayerStart;
        hits += gameEvent.kind == GameEventKind::Damage ? 1 : 0;
        if (gameEvent.kind == GameEventKind::Death) {
            deaths.push_back(gameEvent.place * (1 / metresPerTile));
            extendRoute(route, deaths.back(), game.arena());
        } else if (gameEvent.kind == GameEventKind::RoomChange) {
            const auto step = restarted
                                  ? game.arena().house().map.stepOf(state.player.room)
                                  : stepOfVisit(state.player.room, visits, game.arena().house().map.path);
            visits.push_back({state.player.room, state.time, state.player.tension, step});
            const Point threshold = gameEvent.place * (1 / metresPerTile);
            if (!restarted) {
                extendRoute(route, threshold, game.arena());
            }
            route.push_back({{threshold}, state.player.tension});
        }
        if (gameEvent.element) {
            roomEventTimes.push_back(state.time);
        }
        if (isNoticed(gameEvent, game)) {
            events.push_back(
                {std::chrono::round<MediaTime>(state.time), std::string(logNameOf(gameEvent.kind))});
        }
    }
    if ((route.back().line.back() - place).length() > 0.25 || state.ending) {
        extendRoute(route, place, game.arena());
    }
    ending = state.ending;
    length = state.time;
}

std::vector<double> timeSharesByStorey(const Level& level, const Grid<int>& heat) {
    const StoreyLayout layout = level.layout();
    std::vector<double> shares(level.storeys.count());
    double total = 0;
    heat.bounds().forEachTile([&](Tile tile) {
        shares[layout.storeyOf(tile) - level.storeys.lowest] += heat[tile];
        total += heat[tile];
    });
    for (double& share : shares) {
        share /= std::max(1.0, total);
    }
    return shares;
}

void replayRun(const RecordedRun& run, const std::function<void(const Game&)>& watch,
               const Progress& progress) {
    Game game = startGame(run.setup);
    watch(game);
    for (std::size_t tick = 0; tick < run.inputs.size() && !game.state().ending; ++tick) {
        progress.throwIfCancelled();
        game.step(run.inputs[tick]);
        watch(game);
    }
}

RunSummary summariseReplay(const RecordedRun& run, const Progress& progress) {
    RunSummary summary;
    replayRun(run, [&](const Game& game) { summary.follow(game); }, progress);
    return summary;
}

std::vector<double> ratingsAlongPath(const Trace& trace, const RunSummary& summary, const Level& level,
                                     Seconds lag) {
    const Processing processing{10, Resampling::Mean, Normalising::MinMax, lag};
    const Series series = process(trace, Axis::First, processing,
                                  processing.sampleCountUpTo(std::chrono::round<MediaTime>(summary.length)));
    std::vector<double> sums(traceTension(level).path.size());
    std::vector<int> counts(sums.size());
    for (std::size_t moment = 0; moment < series.size(); ++moment) {
        const Seconds time(processing.secondsAt(moment));
        const auto after = std::ranges::upper_bound(
            summary.visits, time, {}, [](const RoomVisit& visit) { return Seconds(visit.from); });
        if (const auto step = after[-1].step; step && !std::isnan(series[moment])) {
            sums[*step] += series[moment];
            ++counts[*step];
        }
    }
    const auto [calmest, tensest] = std::ranges::minmax(level.frame);
    const Interval range =
        tensest - calmest < 0.5 ? Interval{0, maxFrameTension} : Interval{calmest, tensest};
    for (std::size_t step = 0; step < sums.size(); ++step) {
        sums[step] =
            counts[step] == 0 ? missing : std::lerp(range.low, range.high, sums[step] / counts[step]);
    }
    return sums;
}

} // namespace frisson
