#pragma once

#include "core/manor/level.h"

#include <vector>

namespace frisson {

/// Two rooms that a door joins.
struct Link {
    RoomIndex a = 0;
    RoomIndex b = 0;

    bool operator==(const Link&) const = default;
    /// Returns whether both links join the same rooms, in either order.
    [[nodiscard]] bool isSameAs(Link other) const {
        return *this == other || *this == Link{other.b, other.a};
    }
};

[[nodiscard]] inline Link linkOf(const Level& level, const Door& door) {
    return {indexOf(level, level.tiles[door.a]), indexOf(level, level.tiles[door.b])};
}

/// The graph of rooms connected by doors, whether or not a door needs a key.
class RoomGraph {
public:
    /// The distance to an unreachable room. It is small enough to add to itself without overflow.
    static constexpr int unreachable = 1'000'000;

    /// The result of a breadth-first search from one room.
    struct Reach {
        /// The rooms that can be reached, nearest first.
        std::vector<RoomIndex> order;
        /// Each room's distance from the source, in doors.
        std::vector<int> distance;
        /// Each room's predecessor on a shortest path.
        std::vector<RoomIndex> before;

        /// Returns a shortest path from the source to `room`, or an empty one if it is unreachable.
        [[nodiscard]] std::vector<RoomIndex> wayTo(RoomIndex room) const;
    };

    explicit RoomGraph(int rooms, const std::vector<Link>& links = {});
    explicit RoomGraph(const Level& level);

    /// Adds a link, unless the rooms are already joined.
    void join(Link link);
    [[nodiscard]] bool joined(Link link) const;
    [[nodiscard]] int roomCount() const { return static_cast<int>(neighbours_.size()); }
    [[nodiscard]] const std::vector<RoomIndex>& neighbours(RoomIndex room) const { return neighbours_[room]; }
    /// Runs a breadth-first search from the room. From noRoom, every room is unreachable.
    [[nodiscard]] Reach reachFrom(RoomIndex room) const;

private:
    std::vector<std::vector<RoomIndex>> neighbours_;
};

} // namespace frisson
