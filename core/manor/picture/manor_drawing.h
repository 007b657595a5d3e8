#pragma once

#include "core/drawing/drawing.h"
#include "core/manor/level.h"

namespace frisson {

enum class Detail {
    /// Floors, walls, doorways, the path from the start to the objective, and bold symbols.
    Thumbnail,
    /// Adds windows, door swings, floor tiles, lights, names and the number of each room on the path.
    Full
};

/// The height of the letters of a room's name, in tiles.
constexpr double usualNameSize = 0.6;

/// Draws a manor (haunted-house level) from above, in tiles, with no background. Walls extend slightly past
/// the level's grid. The storeys are where the grid has them: a StoreyArrangement moves them into place.
[[nodiscard]] Drawing drawManor(const Level& level, Detail detail, double nameSize = usualNameSize);

} // namespace frisson
