#pragma once

#include "core/play/game.h"
#include "core/play/run_setup.h"

#include <string>

/// The gameplay log (Lopes, 2017, 7.1.3). See docs/guides/playing.md.
namespace frisson {

/// Interval between the log's state rows, which give the positions of the player and of nearby monsters. A
/// tick is 1/60 s.
constexpr Ticks stateLogInterval{5};

/// Returns the first line of the log. Only a level with several storeys has the column "storey".
[[nodiscard]] std::string playLogHeader(const Level& level);

/// Returns the event's name in the log.
[[nodiscard]] std::string_view logNameOf(GameEventKind kind);

/// Appends the rows for the last tick, or for the start.
void appendLogRows(std::string& log, const Game& game, const RunSetup& setup);

} // namespace frisson
