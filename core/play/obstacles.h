#pragma once

#include "core/manor/building/placed_objects.h"

namespace frisson {

/// Collision radius of the player and of monsters, in metres.
constexpr double bodyRadius = 0.3;

/// What stands in the way within each room: its furniture and the mass under its stairs. Positions are in
/// metres.
class Obstacles {
public:
    Obstacles(const Level& level, const Furnished& house);

    /// Returns whether something tall lies between the points. What holds either of them does not count.
    [[nodiscard]] bool blockSight(RoomIndex room, Point from, Point to) const;
    /// Returns whether a body would touch furniture on a straight line.
    [[nodiscard]] bool blockWalk(RoomIndex room, Point from, Point to) const;
    /// Returns the position of a body, pushed out of the furniture.
    [[nodiscard]] Point pushOut(RoomIndex room, Point place) const;

private:
    /// An axis-aligned box on the floor, given by its minimum and maximum corners.
    struct Footprint {
        Point least;
        Point most;

        [[nodiscard]] Point nearestTo(Point place) const;
        /// Returns whether the line comes within `margin` of it along both axes.
        [[nodiscard]] bool isCrossed(Point from, Point to, double margin) const;
    };

    /// For each room, what blocks walking, and what blocks sight.
    std::vector<std::vector<Footprint>> solid_;
    std::vector<std::vector<Footprint>> tall_;
};

} // namespace frisson
