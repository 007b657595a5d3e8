#pragma once

#include "core/sound/audio.h"

#include <array>

namespace frisson {

/// Keeps every sample under a ceiling by turning the gain down smoothly just before a peak arrives.
class Limiter {
public:
    /// -1.5 dBFS, which leaves room for rounding and for peaks between samples.
    static constexpr float ceiling = 0.841F;
    /// 5 ms.
    static constexpr int delaySamples = 240;

    Limiter() { gains_.fill(1); }

    /// Gives the sample that came `delaySamples` earlier.
    StereoSample operator()(StereoSample input) noexcept;

private:
    std::array<StereoSample, delaySamples> delayed_{};
    std::array<double, delaySamples> gains_{};
    double gainSum_ = delaySamples;
    double held_ = 1;
    int holdLeft_ = 0;
    int place_ = 0;
};

} // namespace frisson
