#pragma once

#include "core/base/progress.h"
#include "core/manor/import/choices.h"

namespace frisson::tilemap {

/// The file extensions of the maps that can be imported, without their dots.
inline constexpr std::array<std::string_view, 3> mapExtensions{"tmx", "tmj", "ldtk"};

[[nodiscard]] bool hasMapExtension(const std::filesystem::path& file);

/// Reads an LDtk project if the name ends in .ldtk, and otherwise a map of Tiled in XML or JSON. Throws
/// Error.
[[nodiscard]] TileMap readTileMap(const std::filesystem::path& file);

struct Imported {
    /// Its frame (target tension curve) is the curve that it already has, and its rooms have built-in sounds.
    Level level;
    /// What was guessed or left out, in messages that do not name the file.
    Warnings warnings;
};

/// Finds the level in a map. `choices` says what its tiles and objects stand for. Throws Error, and
/// Cancelled.
[[nodiscard]] Imported importLevel(const TileMap& map, const Choices& choices, const Progress& progress = {});

/// Sets the frame to the tension along the level's path, within a frame's limits of length and height. Also
/// sets Level::keysWanted to the number of keys that its doors need.
void adoptOwnCurve(Level& level);

} // namespace frisson::tilemap
