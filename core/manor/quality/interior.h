#pragma once

#include "core/manor/quality/massing.h"

namespace frisson {

/// Divides a block into rectangular rooms as a builder would: a hall in the middle of the main block, and
/// rooms along corridors in the wings. `roomArea` is the size, in tiles, that ordinary rooms vary about.
[[nodiscard]] std::vector<Rect> divideBlock(const Block& block, int roomArea, Random& random);

} // namespace frisson
