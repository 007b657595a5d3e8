#pragma once

#include "core/play/game.h"

#include <functional>

namespace frisson::test {

/// Plays a game as a player who knows the house, and keeps its events.
class GuidedPlayer {
public:
    explicit GuidedPlayer(const Level& level, const StartOptions& start = {});

    [[nodiscard]] const GameState& state() const { return game.state(); }
    [[nodiscard]] const PlayerState& player() const { return game.state().player; }
    /// Returns the position in metres of the centre of a tile of the plot.
    [[nodiscard]] Point placeOn(int storey, Tile tile) const;
    [[nodiscard]] int count(GameEventKind kind) const;
    /// Returns the latest event of that kind. Throws if there was none.
    [[nodiscard]] const GameEvent& last(GameEventKind kind) const;

    void step(const Controls& controls);
    void hold(const Controls& controls, std::chrono::duration<double> time);
    void turnTo(double heading);
    /// Goes to the place, through doors and up ladders. Returns false if a minute is not enough.
    bool goTo(Point place, bool runs = false);

    Game game;
    std::vector<GameEvent> events;
    /// Called after each step.
    std::function<void(const Controls&)> watch;
};

} // namespace frisson::test
