#pragma once

#include "core/racing/pilot.h"

namespace frisson::racing {

constexpr int mostOpponents = 3;
constexpr int mostLaps = 99;
/// The cars stand still for this long.
constexpr Steps countdown = std::chrono::seconds(3);
constexpr Steps longestRace = std::chrono::minutes(30);

struct RaceRules {
    int opponents = mostOpponents;
    int laps = 3;
    /// With the countdown.
    Steps timeLimit = longestRace;
    /// Decides how each opponent drives.
    Seed seed{};

    bool operator==(const RaceRules&) const = default;
};

/// The player against scripted opponents, from the back of the grid. The same commands give the same race.
class Race {
public:
    /// The circuit must outlive it.
    Race(const Circuit& circuit, const RaceRules& rules);

    /// A car that has had a pedal down for three seconds and come under 8 m further is set back on the road.
    void step(Command command);

    [[nodiscard]] const Circuit& circuit() const { return *circuit_; }
    [[nodiscard]] const RaceRules& rules() const { return rules_; }
    [[nodiscard]] Steps time() const { return time_; }
    /// The player's first.
    [[nodiscard]] const std::vector<Car>& cars() const { return cars_; }
    [[nodiscard]] const Car& player() const { return cars_.front(); }
    /// 1 for the leader.
    [[nodiscard]] int positionOf(const Car& car) const;
    [[nodiscard]] bool isFinished() const { return player().lap >= rules_.laps; }
    [[nodiscard]] bool isOver() const { return isFinished() || time_ >= rules_.timeLimit; }

private:
    struct Headway {
        double furthest = -HUGE_VAL;
        Steps stalled{};
    };

    const Circuit* circuit_;
    RaceRules rules_;
    Steps time_{};
    std::vector<Car> cars_;
    std::vector<Headway> headway_;
    std::vector<Pilot> opponents_;
};

} // namespace frisson::racing
