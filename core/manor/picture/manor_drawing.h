#pragma once

#include "core/drawing/drawing.h"
#include "core/manor/level.h"

namespace frisson {

enum class Detail {
    /// Floors, walls, doorways, the path from the start to the objective, and bold symbols.
    Thumbnail,
    /// Adds windows, door swings, floor tiles, lights and the number of each room on the path.
    Full
};

/// Draws a manor (haunted-house level) from above, in tiles, with no background. Walls extend slightly past
/// the level's grid.
[[nodiscard]] Drawing drawManor(const Level& level, Detail detail);

} // namespace frisson
