#pragma once

#include "core/manor/level.h"

#include <vector>

namespace frisson {

/// Two rooms that a door joins.
struct Link {
    RoomIndex a = 0;
    RoomIndex b = 0;

    bool operator==(const Link&) const = default;
};

/// Which rooms lead to which.
class RoomGraph {
public:
    /// Stands for the distance to a room that no way reaches. Small enough to add to itself.
    static constexpr int unreachable = 1'000'000;

    /// What a breadth-first walk from one room finds.
    struct Reach {
        /// The rooms that can be reached, nearest first.
        std::vector<RoomIndex> order;
        /// In doors.
        std::vector<int> distance;
        /// The room before each on a shortest way.
        std::vector<RoomIndex> before;

        /// From the first room to `room`. Empty if there is no way.
        [[nodiscard]] std::vector<RoomIndex> wayTo(RoomIndex room) const;
    };

    explicit RoomGraph(int rooms, const std::vector<Link>& links = {});
    explicit RoomGraph(const Level& level);

    /// Does nothing if the two are joined already.
    void join(Link link);
    [[nodiscard]] bool joined(Link link) const;
    [[nodiscard]] int roomCount() const { return static_cast<int>(neighbours_.size()); }
    [[nodiscard]] const std::vector<RoomIndex>& neighbours(RoomIndex room) const { return neighbours_[room]; }
    [[nodiscard]] Reach reachFrom(RoomIndex room) const;

private:
    std::vector<std::vector<RoomIndex>> neighbours_;
};

} // namespace frisson
