#include "core/sound/loudness.h"

#include <ebur128.h>

#include <algorithm>
#include <mutex>

namespace frisson {

std::optional<double> integratedLoudness(const Audio& audio) {
    // libebur128 rewrites its global constants whenever a meter is made.
    static std::mutex metering;
    const std::scoped_lock lock(metering);
    ebur128_state* meter = audio.empty() ? nullptr : ebur128_init(2, sampleRate, EBUR128_MODE_I);
    if (meter == nullptr) {
        return std::nullopt;
    }
    double loudness = 0;
    const bool measured =
        ebur128_add_frames_float(meter, &audio.front().left, audio.size()) == EBUR128_SUCCESS &&
        ebur128_loudness_global(meter, &loudness) == EBUR128_SUCCESS;
    ebur128_destroy(&meter);
    return measured && std::isfinite(loudness) ? std::optional(loudness) : std::nullopt;
}

float peakOf(const Audio& audio) {
    float peak = 0;
    for (const StereoSample sample : audio) {
        peak = std::max(peak, sample.peak());
    }
    return peak;
}

void amplify(Audio& audio, float gain) {
    for (StereoSample& sample : audio) {
        sample = sample * gain;
    }
}

} // namespace frisson
