#pragma once

#include "core/base/error.h"

#include <array>
#include <filesystem>
#include <memory>
#include <vector>

namespace frisson {

/// How a sound from one direction reaches the ears: a minimum-phase filter for each, and a delay between
/// them. In this form two directions can be blended without comb filtering.
struct EarFilters {
    static constexpr int taps = 64;
    /// A bound on the magnitude of `rightDelay`.
    static constexpr int maxDelay = 46;

    /// The impulse responses of the left and the right ear, at sampleRate.
    std::array<std::array<float, taps>, 2> responses = {};
    /// By how many samples the right ear hears it later than the left.
    float rightDelay = 0;

    /// Moves by that share of the way to `other`.
    void blend(const EarFilters& other, float share) noexcept;
};

/// A set of head-related transfer functions (HRTFs), which place a sound around a listener with headphones.
class Hrtf {
public:
    /// Approximates a head by a sphere, which tells left from right but not front from back.
    Hrtf();
    /// Reads a SOFA file through libmysofa, and removes the colour that all its directions share. Throws
    /// Error.
    explicit Hrtf(const std::filesystem::path& file);

    /// The angles are in radians. `azimuth` is clockwise from straight ahead, and `elevation` is upwards.
    [[nodiscard]] EarFilters at(float azimuth, float elevation) const noexcept;

private:
    /// A ring of azimuths for each elevation.
    std::vector<EarFilters> grid_;
};

/// Returns libmysofa's default set, which is the MIT KEMAR dummy head (Gardner and Martin, 1994). It is read
/// once. If it cannot be, this says so in `warnings` and returns the sphere.
[[nodiscard]] std::shared_ptr<const Hrtf> packagedHrtf(Warnings& warnings);

} // namespace frisson
