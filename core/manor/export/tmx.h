#pragma once

#include "core/manor/export/cue_sheet.h"

namespace frisson {

/// The property of an exported map that holds its level, in the level format.
constexpr const char* tmxLevelProperty = "frisson_level";

/// Returns the XML of a Tiled map. `tilesetImage` is the path of the Tileset image, relative to the map.
/// `house` is the level's derived geometry and objects, and `sounds` are its rooms' exported sounds. Given
/// the `file` that it is for, the map holds the rooms' numbers and the whole level too, so that it can be
/// imported without loss.
[[nodiscard]] std::string encodeTmx(const Level& level, const Furnished& house, const ExportedSounds& sounds,
                                    const std::string& tilesetImage, const std::filesystem::path& file = {});

/// Returns the name in exported files of a kind of object in a room, such as a key or a monster. It is never
/// translated.
[[nodiscard]] std::string kindName(PlacedObjectKind kind);

} // namespace frisson
