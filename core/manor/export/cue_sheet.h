#pragma once

#include "core/manor/building/placed_objects.h"
#include "core/manor/building/solids.h"
#include "core/manor/export/exported_sounds.h"

namespace frisson {

/// Returns the cue sheet, a JSON file that tells a game engine which sounds to play in each room. `house` is
/// the level's derived geometry and objects. See docs/guides/engines.md.
[[nodiscard]] std::string formatCueSheet(const Level& level, const Furnished& house,
                                         const ExportedSounds& sounds);

/// Returns the centre of the room's most central tile, in tiles.
[[nodiscard]] Point middleOfRoom(const Furnished& house, RoomIndex room);

} // namespace frisson
