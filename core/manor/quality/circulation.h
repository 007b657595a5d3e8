#pragma once

#include "core/manor/analysis/survey.h"

#include <optional>
#include <vector>

namespace frisson {

/// Returns a path through exactly `length` distinct rooms that stays close to `preferred`, or nullopt if none
/// was found. Gaps in `preferred` are bridged, so a start and a goal are enough. `survey` tells which rooms
/// share a wall.
[[nodiscard]] std::optional<std::vector<RoomIndex>>
routePath(const PlanGeometry& survey, const std::vector<RoomIndex>& preferred, int length, Random& random);

/// Returns the longest path found by a few random depth-first walks from `start`. Long paths start from this,
/// because local detours never take a path round the far side of a courtyard.
[[nodiscard]] std::vector<RoomIndex> longestRandomPath(const PlanGeometry& survey, RoomIndex start,
                                                       Random& random);

/// Returns links (pairs of rooms to join by a door) that connect every other room to the path, while keeping
/// it the only shortest route between its ends. Links in `preferred` are tried first. Returns nullopt if a
/// room cannot be connected.
[[nodiscard]] std::optional<std::vector<Link>> linkSideRooms(const PlanGeometry& survey,
                                                             const std::vector<RoomIndex>& path,
                                                             const std::vector<Link>& preferred,
                                                             Random& random);

/// A room that a path must pass through.
struct RouteStop {
    RoomIndex room = noRoom;
    /// The target step on the path. Empty if any step will do.
    std::optional<int> step = std::nullopt;
};

struct RouteConstraints {
    /// The required rooms, in path order.
    std::vector<RouteStop> stops;
    /// Whether the path must begin at the first stop, and whether it must end at the last.
    bool startsAtStop = false;
    bool endsAtStop = false;
};

/// Like routePath(), but passes through every stop and only comes as close to `length` as it can. Returns an
/// empty path if `preferred` omits a stop or has them out of order, or if they cannot be connected.
[[nodiscard]] std::vector<RoomIndex> routeThrough(const PlanGeometry& survey,
                                                  std::vector<RoomIndex> preferred, int length,
                                                  const RouteConstraints& constraints, Random& random);

/// Constraints on the side links (doors off the path) of a house with branches: detours to collect keys, or
/// side paths with target tensions of their own. A zone is a numbered group of rooms.
struct Zoning {
    /// Links that are always made. They lead away from the path.
    std::vector<Link> branches;
    /// The zone of each room. Only `branches` may join two zones. A room with no zone takes that of the room
    /// it is joined to.
    std::vector<std::optional<int>> zones;
};

/// Like linkSideRooms(), but respects the zones. The result includes the branches. Returns nullopt if a room
/// cannot be connected.
[[nodiscard]] std::optional<std::vector<Link>> linkWithinZones(const PlanGeometry& survey,
                                                               const std::vector<RoomIndex>& path,
                                                               const std::vector<Link>& preferred,
                                                               Zoning zoning, Random& random);

/// Minimum length of a wall with a door, in tiles. In a wall of one tile a door would touch two corners,
/// which only hand-drawn rooms can make necessary.
constexpr int defaultDoorWall = 2;

} // namespace frisson
