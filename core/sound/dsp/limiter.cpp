#include "core/sound/dsp/limiter.h"

#include <algorithm>
#include <utility>

namespace frisson {

StereoSample Limiter::operator()(StereoSample input) noexcept {
    constexpr double release = 1 / (0.15 * sampleRate);
    if (input.peak() * heldGain_ > ceiling) {
        heldGain_ = ceiling / input.peak();
    }
    // The release may start only when it cannot raise the gain too high for any delayed sample.
    const double soon = heldGain_ + (1 - heldGain_) * release * (delaySamples + 1);
    if (input.peak() * soon > ceiling) {
        holdSamplesLeft_ = delaySamples;
    } else if (holdSamplesLeft_ > 0) {
        --holdSamplesLeft_;
    } else {
        heldGain_ += (1 - heldGain_) * release;
    }
    // Every gain in this mean is low enough for the sample that leaves now, so the mean is too.
    gainSum_ += heldGain_ - std::exchange(gains_[ringIndex_], heldGain_);
    const StereoSample output = std::exchange(delayed_[ringIndex_], input) * gain();
    ringIndex_ = (ringIndex_ + 1) % delaySamples;
    return output;
}

} // namespace frisson
