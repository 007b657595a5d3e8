#pragma once

#include "core/base/random.h"
#include "core/physiology/conductance.h"

namespace frisson {

/// A burst of sudomotor (sweat gland) nerve activity, which causes one skin conductance response.
struct SkinBurst {
    Seconds time{};
    /// The height of its response, in microsiemens.
    double size = 0;
};

struct SimulatedSkinPlan {
    /// The time span to simulate.
    TimeSpan stretch;
    /// The tonic level (slow baseline) in microsiemens. It drifts up or down by about a tenth.
    double level = 3;
    /// The planned bursts. About four spontaneous ones a minute are added.
    std::vector<SkinBurst> bursts = {};
};

/// Simulates skin conductance at 4 Hz, with the noise of an Empatica E4 wristband.
[[nodiscard]] std::vector<SkinSample> simulateSkin(const SimulatedSkinPlan& plan, Random& random);

} // namespace frisson
