#pragma once

#include "core/base/clock.h"
#include "core/racing/circuit.h"

#include <cstdint>

namespace frisson::racing {

/// The racing simulation advances in fixed steps. Lengths are in metres, and speeds in metres a second.
constexpr int stepsPerSecond = 20;
using Steps = std::chrono::duration<int, std::ratio<1, stepsPerSecond>>;
constexpr double stepSeconds = 1.0 / stepsPerSecond;

/// A car collides with walls and other cars as a disc of this radius.
constexpr double carRadius = 2;
constexpr double topSpeed = 62;

enum class Pedal : std::int8_t { Back = -1, None = 0, Forward = 1 };
enum class Steering : std::int8_t { Left = -1, None = 0, Right = 1 };

/// One of the nine combinations of pedal and steering that four keys can produce.
struct Command {
    Pedal pedal = Pedal::None;
    Steering steering = Steering::None;

    bool operator==(const Command&) const = default;

    /// Converts two analogue values from -1 to 1, with a dead zone of 0.3.
    [[nodiscard]] static Command of(double forward, double rightward) {
        const auto key = [](double push) { return (push > 0.3 ? 1 : 0) - (push < -0.3 ? 1 : 0); };
        return {static_cast<Pedal>(key(forward)), static_cast<Steering>(key(rightward))};
    }
    [[nodiscard]] double forward() const { return static_cast<int>(pedal); }
    [[nodiscard]] double rightward() const { return static_cast<int>(steering); }
};

struct Car {
    /// The car's position. In a vertical loop, it stays at the point of entry.
    Point place;
    Point velocity;
    /// The unit vector in which it faces.
    Point heading{1, 0};
    /// The yaw rate in radians a second, positive to the right.
    double spin = 0;
    double speed = 0;

    /// The index of the station (cross-section of the road) that it passed last.
    int station = 0;
    /// The lap, counted from 0. It is -1 behind the starting line.
    int lap = 0;
    /// The distance along the centre line from the start, over all laps.
    double travelled = 0;
    /// The distance to the right of the centre line.
    double offset = 0;

    /// The remaining and the total duration of the current jump.
    Steps flight{};
    Steps wholeFlight{};
    /// The angle travelled round a loop, in radians. It is 0 outside a loop.
    double looped = 0;
    /// The value of `travelled` when the last stunt (loop or jump) began.
    double lastStunt = -HUGE_VAL;

    /// The command of the last step, and what happened in that step.
    Command command;
    bool crashed = false;
    bool skidding = false;
    /// Whether it was stuck, and was put back on the centre line.
    bool respawned = false;

    bool operator==(const Car&) const = default;
    [[nodiscard]] bool isInAir() const { return flight > Steps(0); }
    [[nodiscard]] bool isLooping() const { return looped > 0; }
    [[nodiscard]] bool isOffRoad() const { return std::abs(offset) > roadHalfWidth - 1 && !isInAir(); }
};

/// Returns a car at rest that faces along the road. It stands `distance` from the starting line, and `offset`
/// to the right of the centre line.
[[nodiscard]] Car carAt(const Circuit& circuit, double distance, double offset = 0);

/// Advances a car by one step.
void drive(Car& car, Command command, const Circuit& circuit);

/// Separates two cars that touch, as a slightly elastic collision of equal masses.
void collide(Car& first, Car& second, const Circuit& circuit);

} // namespace frisson::racing
