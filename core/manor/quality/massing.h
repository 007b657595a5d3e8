#pragma once

#include "core/base/random.h"
#include "core/geometry/grid.h"

#include <optional>
#include <vector>

namespace frisson {

enum class BlockRole {
    /// The central block, with the entrance on its south side.
    Main,
    /// A block of rooms that is attached to another block.
    Wing,
    /// A single room: a tower, a porch or a bay.
    Annex
};

/// One rectangular part of a building, before it is divided into rooms. Its coordinates may be negative.
struct Block {
    Rect area;
    BlockRole role = BlockRole::Wing;
    /// The direction in which it extends from the block that it is attached to.
    Tile facing = south;
    /// Whether it is the previous block mirrored about x = 0.
    bool twin = false;
};

/// Returns the rectangle mirrored about x = 0.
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

/// The least and the most of a house's area that its main block takes.
struct MainShare {
    double least = 0.25;
    double most = 0.55;
};

/// Generates the outline of a house: a main block, then wings, courts and towers, often in mirrored pairs. It
/// aims for `area` tiles and stays within the plot (building site), if one is given. Empty if the main block
/// does not fit.
[[nodiscard]] std::vector<Block> growMassing(int area, std::optional<Size> plot, Random& random,
                                             MainShare share = {});

} // namespace frisson
