#pragma once

#include "core/manor/picture/drawing.h"
#include "core/manor/vectors.h"

#include <optional>

/// Racing, in metres and seconds. x runs east and y south.
namespace frisson::racing {

/// From the centre line to the edge of the road, and to the wall. Between them is the verge.
constexpr double roadHalfWidth = 9;
constexpr double wallHalfWidth = 12;
constexpr double loopRadius = 11;
/// About how far apart the waypoints of a spline track are. Progress is counted in these.
constexpr double metresPerWaypoint = 40;
/// The most that tyres hold sideways on the road, in metres a second squared.
constexpr double roadGrip = 32;

enum class StuntKind { Loop, Jump };

struct Stunt {
    StuntKind kind = StuntKind::Loop;
    /// From the starting line.
    double at = 0;
};

/// A cut across the road.
struct Station {
    Point centre;
    /// Of length 1.
    Point along;
    Point leftWall;
    Point rightWall;
    /// 1 / radius, above 0 in a bend to the right.
    double curvature = 0;
    /// The most from which a car can still brake for what lies ahead.
    double safeSpeed = 0;
    /// What begins as a car drives past.
    std::optional<StuntKind> stunt;
};

[[nodiscard]] double lengthRound(const Polyline& closed);
/// So many points, evenly spaced round a closed line from its first.
[[nodiscard]] Polyline resampledRound(const Polyline& closed, int count);

/// What the game needs of a track of either kind: a closed road with a wall on each side.
class Circuit {
public:
    /// The line starts at the starting line. `waypoints` rise to the length of a lap; if there are none, they
    /// are set evenly.
    explicit Circuit(const Polyline& centreLine, std::vector<double> waypoints = {},
                     std::vector<Stunt> stunts = {});

    [[nodiscard]] double length() const { return length_; }
    /// About 4 m apart, and evenly.
    [[nodiscard]] const std::vector<Station>& stations() const { return stations_; }
    [[nodiscard]] double spacing() const { return spacing_; }
    [[nodiscard]] const std::vector<double>& waypoints() const { return waypoints_; }
    [[nodiscard]] const std::vector<Stunt>& stunts() const { return stunts_; }

    /// For an index that is less than a lap outside the list.
    [[nodiscard]] int wrapped(int index) const {
        const auto count = static_cast<int>(stations_.size());
        return index + (index < 0 ? count : 0) - (index >= count ? count : 0);
    }
    [[nodiscard]] const Station& station(int index) const { return stations_[wrapped(index)]; }

    /// Each takes any distance from the starting line, also of many laps or before the line.
    [[nodiscard]] double intoLap(double distance) const {
        return distance - length_ * std::floor(distance / length_);
    }
    [[nodiscard]] int indexAt(double distance) const {
        return wrapped(static_cast<int>(intoLap(distance) / spacing_));
    }
    /// `offset` is to the right of the centre line.
    [[nodiscard]] Point placeAt(double distance, double offset = 0) const;

private:
    double length_;
    double spacing_;
    std::vector<Station> stations_;
    std::vector<double> waypoints_;
    std::vector<Stunt> stunts_;
};

/// What sets a track apart, for a driver.
struct Character {
    /// The radius of the tightest bend.
    double tightestBend = 0;
    /// Bends of over 50 degrees that tighten to under 30 m. A smaller kink can be driven straight through.
    int sharpTurns = 0;
    double longestStraight = 0;
    /// How far the road turns, either way, in degrees for each 100 m.
    double twistiness = 0;
};

[[nodiscard]] Character characterOf(const Circuit& circuit);

} // namespace frisson::racing
