#include "tests/support/guided_player.h"

#include <stdexcept>

namespace frisson::test {
namespace {

std::int16_t turnStepsFor(double from, double to) {
    return static_cast<std::int16_t>(
        std::lround(turnBetween(from, to) * Controls::turnSteps / (2 * std::numbers::pi)));
}

} // namespace

GuidedPlayer::GuidedPlayer(const Level& level, const StartOptions& start)
    : game(std::make_shared<Arena>(level), Seed{1}, std::nullopt, start) {}

Point GuidedPlayer::placeOn(int storey, Tile tile) const {
    return metresAt(game.arena().level().layout().inGrid(tile, Storey{storey}));
}

int GuidedPlayer::count(GameEventKind kind) const {
    return static_cast<int>(std::ranges::count(events, kind, &GameEvent::kind));
}

const GameEvent& GuidedPlayer::last(GameEventKind kind) const {
    const auto found = std::ranges::find(events.rbegin(), events.rend(), kind, &GameEvent::kind);
    if (found == events.rend()) {
        throw std::logic_error("no event of kind " + std::to_string(static_cast<int>(kind)));
    }
    return *found;
}

void GuidedPlayer::step(const Controls& controls) {
    game.step(controls);
    std::ranges::copy(game.gameEvents(), std::back_inserter(events));
    if (watch) {
        watch(controls);
    }
}

void GuidedPlayer::hold(const Controls& controls, std::chrono::duration<double> time) {
    for (auto left = std::chrono::round<Ticks>(time); left > Ticks(0); --left) {
        step(controls);
    }
}

void GuidedPlayer::turnTo(double heading) {
    step({.turn = turnStepsFor(player().heading, heading)});
}

bool GuidedPlayer::goTo(Point place, bool runs) {
    const Arena& arena = game.arena();
    PathFollower path = PathFinder(arena).find(
        tileUnder(player().place), [&](Tile tile) { return tile == tileUnder(place); },
        [](Tile, Tile, std::optional<int>) { return true; });
    for (const Ticks until = state().time + std::chrono::minutes(1);
         state().time < until && !state().ending;) {
        const auto aim = path.steeringTarget(player().place, arena);
        if (!aim) {
            return !path.tiles().empty();
        }
        const auto door = path.doorSoon(arena);
        const bool uses =
            door && game.usableDoor() == door &&
            (arena.level().doors[*door].kind == DoorKind::Ladder ? path.doorAhead(arena) == door
                                                                 : !state().doors[*door].opening);
        step({.forward = Controls::fullAxis,
              .turn = turnStepsFor(player().heading, headingOf(*aim - player().place)),
              .run = runs,
              .use = uses && state().time.count() % 2 == 0});
    }
    return state().ending == Ending::Completed;
}

} // namespace frisson::test
