#pragma once

#include "core/drawing/drawing.h"
#include "core/manor/level.h"

namespace frisson {

struct LegendEntry {
    /// About one tile across, centred on (0, 0).
    Drawing symbol;
    std::string name;
};

/// Returns the symbols that not every map has: stairs, other ways, keys and elements. An event is listed only
/// if a room holds it.
[[nodiscard]] std::vector<LegendEntry> ownLegendOf(const Level& level);

} // namespace frisson
