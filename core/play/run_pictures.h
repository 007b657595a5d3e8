#pragma once

#include "core/drawing/drawing.h"
#include "core/play/run_summary.h"

/// Pictures of runs (playthroughs). drawRoute() and drawHeat() are in tiles, to be laid over the floor plan
/// from drawManor().
namespace frisson {

/// Draws the player's route, with a cross at each death. It is coloured by tension, the game's score of how
/// tense the rooms walked through were.
[[nodiscard]] Drawing drawRoute(const Level& level, const RunSummary& summary);

/// Draws a heat map that is brighter where more time was spent. `heat` holds the ticks spent on each tile.
[[nodiscard]] Drawing drawHeat(const Level& level, const Grid<int>& heat, const std::vector<Point>& deaths);

/// Draws a top-down view of what the player can see, in pixels, for machines without OpenGL. The player is
/// near the bottom, facing up.
[[nodiscard]] Drawing drawFromAbove(const Arena& arena, const GameState& state, Size pixels);

/// Returns the strength of the damage flash, which falls from 1 at the moment of a hit to 0.
[[nodiscard]] double damageFlashOf(const GameState& state);

} // namespace frisson
