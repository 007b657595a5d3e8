#pragma once

#include "core/manor/import/tile_map.h"
#include "core/manor/import/vocabulary.h"

namespace frisson::tilemap {

constexpr int maxGapTiles = 4;

/// What the parts of a map mean.
struct Choices {
    /// An index into TileMap::sections.
    int section = 0;
    /// For each layer, the role of each of its items.
    std::vector<std::vector<TileRole>> roles = {};
    /// Whether everything that is no wall is floor, as in a map that only marks collisions.
    bool emptyIsFloor = false;
    /// A gap in a wall is a doorway if it is at most this wide, in tiles.
    int widestGap = 0;

    bool operator==(const Choices&) const = default;
};

/// What the user has said about a map.
struct Instructions {
    /// The name of a section.
    std::optional<std::string> section = std::nullopt;
    /// Names of layers or of kinds of object. Nothing else in the map gets a role that is named here.
    std::vector<std::pair<std::string, TileRole>> roles = {};
    std::optional<int> widestGap = std::nullopt;
};

/// Follows the instructions, and guesses the rest from names, properties and shapes. Throws Error for a name
/// that the map does not have, and for a section that does not fit in a level.
[[nodiscard]] Choices guessChoices(const TileMap& map, const Instructions& instructions = {});

} // namespace frisson::tilemap
