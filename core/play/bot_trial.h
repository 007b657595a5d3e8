#pragma once

#include "core/play/bot.h"
#include "core/play/run_summary.h"

namespace frisson {

/// The 10th, 50th and 90th percentiles. All are NaN if there were no values.
struct Percentiles {
    double low = 0;
    double middle = 0;
    double high = 0;
};

/// The results of a group of bots (simulated players).
struct BotTally {
    /// The numbers of bots that played, and that reached the objective.
    int bots = 0;
    int finished = 0;
    /// Completion times of the bots that finished.
    Percentiles seconds;
    double meanDeaths = 0;
};

/// The results of many bots (simulated players) playing one level.
struct BotTrial {
    BotTally all;
    /// The results for each style of play: rush, explore and sneak.
    std::array<BotTally, botStyleNames.size()> byStyle;
    /// Total ticks spent on each tile.
    Grid<int> heat;
    /// Positions of deaths, in tiles.
    std::vector<Point> deaths;
    /// For each room on the critical path (start to objective), the tension that bots had when they first
    /// reached it. Tension is the game's score of how tense the rooms walked through were.
    std::vector<Percentiles> tensionAtStep;
};

/// Plays the level with `bots` bots, cycling through the three styles. Throws Error for an unplayable level,
/// and Cancelled.
[[nodiscard]] BotTrial testWithBots(const Level& level, int bots, Seed seed, const Progress& progress = {});

/// Has a bot play until the game ends. `watch` receives the controls after each step.
void playAsBot(Game& game, BotStyle style, Seed seed, const std::function<void(const Controls&)>& watch);

} // namespace frisson
