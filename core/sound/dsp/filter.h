#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

namespace frisson {

/// Low-pass, band-pass or high-pass.
enum class Pass { Low, Band, High };

/// A two-pole state-variable filter, which stays stable while it is being tuned. Its band pass peaks at 1.
class Filter {
public:
    /// `frequency` is a fraction of the sample rate.
    Filter(Pass pass, double frequency, double resonance) : pass_(pass), damping_(1 / resonance) {
        tune(frequency);
    }

    void tune(double frequency) {
        integratorGain_ = std::tan(std::numbers::pi * std::clamp(frequency, 1e-5, 0.45));
        feedbackScale_ = 1 / (1 + integratorGain_ * (integratorGain_ + damping_));
    }

    void tune(double frequency, double resonance) {
        damping_ = 1 / resonance;
        tune(frequency);
    }

    float operator()(float input) {
        // The offset keeps a filter that rings out in silence away from denormal numbers, which are slow.
        const double high =
            (input + 1e-20 - (integratorGain_ + damping_) * bandState_ - lowState_) * feedbackScale_;
        const double band = integratorGain_ * high + bandState_;
        const double low = integratorGain_ * band + lowState_;
        bandState_ = band + integratorGain_ * high;
        lowState_ = low + integratorGain_ * band;
        if (pass_ == Pass::Band) {
            return static_cast<float>(band * damping_);
        }
        return static_cast<float>(pass_ == Pass::Low ? low : high);
    }

private:
    Pass pass_;
    /// 1 / Q, where Q is the resonance.
    double damping_;
    /// The prewarped cutoff, tan(pi * frequency).
    double integratorGain_ = 0;
    /// The factor that solves the zero-delay feedback loop.
    double feedbackScale_ = 0;
    /// The states of the two integrators.
    double bandState_ = 0;
    double lowState_ = 0;
};

} // namespace frisson
