#pragma once

#include "core/learn/preference.h"
#include "core/racing/race.h"

namespace frisson::racing {

/// The columns of the Solid Rally data set (race telemetry with arousal ratings), in its order.
/// docs/methods/arousal-tracks.md says how each is produced here.
inline constexpr std::array<std::string_view, 32> telemetryColumns{"playerStanding",
                                                                   "playerScore",
                                                                   "playerSpeed",
                                                                   "playerIsGrounded",
                                                                   "playerIsMidAir",
                                                                   "playerIsLooping",
                                                                   "playerIsCrashing",
                                                                   "playerIsOffRoad",
                                                                   "playerGasPedal",
                                                                   "playerSteering",
                                                                   "playerLap",
                                                                   "playerDistanceToWayPoint",
                                                                   "playerDeltaDistance",
                                                                   "playerDeltaRotation",
                                                                   "playerRespawn",
                                                                   "visibleBotCount",
                                                                   "botStanding",
                                                                   "botScore",
                                                                   "botSpeed",
                                                                   "botIsGrounded",
                                                                   "botIsLooping",
                                                                   "botIsOffRoad",
                                                                   "botIsCrashing",
                                                                   "botGasPedal",
                                                                   "botSteering",
                                                                   "botLap",
                                                                   "botDistanceToWayPoint",
                                                                   "botDeltaDistance",
                                                                   "botDeltaRotation",
                                                                   "botPlayerDistance",
                                                                   "botRespawn",
                                                                   "visibleLoopCount"};

/// Returns a column's index in a window's features. An unknown name does not compile.
[[nodiscard]] consteval std::size_t telemetryColumn(std::string_view name) {
    std::size_t place = 0;
    while (telemetryColumns.at(place) != name) {
        ++place;
    }
    return place;
}

/// Telemetry is averaged over consecutive windows of this length.
constexpr Steps windowLength = std::chrono::seconds(3);

struct TelemetryWindow {
    /// The mean of each column.
    Features features;
    /// The distance that the player had travelled at the start and at the end of the window.
    double from = 0;
    double to = 0;
};

/// Collects the telemetry of one race, in windows.
class Telemetry {
public:
    explicit Telemetry(const Race& race);

    /// Records the race's current state. Call it after each step.
    void record();
    /// Returns the complete windows so far.
    [[nodiscard]] const std::vector<TelemetryWindow>& windows() const { return windows_; }

private:
    /// One car's values in one step.
    struct Readings;

    [[nodiscard]] Readings read(const Car& car) const;
    /// Returns whether a point is in the player's field of view.
    [[nodiscard]] bool isInView(Point place) const;

    const Race& race_;
    /// Evenly spaced checkpoints round the lap. A car's score is the number that it has passed.
    std::vector<Point> scoreGates_;
    /// Where the track's vertical loops are.
    std::vector<Point> loopPositions_;
    /// Each column's sum over the current window so far.
    std::array<double, telemetryColumns.size()> windowSums_{};
    /// How far the player had travelled when the current window began.
    double windowStartDistance_;
    std::vector<TelemetryWindow> windows_;
};

/// Returns the telemetry of a whole race driven by a scripted driver.
[[nodiscard]] std::vector<TelemetryWindow> simulateRace(const Circuit& circuit, const RaceRules& rules,
                                                        const PilotStyle& style);

} // namespace frisson::racing
