#pragma once

#include "core/manor/picture/drawing.h"

#include <functional>

namespace frisson {

/// The closed outlines, by their corners, of the tiles in `bounds` that are `inside`.
[[nodiscard]] std::vector<Polyline> traceOutlines(const Rect& bounds,
                                                  const std::function<bool(Tile)>& inside);

} // namespace frisson
