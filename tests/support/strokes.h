#pragma once

#include "core/manor/edit/tools.h"

namespace frisson::test {

/// Returns a stroke of a random tool, on any storey, anywhere on the plot or a little outside it.
[[nodiscard]] ToolStroke randomStroke(const Level& level, Random& random);

/// Applies that many random strokes to an empty level with two elements. The result is usually invalid.
[[nodiscard]] Level randomlyEditedLevel(int strokes, Random& random);

} // namespace frisson::test
