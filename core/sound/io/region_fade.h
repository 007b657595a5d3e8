#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>

namespace frisson {

/// Returns the gain of a frame that lies `distance` frames inside an equal-power fade of `length` frames.
[[nodiscard]] inline float regionFadeGain(std::int64_t distance, double length) {
    const auto inside = static_cast<double>(distance);
    return inside < length ? static_cast<float>(std::sin(std::numbers::pi / 2 * inside / length)) : 1.F;
}

} // namespace frisson
