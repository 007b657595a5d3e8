#pragma once

#include "core/base/names.h"
#include "core/base/random.h"
#include "core/racing/car.h"

namespace frisson::racing {

/// How a scripted driver drives.
struct PilotStyle {
    /// The speed in a bend, as a fraction of what the tyres' grip allows on the centre line.
    double corneringFactor = 1;
    /// The speed that it never exceeds, in metres a second.
    double fastest = topSpeed;
    /// The preferred offset to the right of the centre line, in metres.
    double lane = 0;
    /// The probability, in each step, of reacting late and repeating the previous command.
    double lateProbability = 0;
};

/// The style of the driver whose races are used to predict a track's effect on arousal. It is a little better
/// than its opponents.
constexpr PilotStyle evaluatorStyle{1.06, topSpeed, 0};

/// Stand-ins for people, for trying out and testing the driver models.
enum class SimulatedDriver { Careful, Fast };

inline constexpr NameTable<SimulatedDriver, 2> simulatedDriverNames{
    {{"careful", SimulatedDriver::Careful}, {"fast", SimulatedDriver::Fast}}};

[[nodiscard]] constexpr PilotStyle styleOf(SimulatedDriver driver) {
    return driver == SimulatedDriver::Careful ? PilotStyle{0.52, 30, 1.5, 0.3} : PilotStyle{0.88, 50, 0, 0.2};
}

/// A scripted driver. It steers towards a point ahead of it on the road, and brakes for bends.
class Pilot {
public:
    Pilot(PilotStyle style, Seed seed) : style_(style), random_(seed) {}

    /// Returns the pedal and steering for the next step.
    [[nodiscard]] Command operator()(const Car& car, const Circuit& circuit);

private:
    PilotStyle style_;
    Random random_;
};

} // namespace frisson::racing
