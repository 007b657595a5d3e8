#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/manor/building/placed_objects.h"
#include "core/manor/building/solids.h"

#include <filesystem>

namespace frisson {

/// A room's exported sound loop.
struct RoomCue {
    /// Path of the WAV file, relative to the exported level, with forward slashes.
    std::string file;
    /// The file is peak-normalised. This gain restores the level at which Frisson plays it.
    double gain = 1;
};

/// Indexed like Level::rooms. An entry is empty if the room has no sound or its sound cannot be read.
using RoomCues = std::vector<std::optional<RoomCue>>;

/// Returns the name of a file that accompanies an export: "manor.cues.json" for "manor.tmx" and ".cues.json".
[[nodiscard]] std::string companionName(const std::filesystem::path& exported, std::string_view ending);

/// Writes each sound that the level uses, ready to loop, into NAME.sounds beside `exported`. Throws Error and
/// Cancelled.
[[nodiscard]] RoomCues saveRoomSounds(const Level& level, const std::filesystem::path& exported,
                                      Warnings& warnings, const Progress& progress);

/// Returns the cue sheet, a JSON file that tells a game engine which sound to play in each room. `house` is
/// the level's derived geometry and objects. See docs/guides/engines.md.
[[nodiscard]] std::string formatCueSheet(const Level& level, const Furnished& house, const RoomCues& cues);

/// Returns the centre of the room's most central tile, in tiles.
[[nodiscard]] Point middleOfRoom(const Furnished& house, RoomIndex room);

} // namespace frisson
