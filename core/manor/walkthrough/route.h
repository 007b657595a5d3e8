#pragma once

#include "core/manor/analysis/survey.h"
#include "core/manor/tension_map.h"

#include <vector>

namespace frisson {

/// The line walked in one room of the critical path (the shortest route from the start to the objective),
/// from door to door.
struct RouteLeg {
    RoomIndex room = noRoom;
    /// At least one point. The first leg of a route starts in the middle of its room, and the last ends in
    /// the middle. One that collects a key passes through the middle.
    std::vector<Point> line;
    /// How many tiles along the line a key is collected, if one is.
    std::optional<double> keyDistance = std::nullopt;

    /// Returns the length in tiles.
    [[nodiscard]] double length() const;
    /// Returns the point at a fraction `share` of the line, from 0 to 1.
    [[nodiscard]] Point pointAt(double share) const;
};

/// Returns the critical path, whose rooms are `path`, as a person would walk it: clear of the walls, and with
/// few turns.
[[nodiscard]] std::vector<RouteLeg> traceRoute(const Level& level, const std::vector<RoomIndex>& path);

/// Returns the room's tiles, starting with those near its centre and away from its walls.
[[nodiscard]] std::vector<Tile> tilesFromMiddle(const FloorPlan& plan, RoomIndex room, const Rect& bounds);

} // namespace frisson
