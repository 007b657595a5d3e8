#pragma once

#include "core/physiology/bateman.h"

namespace frisson {

/// The indices of a local maximum of a curve and of the minimum on either side.
struct Peak {
    std::size_t start = 0;
    std::size_t peak = 0;
    std::size_t end = 0;
};

/// Returns all peaks in order. The ends of the curve count as minima where needed.
[[nodiscard]] std::vector<Peak> peaksOfCurve(std::span<const double> curve);

/// The tonic component (slow baseline) of skin conductance. The driver is its deconvolved form, an estimate
/// of the nerve activity.
struct Tonic {
    Series driver;
    Series conductance;
};

/// Fits the tonic component: a smooth curve through the driver's level between impulses, with a knot every 10
/// s, lowered wherever its conductance would exceed the measured one. There must be at least one value.
/// `rate` is in hertz, and `response` is the impulse response that turns a driver into conductance.
[[nodiscard]] Tonic fitTonic(std::span<const double> conductance, std::span<const double> smoothDriver,
                             double rate, const Bateman& response);

} // namespace frisson
