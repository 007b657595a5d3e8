#pragma once

#include "core/learn/perceptron.h"
#include "core/racing/sensors.h"

#include <filesystem>
#include <functional>

namespace frisson::racing {

/// A driver that chooses its command (pedal and steering) from the car's sensors alone: its speed, the angle
/// to the next waypoint, and ten distances to the walls.
using Controller = std::function<Command(const SensorReadings&)>;

/// A neural network that maps the twelve sensor readings to the pedal and the steering.
struct NeuralDriver {
    Perceptron network{std::tuple_size_v<SensorReadings>, 8, 2};

    bool operator==(const NeuralDriver&) const = default;
    [[nodiscard]] Command operator()(const SensorReadings& readings) const;
};

/// Returns the network's inputs: the readings centred on 0, with the angle to the next waypoint scaled up to
/// weigh as much as the wall sensors.
[[nodiscard]] SensorReadings centred(SensorReadings readings);

/// The result of one car driving alone on a track.
struct SoloDrive {
    /// The distance covered along the centre line.
    double distance = 0;
    double highestSpeed = 0;
    int crashes = 0;
    /// Whether the car ever made no progress for three seconds.
    bool stuck = false;
};

/// Drives one car from rest, `start` metres into the lap. `noiseSeed` seeds the sensor noise. `watch`
/// receives the car after each step.
SoloDrive driveAlone(const Controller& controller, const Circuit& circuit, double start, Steps duration,
                     Seed noiseSeed, const std::function<void(const Car&)>& watch = {});

/// Returns whether the controller completes a lap from the starting line, averaging at least 8 m a second.
[[nodiscard]] bool finishesLap(const Controller& controller, const Circuit& circuit, Seed noiseSeed);

/// Returns the built-in driver, which `frisson driver evolve` reproduces.
[[nodiscard]] const NeuralDriver& generalDriver();

/// readDriver() and saveDriver() throw Error.
[[nodiscard]] NeuralDriver readDriver(const std::filesystem::path& file);
void saveDriver(const NeuralDriver& driver, const std::filesystem::path& file);

} // namespace frisson::racing
