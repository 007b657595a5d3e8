#pragma once

#include "core/geometry/grid.h"

/// Vector arithmetic on Point.
namespace frisson {

[[nodiscard]] inline double dot(Point first, Point second) {
    return first.x * second.x + first.y * second.y;
}

/// Returns the 2D cross product, which is positive if `second` points to the right of `first`.
[[nodiscard]] inline double cross(Point first, Point second) {
    return first.x * second.y - first.y * second.x;
}

/// Returns the direction turned a quarter turn clockwise, with y pointing down.
[[nodiscard]] inline Point rightOf(Point direction) {
    return {-direction.y, direction.x};
}

/// Returns the unit vector, or east for a zero vector.
[[nodiscard]] inline Point directionOf(Point vector) {
    const double length = vector.length();
    return length > 0 ? vector * (1 / length) : Point{1, 0};
}

/// Interpolates linearly between two points.
[[nodiscard]] inline Point between(Point from, Point to, double share) {
    return from + (to - from) * share;
}

/// Returns the unit vector of a heading, in radians clockwise from the east.
[[nodiscard]] inline Point towards(double heading) {
    return {std::cos(heading), std::sin(heading)};
}

} // namespace frisson
