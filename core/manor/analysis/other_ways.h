#pragma once

#include "core/base/colour.h"
#include "core/manor/tension_map.h"

namespace frisson {

/// A way from the start to the objective that is as short as the critical path (the shortest route, which the
/// target tension curve applies to).
struct OtherWay {
    std::vector<RoomIndex> rooms;
    /// The tension in each of those rooms.
    std::vector<double> curve;
};

/// The colour of each other way, on the map and as a curve.
inline constexpr std::array otherWayColours{rgb(0xFFA9D8), rgb(0xC5E86C), rgb(0xFFB07A)};

/// Returns the level's other ways, but no more than there are colours. `map` is its critical path and room
/// tensions, from traceTension().
[[nodiscard]] std::vector<OtherWay> otherWaysOf(const Level& level, const TensionMap& map);

/// Returns the translated name of the other way with that index. The critical path counts as way 1.
[[nodiscard]] std::string otherWayName(std::size_t way);

} // namespace frisson
