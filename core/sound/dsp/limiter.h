#pragma once

#include "core/sound/audio.h"

#include <array>

namespace frisson {

/// A look-ahead limiter. It keeps every sample under a ceiling by lowering the gain smoothly before a peak.
class Limiter {
public:
    /// The ceiling is -1.5 dBFS, which leaves headroom for rounding and for inter-sample peaks.
    static constexpr float ceiling = 0.841F;
    /// The look-ahead, which is 5 ms.
    static constexpr int delaySamples = 240;

    Limiter() { gains_.fill(1); }

    /// Returns the limited sample that was input `delaySamples` earlier.
    StereoSample operator()(StereoSample input) noexcept;
    /// Returns the gain that was applied to the latest output.
    [[nodiscard]] float gain() const noexcept { return static_cast<float>(gainSum_ / delaySamples); }

private:
    /// Ring buffers of the latest inputs and their gains. The output uses the mean of those gains.
    std::array<StereoSample, delaySamples> delayed_{};
    std::array<double, delaySamples> gains_{};
    double gainSum_ = delaySamples;
    /// The gain before smoothing. It drops at a peak, is held, and then recovers towards 1.
    double heldGain_ = 1;
    int holdSamplesLeft_ = 0;
    int ringIndex_ = 0;
};

} // namespace frisson
