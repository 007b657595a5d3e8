#pragma once

#include "core/base/progress.h"
#include "core/manor/import/choices.h"

namespace frisson::tilemap {

/// Without their dots.
inline constexpr std::array<std::string_view, 3> mapExtensions{"tmx", "tmj", "ldtk"};

[[nodiscard]] bool hasMapExtension(const std::filesystem::path& file);

/// Reads an LDtk project if the name ends in .ldtk, and otherwise a map of Tiled in XML or JSON. Throws
/// Error.
[[nodiscard]] TileMap readTileMap(const std::filesystem::path& file);

struct Imported {
    /// Its frame is its own curve, and its rooms have starter sounds.
    Level level;
    /// What was guessed or left out, as causes without the file.
    Warnings warnings;
};

/// Finds the level in a map. Throws Error, and Cancelled.
[[nodiscard]] Imported importLevel(const TileMap& map, const Choices& choices, const Progress& progress = {});

/// Sets the frame to the level's own curve, as far as a frame can hold that.
void adoptOwnCurve(Level& level);

} // namespace frisson::tilemap
