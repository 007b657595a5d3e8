#pragma once

#include "core/play/game.h"
#include "core/play/run_setup.h"

#include <string>

/// The header of the gameplay log (Lopes, 2017, 7.1.3). See docs/guides/playing.md.
namespace frisson {

constexpr std::string_view playLogHeader =
    "time_s,tick,event,monster,room,tile_x,tile_y,x_m,y_m,heading_deg,health,deaths,tension,detail\n";
/// Interval between the log's state rows, which give the positions of the player and of nearby monsters.
constexpr Ticks stateLogInterval{5};

/// Returns the event's name in the log.
[[nodiscard]] std::string_view logNameOf(GameEventKind kind);

/// Appends the rows for the last tick, or for the start.
void appendLogRows(std::string& log, const Game& game, const RunSetup& setup);

} // namespace frisson
