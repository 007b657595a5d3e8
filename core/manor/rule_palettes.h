#pragma once

#include "core/manor/level.h"

namespace frisson {

/// Returns Horror if the rule has any event of that palette, whatever it is called.
[[nodiscard]] RulePalette paletteOf(const TensionRule& rule);

/// Returns the level with the numbers and events of the palette in its rule. The designer's own elements
/// stay, and the events of the other palette leave the rule and the rooms. Throws Error if that makes too
/// many elements.
[[nodiscard]] Level withRulePalette(Level level, RulePalette palette);

} // namespace frisson
