#pragma once

#include "core/learn/perceptron.h"
#include "core/racing/sensors.h"

#include <filesystem>
#include <functional>

namespace frisson::racing {

/// Anything that drives by the sensors alone.
using Controller = std::function<Command(const Senses&)>;

/// A network from the twelve senses to the pedal and the steering.
struct NeuralDriver {
    Perceptron network{std::tuple_size_v<Senses>, 8, 2};

    bool operator==(const NeuralDriver&) const = default;
    [[nodiscard]] Command operator()(const Senses& senses) const;
};

/// What a network is given: each sense about 0, and the angle large enough to matter beside the walls.
[[nodiscard]] Senses centred(Senses senses);

/// One car alone on a track.
struct Outing {
    /// Along the centre line.
    double distance = 0;
    double highestSpeed = 0;
    int crashes = 0;
    /// Whether it ever came no further for three seconds.
    bool stuck = false;
};

/// From rest. `watch` gets the car after each step.
Outing driveAlone(const Controller& controller, const Circuit& circuit, double start, Steps duration,
                  Seed noise, const std::function<void(const Car&)>& watch = {});

/// Whether it gets round from the line, at 8 m a second or more.
[[nodiscard]] bool finishesLap(const Controller& controller, const Circuit& circuit, Seed noise);

/// The one that ships, which `frisson driver evolve` makes again.
[[nodiscard]] const NeuralDriver& generalDriver();

/// Each throws Error.
[[nodiscard]] NeuralDriver readDriver(const std::filesystem::path& file);
void saveDriver(const NeuralDriver& driver, const std::filesystem::path& file);

} // namespace frisson::racing
