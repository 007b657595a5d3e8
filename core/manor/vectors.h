#pragma once

#include "core/manor/grid.h"

/// Points as vectors.
namespace frisson {

[[nodiscard]] inline double dot(Point first, Point second) {
    return first.x * second.x + first.y * second.y;
}

/// Above 0 where the second points to the right of the first.
[[nodiscard]] inline double cross(Point first, Point second) {
    return first.x * second.y - first.y * second.x;
}

[[nodiscard]] inline Point rightOf(Point direction) {
    return {-direction.y, direction.x};
}

/// East for a vector of no length.
[[nodiscard]] inline Point directionOf(Point vector) {
    const double length = vector.length();
    return length > 0 ? vector * (1 / length) : Point{1, 0};
}

[[nodiscard]] inline Point between(Point from, Point to, double share) {
    return from + (to - from) * share;
}

} // namespace frisson
