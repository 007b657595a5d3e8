#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace frisson::tilemap {

/// A tile of a Tiled map, counted from 1 through all its tilesets. 0 is no tile.
enum class GlobalTileId : std::uint32_t {};

/// Parses a tile's id, and drops its flags for flips and turns. Throws Error with only the cause, to which
/// the caller adds the file and line.
[[nodiscard]] GlobalTileId parseTileId(std::string_view text);

/// Decodes a layer or a chunk of a Tiled map, which must have `count` tiles. No more than those are ever
/// decompressed. Throws Error, with only the cause. `encoding` and `compression` are Tiled's attributes of
/// those names.
[[nodiscard]] std::vector<GlobalTileId> decodeTiles(std::string_view text, std::string_view encoding,
                                                    std::string_view compression, int count);

/// Throws Error, with only the cause, unless a layer has as many tiles as its size says.
void checkTileCount(std::size_t found, int expected);

} // namespace frisson::tilemap
