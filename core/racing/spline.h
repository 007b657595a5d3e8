#pragma once

#include "core/racing/circuit.h"

#include <bitset>

namespace frisson::racing {

constexpr int splineSegments = 30;
/// No control point lies further than this from the origin, along either axis.
constexpr double splineReach = 1000;
/// Any tighter, and the inner wall would fold over itself.
constexpr double tightestRadius = wallHalfWidth + 1.5;
/// Between the centre lines of two stretches that pass each other.
constexpr double leastGap = 2 * wallHalfWidth + 3;

/// A closed, uniform, cubic B-spline. The starting line is beside the first control point.
struct SplineTrack {
    std::array<Point, splineSegments> points{};
    /// No search moves these.
    std::bitset<splineSegments> pinned = {};

    bool operator==(const SplineTrack&) const = default;

    /// For any index, round and round.
    [[nodiscard]] static int wrapped(int index) {
        return (index % splineSegments + splineSegments) % splineSegments;
    }
    [[nodiscard]] Point point(int index) const { return points[wrapped(index)]; }
};

/// For a control point, which keeps files short.
[[nodiscard]] inline Point toCentimetres(Point point) {
    return {std::round(point.x * 100) / 100, std::round(point.y * 100) / 100};
}

[[nodiscard]] Polyline centreLineOf(const SplineTrack& track, int pointsInSegment = 12);

enum class FlawKind { OutOfBounds, TooTight, TooClose };

struct Flaw {
    FlawKind kind = FlawKind::TooTight;
    /// The control point beside it.
    int point = 0;
    Point place;
};

/// The first place at which it crosses itself, pinches or bends too tightly. Empty for a track that can be
/// driven.
[[nodiscard]] std::optional<Flaw> flawOf(const SplineTrack& track);
/// As a clause, such as "the road bends too tightly by control point 4".
[[nodiscard]] std::string describe(const Flaw& flaw);

/// Of a track with no flaw.
[[nodiscard]] Circuit circuitOf(const SplineTrack& track);

/// 1,200 m and 30 waypoints: two long straights, a long smooth curve and some sharp turns.
[[nodiscard]] const SplineTrack& testTrack();

} // namespace frisson::racing
