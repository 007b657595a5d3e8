#pragma once

#include "core/manor/quality/massing.h"

namespace frisson {

/// The outline of a house too large to grow wing by wing without sprawling: pavilions on a lattice, joined by
/// ranges round courtyards, with some ranges left out. Empty if it does not fit the plot.
[[nodiscard]] std::vector<Block> layPalace(int area, std::optional<Size> plot, Random& random);

} // namespace frisson
