#pragma once

#include "core/manor/export/cue_sheet.h"

namespace frisson {

/// Returns the XML of a Tiled map. `tilesetImage` is the path of the Tileset image, relative to the map.
/// `house` is the level's derived geometry and objects, and `cues` are its rooms' exported sounds.
[[nodiscard]] std::string encodeTmx(const Level& level, const Furnished& house, const RoomCues& cues,
                                    const std::string& tilesetImage);

/// Returns the name in exported files of a kind of object in a room, such as a key or a monster. It is never
/// translated.
[[nodiscard]] std::string kindName(PlacedObjectKind kind);

} // namespace frisson
