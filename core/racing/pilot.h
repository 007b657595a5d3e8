#pragma once

#include "core/base/names.h"
#include "core/base/random.h"
#include "core/racing/car.h"

namespace frisson::racing {

/// How a scripted driver drives.
struct PilotStyle {
    /// Its speed in a bend, as a share of what the tyres hold on the centre line.
    double nerve = 1;
    double fastest = topSpeed;
    /// To the right of the centre line.
    double lane = 0;
    /// How often in a step it is late, and keeps the keys as they were.
    double lateness = 0;
};

/// It drives the races that judge a track, a little better than its opponents.
constexpr PilotStyle evaluatorStyle{1.06, topSpeed, 0};

/// Stand-ins for people, for trying out and testing the driver models.
enum class SimulatedDriver { Careful, Fast };

inline constexpr NameTable<SimulatedDriver, 2> simulatedDriverNames{
    {{"careful", SimulatedDriver::Careful}, {"fast", SimulatedDriver::Fast}}};

[[nodiscard]] constexpr PilotStyle styleOf(SimulatedDriver driver) {
    return driver == SimulatedDriver::Careful ? PilotStyle{0.52, 30, 1.5, 0.3} : PilotStyle{0.88, 50, 0, 0.2};
}

/// Steers for a point that runs ahead of it through the waypoints, and brakes for bends.
class Pilot {
public:
    Pilot(PilotStyle style, Seed seed) : style_(style), random_(seed) {}

    [[nodiscard]] Command operator()(const Car& car, const Circuit& circuit);

private:
    PilotStyle style_;
    Random random_;
};

} // namespace frisson::racing
