#include "core/sound/dsp/reverb.h"

#include <numbers>

namespace frisson {
namespace {

/// Moves `value` by a share of the way to `target`, and returns whether it had to move.
bool glideValue(float& value, float target, float share) {
    if (value == target) {
        return false;
    }
    value = std::abs(target - value) < 1e-3F ? target : std::lerp(value, target, share);
    return true;
}

} // namespace

RoomReverb::RoomReverb() {
    // Prime lengths keep the echoes from coinciding.
    constexpr std::array diffuserLengths{113, 167, 271, 379};
    constexpr std::array lineLengths{809, 1009, 1213, 1423, 1693, 1951, 2281, 2633};
    for (std::size_t index = 0; index < diffusers_.size(); ++index) {
        diffusers_[index].samples.resize(diffuserLengths[index]);
    }
    for (std::size_t index = 0; index < lines_.size(); ++index) {
        lines_[index].delay.samples.resize(lineLengths[index]);
    }
    tune();
}

void RoomReverb::glideTo(const ReverbSettings& target, int samples) noexcept {
    const float seconds = static_cast<float>(samples) / sampleRate;
    const float share = samplesToRing_ > 0 ? std::min(1.0F, seconds / 0.2F) : 1;
    const bool decayMoved = glideValue(settings_.decayTime, target.decayTime, share);
    if (glideValue(settings_.brightness, target.brightness, share) || decayMoved) {
        tune();
    }
    glideValue(settings_.level, target.level, std::min(1.0F, seconds / 0.04F));
    inputGain_ = settings_.level * normalisation_;
}

void RoomReverb::tune() noexcept {
    float kept = 0;
    for (Line& line : lines_) {
        const float decades =
            -3 * static_cast<float>(line.delay.samples.size()) / (sampleRate * settings_.decayTime);
        const float low = std::pow(10.0F, decades);
        const float high = std::pow(10.0F, decades / settings_.brightness);
        line.pole = (low - high) / (low + high);
        line.gain = low * (1 - line.pole);
        kept += low * low / static_cast<float>(lines_.size());
    }
    normalisation_ = std::sqrt((1 - kept) / static_cast<float>(lines_.size()));
    ringSamples_ = samplesIn(Seconds(2 * settings_.decayTime + 0.2));
}

StereoSample RoomReverb::ring(float input) noexcept {
    constexpr float diffusion = 0.62F;
    constexpr float hadamardScale = 0.25F * std::numbers::sqrt2_v<float>;
    --samplesToRing_;
    input += 1e-20F; // The offset keeps the network away from denormal numbers, which are slow.
    for (Delay& diffuser : diffusers_) {
        const float delayed = diffuser.oldest();
        const float fed = input + diffusion * delayed;
        diffuser.push(fed);
        input = delayed - diffusion * fed;
    }
    std::array<float, 8> mixed{};
    StereoSample output;
    for (std::size_t index = 0; index < lines_.size(); ++index) {
        Line& line = lines_[index];
        const float delayed = line.delay.oldest();
        // Orthogonal signs leave the two ears uncorrelated.
        output =
            output + StereoSample{index % 2 == 0 ? delayed : -delayed, index % 4 < 2 ? delayed : -delayed};
        mixed[index] = line.state = delayed * line.gain + line.state * line.pole;
    }
    // Three rounds of sums and differences make a Hadamard matrix.
    for (int round = 0; round < 3; ++round) {
        mixed = {mixed[0] + mixed[1], mixed[2] + mixed[3], mixed[4] + mixed[5], mixed[6] + mixed[7],
                 mixed[0] - mixed[1], mixed[2] - mixed[3], mixed[4] - mixed[5], mixed[6] - mixed[7]};
    }
    for (std::size_t index = 0; index < lines_.size(); ++index) {
        lines_[index].delay.push(mixed[index] * hadamardScale + input);
    }
    return output;
}

} // namespace frisson
