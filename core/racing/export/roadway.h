#pragma once

#include "core/racing/circuit.h"

namespace frisson::racing {

/// A cut across the road as it would be built, with its ramps and upright loops.
struct RoadSection {
    Point centre;
    double height = 0;
    /// The way that the road runs, seen from above. In a loop, the way that it was entered.
    Point along;
    /// How far the road has tipped up from that, in radians.
    double pitch = 0;
    /// 1, and down to a half at a loop, whose way in and way out lie side by side.
    double breadth = 1;
    std::optional<StuntKind> stunt = std::nullopt;
};

/// Once round, from the starting line.
[[nodiscard]] std::vector<RoadSection> roadwayOf(const Circuit& circuit);

} // namespace frisson::racing
