#pragma once

#include "core/base/random.h"
#include "core/racing/car.h"

namespace frisson::racing {

/// A range finder on a car, which measures the distance to the wall up to `range` metres.
struct WallSensor {
    /// The direction in the car's coordinates, in which the car faces along x.
    Point direction;
    double range = 0;
};

/// The sensors point 5, 20, 45, 90 and 150 degrees to each side. They are denser and longer in front.
inline constexpr std::array<WallSensor, 10> wallSensors{{{{0.996195, -0.087156}, 80},
                                                         {{0.996195, 0.087156}, 80},
                                                         {{0.939693, -0.342020}, 70},
                                                         {{0.939693, 0.342020}, 70},
                                                         {{0.707107, -0.707107}, 50},
                                                         {{0.707107, 0.707107}, 50},
                                                         {{0, -1}, 40},
                                                         {{0, 1}, 40},
                                                         {{-0.866025, -0.5}, 40},
                                                         {{-0.866025, 0.5}, 40}}};

/// The speed, the angle to the next waypoint, and the wall sensors, each from 0 to 1. A wall sensor reads 0
/// with no wall in range, and 1 at the wall.
using SensorReadings = std::array<double, 2 + wallSensors.size()>;

/// The amplitude of the uniform noise added to each reading.
constexpr double sensorNoise = 0.02;

/// Returns the distance from the car's centre to the wall along a unit vector, or `range` if no wall is that
/// near.
[[nodiscard]] double distanceToWall(const Car& car, const Circuit& circuit, Point direction, double range);

[[nodiscard]] SensorReadings sense(const Car& car, const Circuit& circuit, Random& noise);

} // namespace frisson::racing
