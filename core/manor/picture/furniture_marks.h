#pragma once

#include "core/drawing/drawing.h"
#include "core/manor/building/furniture.h"

#include <span>

namespace frisson {

/// Adds the furniture as an architect's plan shows it, in tiles. It is quiet enough for symbols, names and
/// the path to be read over it. Places to hide stand out.
void drawFurniture(Drawing& drawing, std::span<const Furniture> furniture);

} // namespace frisson
