#pragma once

#include "core/drawing/drawing.h"
#include "core/geometry/vectors.h"

#include <optional>

/// The racing code uses metres and seconds. x runs east and y south.
namespace frisson::racing {

/// The distances from the centre line to the edge of the road and to the wall. The verge lies between them.
constexpr double roadHalfWidth = 9;
constexpr double wallHalfWidth = 12;
/// The radius of a vertical loop.
constexpr double loopRadius = 11;
/// The approximate spacing of a spline track's waypoints (checkpoints), which is also the unit of progress.
constexpr double metresPerWaypoint = 40;
/// The maximum lateral acceleration of the tyres on the road, in metres a second squared.
constexpr double roadGrip = 32;

enum class StuntKind { Loop, Jump };

/// A vertical loop or a jump on the road.
struct Stunt {
    StuntKind kind = StuntKind::Loop;
    /// The distance from the starting line.
    double at = 0;
};

/// A cross-section of the road.
struct Station {
    Point centre;
    /// The unit vector along the road.
    Point along;
    Point leftWall;
    Point rightWall;
    /// 1 / radius, positive in a bend to the right.
    double curvature = 0;
    /// The maximum speed from which a car can still brake for the bends ahead.
    double safeSpeed = 0;
    /// The stunt that begins as a car passes this station, if any.
    std::optional<StuntKind> stunt;
};

/// Returns the length of a line whose last point joins its first.
[[nodiscard]] double closedLength(const Polyline& closed);
/// Returns `count` evenly spaced points on a closed line, starting at its first point.
[[nodiscard]] Polyline resampleClosed(const Polyline& closed, int count);

/// A spline or tile track as the game uses it: a closed road with a wall on each side.
class Circuit {
public:
    /// `centreLine` begins at the starting line. `waypoints` are increasing distances up to the length of a
    /// lap. If there are none, they are spaced evenly.
    explicit Circuit(const Polyline& centreLine, std::vector<double> waypoints = {},
                     std::vector<Stunt> stunts = {});

    [[nodiscard]] double length() const { return length_; }
    /// Returns the stations, which are evenly spaced about 4 m apart.
    [[nodiscard]] const std::vector<Station>& stations() const { return stations_; }
    /// Returns the distance between stations.
    [[nodiscard]] double spacing() const { return spacing_; }
    /// Returns the distances from the starting line of the checkpoints that measure progress round a lap.
    [[nodiscard]] const std::vector<double>& waypoints() const { return waypoints_; }
    [[nodiscard]] const std::vector<Stunt>& stunts() const { return stunts_; }

    /// Wraps a station index that is less than a lap out of range.
    [[nodiscard]] int wrapped(int index) const {
        const auto count = static_cast<int>(stations_.size());
        return index + (index < 0 ? count : 0) - (index >= count ? count : 0);
    }
    [[nodiscard]] const Station& station(int index) const { return stations_[wrapped(index)]; }

    /// intoLap(), indexAt() and placeAt() take any distance from the starting line, even negative or over a
    /// lap. intoLap() wraps it into one lap.
    [[nodiscard]] double intoLap(double distance) const {
        return distance - length_ * std::floor(distance / length_);
    }
    /// Returns the index of the last station at or before that distance.
    [[nodiscard]] int indexAt(double distance) const {
        return wrapped(static_cast<int>(intoLap(distance) / spacing_));
    }
    /// Returns the position at a distance, `offset` to the right of the centre line.
    [[nodiscard]] Point placeAt(double distance, double offset = 0) const;

private:
    double length_;
    double spacing_;
    std::vector<Station> stations_;
    std::vector<double> waypoints_;
    std::vector<Stunt> stunts_;
};

/// Measures of a track's shape that matter to a driver.
struct TrackShapeStats {
    /// The radius of the tightest bend.
    double tightestBend = 0;
    /// The number of bends of over 50 degrees with a radius under 30 m. A smaller kink can be driven straight
    /// through.
    int sharpTurns = 0;
    double longestStraight = 0;
    /// The total turning in either direction, in degrees per 100 m.
    double twistiness = 0;
};

[[nodiscard]] TrackShapeStats shapeStatsOf(const Circuit& circuit);

} // namespace frisson::racing
