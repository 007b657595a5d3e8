#pragma once

#include "core/manor/walkthrough/level_sounds.h"

#include <filesystem>
#include <map>

namespace frisson {

/// An exported WAV file.
struct SoundCue {
    /// Its path relative to the exported level, with forward slashes.
    std::string file;
    /// The file is peak-normalised. This gain restores the level at which Frisson plays it.
    double gain = 1;
};

/// The files that hold a level's sounds.
struct ExportedSounds {
    LevelSounds prepared;
    std::map<SharedSound, SoundCue> files;

    /// Returns the sound's file, with a room's own gain included. Empty for a null sound.
    [[nodiscard]] std::optional<SoundCue> cueOf(const SharedSound& sound, double gainDecibels) const;
    /// Like cueOf(), for a room's bed (background loop).
    [[nodiscard]] std::optional<SoundCue> bedOf(const Level& level, RoomIndex room) const {
        return files.empty() ? std::nullopt
                             : cueOf(prepared.rooms[room].bed, level.rooms[room].layers.bedGainDecibels);
    }
};

/// Returns the name of a file that accompanies an export: "manor.cues.json" for "manor.tmx" and ".cues.json".
[[nodiscard]] std::string companionName(const std::filesystem::path& exported, std::string_view ending);

/// Returns whether a room plays that file, or a region of it, in any layer.
[[nodiscard]] bool isSoundOf(const Level& level, const std::filesystem::path& file);

/// Writes each sound that the level uses, as it is played, into `folder` beside `exported`. Beds and sources
/// carry loop points. Throws Error and Cancelled.
[[nodiscard]] ExportedSounds saveLevelSounds(const Level& level, const std::filesystem::path& exported,
                                             const std::string& folder, Warnings& warnings,
                                             const Progress& progress);

} // namespace frisson
