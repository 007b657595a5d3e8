#pragma once

#include "core/racing/pilot.h"

namespace frisson::racing {

constexpr int maxOpponents = 3;
constexpr int maxLaps = 99;
/// The cars stand still for this long at the start.
constexpr Steps countdown = std::chrono::seconds(3);
constexpr Steps maxRaceLength = std::chrono::minutes(30);

struct RaceRules {
    int opponents = maxOpponents;
    int laps = 3;
    /// The time limit includes the countdown.
    Steps timeLimit = maxRaceLength;
    /// Decides how each opponent drives.
    Seed seed{};

    bool operator==(const RaceRules&) const = default;
};

/// A race against scripted opponents, with the player at the back of the grid. The same commands always
/// produce the same race.
class Race {
public:
    /// The circuit must outlive it.
    Race(const Circuit& circuit, const RaceRules& rules);

    /// Advances one step of 1/20 s. A car that gains under 8 m in three seconds with a pedal down respawns on
    /// the road.
    void step(Command command);

    [[nodiscard]] const Circuit& circuit() const { return *circuit_; }
    [[nodiscard]] const RaceRules& rules() const { return rules_; }
    [[nodiscard]] Steps time() const { return time_; }
    /// Returns all cars, the player's first.
    [[nodiscard]] const std::vector<Car>& cars() const { return cars_; }
    [[nodiscard]] const Car& player() const { return cars_.front(); }
    /// Returns a car's rank, which is 1 for the leader.
    [[nodiscard]] int positionOf(const Car& car) const;
    /// Returns whether the player has completed every lap.
    [[nodiscard]] bool isFinished() const { return player().lap >= rules_.laps; }
    [[nodiscard]] bool isOver() const { return isFinished() || time_ >= rules_.timeLimit; }

private:
    /// Detects a stuck car: the distance at which it last made progress, and the time since.
    struct StallCheck {
        double furthest = -HUGE_VAL;
        Steps stalled{};
    };

    const Circuit* circuit_;
    RaceRules rules_;
    Steps time_{};
    std::vector<Car> cars_;
    std::vector<StallCheck> stallChecks_;
    std::vector<Pilot> opponents_;
};

} // namespace frisson::racing
