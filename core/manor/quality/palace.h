#pragma once

#include "core/manor/quality/massing.h"

namespace frisson {

/// Generates the outline, as rectangular blocks, of a house of about `area` tiles that is too large to grow
/// wing by wing without sprawling. Pavilions on a lattice are joined by ranges (connecting wings) round
/// courtyards, with some ranges left out. Empty if it does not fit the plot (building site), if one is given.
[[nodiscard]] std::vector<Block> generatePalace(int area, std::optional<Size> plot, Random& random);

} // namespace frisson
