#pragma once

#include "core/drawing/drawing.h"
#include "core/manor/level.h"

namespace frisson {

/// Draws the exported page, in pixels: the level's storeys side by side, above its legend and a chart of
/// its target and actual tension curves.
[[nodiscard]] Drawing drawSheet(const Level& level);

} // namespace frisson
