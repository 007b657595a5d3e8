#pragma once

#include "core/base/random.h"
#include "core/manor/grid.h"

#include <optional>
#include <vector>

namespace frisson {

enum class BlockRole {
    /// The heart of the house, with the entrance on its south side.
    Main,
    Wing,
    /// One room: a tower, a porch or a bay.
    Annex
};

/// One rectangular mass of a building, before it has rooms. It may lie at negative coordinates.
struct Block {
    Rect area;
    BlockRole role = BlockRole::Wing;
    /// Which way it grows from the block that carries it.
    Tile facing = south;
    /// Whether it is the block before it, mirrored about x = 0.
    bool twin = false;
};

[[nodiscard]] inline Rect mirrored(const Rect& area) {
    return {-area.right(), area.y, area.width, area.height};
}

[[nodiscard]] inline Rect boundsOf(const std::vector<Block>& blocks) {
    Rect bounds;
    for (const Block& block : blocks) {
        bounds = bounds.united(block.area);
    }
    return bounds;
}

/// Grows the outline of a house: a main block, then wings, courts and towers, often in mirrored pairs.
/// It aims at `area` tiles, and stays within the plot if there is one. Empty if not even the main block fits.
[[nodiscard]] std::vector<Block> growMassing(int area, std::optional<Size> plot, Random& random);

} // namespace frisson
