#pragma once

#include "core/base/clock.h"
#include "core/racing/circuit.h"

#include <cstdint>

namespace frisson::racing {

constexpr int stepsPerSecond = 20;
using Steps = std::chrono::duration<int, std::ratio<1, stepsPerSecond>>;
constexpr double stepSeconds = 1.0 / stepsPerSecond;

/// A car meets walls and other cars as a disc.
constexpr double carRadius = 2;
constexpr double topSpeed = 62;

enum class Pedal : std::int8_t { Back = -1, None = 0, Forward = 1 };
enum class Steering : std::int8_t { Left = -1, None = 0, Right = 1 };

/// One of the nine that four keys can give.
struct Command {
    Pedal pedal = Pedal::None;
    Steering steering = Steering::None;

    bool operator==(const Command&) const = default;

    /// Of two values from -1 to 1. Within 0.3 of 0, no key is down.
    [[nodiscard]] static Command of(double forward, double rightward) {
        const auto key = [](double push) { return (push > 0.3 ? 1 : 0) - (push < -0.3 ? 1 : 0); };
        return {static_cast<Pedal>(key(forward)), static_cast<Steering>(key(rightward))};
    }
    [[nodiscard]] double forward() const { return static_cast<int>(pedal); }
    [[nodiscard]] double rightward() const { return static_cast<int>(steering); }
};

struct Car {
    /// In a loop, where it went in.
    Point place;
    Point velocity;
    /// Of length 1.
    Point heading{1, 0};
    /// In radians a second, to the right.
    double spin = 0;
    double speed = 0;

    /// The station that it passed last.
    int station = 0;
    /// From 0, and -1 before the line.
    int lap = 0;
    /// Along the centre line from the start, over all laps.
    double travelled = 0;
    /// To the right of the centre line.
    double offset = 0;

    /// What is left of a jump, and all of it.
    Steps flight{};
    Steps wholeFlight{};
    /// In radians, and above 0 only in a loop.
    double looped = 0;
    /// How far it had travelled then.
    double lastStunt = -HUGE_VAL;

    /// Of the last step.
    Command command;
    bool crashed = false;
    bool skidding = false;
    bool respawned = false;

    bool operator==(const Car&) const = default;
    [[nodiscard]] bool isInAir() const { return flight > Steps(0); }
    [[nodiscard]] bool isLooping() const { return looped > 0; }
    [[nodiscard]] bool isOffRoad() const { return std::abs(offset) > roadHalfWidth - 1 && !isInAir(); }
};

/// At rest, and facing along the road.
[[nodiscard]] Car carAt(const Circuit& circuit, double distance, double offset = 0);

/// One step.
void drive(Car& car, Command command, const Circuit& circuit);

/// Parts two cars that touch, as equal weights that bounce a little.
void collide(Car& first, Car& second, const Circuit& circuit);

} // namespace frisson::racing
