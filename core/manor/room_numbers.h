#pragma once

#include "core/manor/tension_map.h"

namespace frisson {

/// Returns the number by which people know each room, indexed like Level::rooms. A room of the path (from the
/// start to the objective) has its position at its first visit, counted from 1, and a room of a side path (a
/// branch with its own target tension) has a label such as "3b". The others count on from the end of the
/// path. Unlike a room's id, its number changes with the path.
[[nodiscard]] std::vector<std::string> roomNumbers(const TensionMap& map);

/// Returns a translated phrase for the reader of a level file, such as "room 10 (id 9)".
[[nodiscard]] std::string numberAndId(const std::string& number, RoomId id);

} // namespace frisson
