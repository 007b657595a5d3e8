#pragma once

#include "core/manor/import/tile_map.h"
#include "core/manor/import/vocabulary.h"

namespace frisson::tilemap {

/// The upper limit of Choices::widestGap.
constexpr int maxGapTiles = 4;

/// How to interpret an imported Tiled or LDtk map.
struct Choices {
    /// The part to import (a whole world, or one level of it), as an index into TileMap::sections.
    int section = 0;
    /// For each layer, the role (floor, wall, door and so on) of each of its items. An item is one kind of
    /// tile or object.
    std::vector<std::vector<TileRole>> roles = {};
    /// Whether everything that is no wall is floor, as in a map that only marks collisions.
    bool emptyIsFloor = false;
    /// A gap in a wall is a doorway if it is at most this wide, in tiles.
    int widestGap = 0;

    bool operator==(const Choices&) const = default;
};

/// What the user has said about a map. Whatever is empty is guessed.
struct Instructions {
    /// The name of a section.
    std::optional<std::string> section = std::nullopt;
    /// The roles of layers or of kinds of object, by name. Nothing else in the map gets a role that is named
    /// here.
    std::vector<std::pair<std::string, TileRole>> roles = {};
    /// Sets Choices::widestGap.
    std::optional<int> widestGap = std::nullopt;
};

/// Follows the instructions, and guesses the rest from names, properties and shapes. Throws Error for a name
/// that the map does not have, and for a section that does not fit in a level.
[[nodiscard]] Choices guessChoices(const TileMap& map, const Instructions& instructions = {});

} // namespace frisson::tilemap
