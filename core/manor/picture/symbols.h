#pragma once

#include "core/drawing/drawing.h"

#include <array>

namespace frisson {

/// The symbols on a level's map. Path is the route from the Start to the Objective, which the player must
/// reach. Each has a distinct shape, so none depends on colour.
enum class Symbol { Start, Objective, Monster, Light, Door, Path };

inline constexpr std::array legendSymbols{Symbol::Start, Symbol::Objective, Symbol::Path,
                                          Symbol::Door,  Symbol::Monster,   Symbol::Light};

/// Draws a symbol about one tile across, centred on (0, 0).
[[nodiscard]] Drawing drawSymbol(Symbol symbol);

/// Returns the symbol's translated name.
[[nodiscard]] std::string symbolName(Symbol symbol);

/// Draws a door leaf at `hinge` and its swing from `shut` to `open`, which are both relative to the hinge.
void drawDoorSwing(Drawing& drawing, Point hinge, Point shut, Point open);

/// Returns the point on a circle about the origin, `turns` clockwise from the east.
[[nodiscard]] Point onCircle(double turns, double radius);

} // namespace frisson
