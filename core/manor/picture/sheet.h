#pragma once

#include "core/manor/level.h"
#include "core/manor/picture/drawing.h"

namespace frisson {

/// The page that is exported, in pixels: the manor above its legend and its two curves.
[[nodiscard]] Drawing drawSheet(const Level& level);

} // namespace frisson
