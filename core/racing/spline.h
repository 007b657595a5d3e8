#pragma once

#include "core/racing/circuit.h"

#include <bitset>

namespace frisson::racing {

/// The number of segments in a track's spline, and of its control points.
constexpr int splineSegments = 30;
/// No control point lies further than this from the origin, along either axis.
constexpr double maxSplineCoordinate = 1000;
/// The minimum radius of a bend. In a tighter one, the inner wall would fold over itself.
constexpr double minBendRadius = wallHalfWidth + 1.5;
/// The minimum distance between the centre lines of two parts of the road that pass each other.
constexpr double minRoadSeparation = 2 * wallHalfWidth + 3;

/// A closed, uniform, cubic B-spline. The starting line is next to the first control point.
struct SplineTrack {
    std::array<Point, splineSegments> points{};
    /// The control points that a search must not move.
    std::bitset<splineSegments> pinned = {};

    bool operator==(const SplineTrack&) const = default;

    /// Wraps any index into the range of the control points.
    [[nodiscard]] static int wrapped(int index) {
        return (index % splineSegments + splineSegments) % splineSegments;
    }
    [[nodiscard]] Point point(int index) const { return points[wrapped(index)]; }
};

/// Rounds a control point to centimetres, which keeps files short.
[[nodiscard]] inline Point toCentimetres(Point point) {
    return {std::round(point.x * 100) / 100, std::round(point.y * 100) / 100};
}

[[nodiscard]] Polyline centreLineOf(const SplineTrack& track, int pointsInSegment = 12);

/// Why a track cannot be driven: a control point is out of bounds, a bend is too tight, or two parts of the
/// road are too close.
enum class FlawKind { OutOfBounds, TooTight, TooClose };

struct Flaw {
    FlawKind kind = FlawKind::TooTight;
    /// The index of the control point nearest to the flaw.
    int point = 0;
    Point place;
};

/// Returns the first flaw found: a point out of bounds, too tight a bend, or the road crossing or touching
/// itself. Empty for a track that can be driven.
[[nodiscard]] std::optional<Flaw> flawOf(const SplineTrack& track);
/// Describes a flaw as a clause, such as "the road bends too tightly by control point 4".
[[nodiscard]] std::string describe(const Flaw& flaw);

/// Builds the closed road, with walls, that the game uses. The track must have no flaw.
[[nodiscard]] Circuit circuitOf(const SplineTrack& track);

/// Returns the test track, of 1,200 m and 30 waypoints: two long straights, a long curve and some sharp
/// turns.
[[nodiscard]] const SplineTrack& testTrack();

} // namespace frisson::racing
