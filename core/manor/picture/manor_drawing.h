#pragma once

#include "core/manor/level.h"
#include "core/manor/picture/drawing.h"

namespace frisson {

enum class Detail {
    /// Floors, walls, doorways, the path and bold symbols.
    Thumbnail,
    /// Also windows, door swings, floor tiles, lights and the number of each room on the path.
    Full
};

/// The manor from above, in tiles, on no background. Walls reach a little past the plot.
[[nodiscard]] Drawing drawManor(const Level& level, Detail detail);

} // namespace frisson
