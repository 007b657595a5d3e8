#pragma once

#include "core/manor/level.h"

namespace frisson {

/// Returns the palette (ready-made rule) behind a tension rule, which says how the contents of rooms change
/// the tension. It is Horror if the rule has any event (such as a slamming door) of that palette, whatever it
/// is called, and otherwise Thesis.
[[nodiscard]] RulePalette paletteOf(const TensionRule& rule);

/// Returns the level with the numbers and events of the palette in its rule. The designer's own elements
/// (items and events that a room can hold) stay, and the events of the other palette leave the rule and the
/// rooms. Throws Error if that makes too many elements.
[[nodiscard]] Level withRulePalette(Level level, RulePalette palette);

} // namespace frisson
