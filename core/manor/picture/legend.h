#pragma once

#include "core/drawing/drawing.h"
#include "core/manor/level.h"

namespace frisson {

struct LegendEntry {
    /// About one tile across, centred on (0, 0).
    Drawing symbol;
    std::string name;
};

/// Returns the legend entries that depend on the level: stairs, other routes as short as the main one, keys,
/// and the items and events (such as a slamming door) that its rooms can hold. An event is listed only if a
/// room holds it.
[[nodiscard]] std::vector<LegendEntry> ownLegendOf(const Level& level);

} // namespace frisson
