#include "core/sound/library/noise_reduction.h"

#include "core/sound/dsp/fft.h"

#include <Eigen/Core>

#include <algorithm>
#include <numbers>

namespace frisson {
namespace {

/// Returns the gain of each bin (row) in each frame (column), given their power.
Eigen::ArrayXXf noiseReductionGains(const Eigen::ArrayXXf& power) {
    constexpr float overSubtraction = 1.5F;
    constexpr float leastGain = 0.1F;
    // The power of noise in a bin is distributed exponentially. This is its lowest third's limit over its
    // mean.
    constexpr float thirdOverMean = 0.405F;
    Eigen::ArrayXXf gains = Eigen::ArrayXXf::Constant(power.rows(), power.cols(), leastGain);
    std::vector<float> history(power.cols());
    for (Eigen::Index bin = 1; bin + 1 < power.rows(); ++bin) {
        Eigen::ArrayXf::Map(history.data(), power.cols()) = power.row(bin);
        const auto third = history.begin() + std::ssize(history) / 3;
        std::ranges::nth_element(history, third);
        const float noise = overSubtraction * *third / thirdOverMean;
        for (Eigen::Index frame = 1; frame + 1 < power.cols(); ++frame) {
            // The mean over the neighbours keeps single bins from ringing.
            const float local = power.block<3, 3>(bin - 1, frame - 1).mean() + 1e-20F;
            gains(bin, frame) = std::max(leastGain, 1 - noise / local);
        }
    }
    return gains;
}

} // namespace

Audio withoutSteadyNoise(const Audio& audio) {
    constexpr Eigen::Index size = 2048;
    constexpr Eigen::Index hop = size / 4;
    constexpr Eigen::Index bins = 8000 * size / sampleRate;
    if (std::ssize(audio) < size) {
        return audio;
    }
    const Eigen::Index frames = 1 + (std::ssize(audio) - size) / hop;
    const Eigen::ArrayXf window = Eigen::ArrayXf::LinSpaced(size, 0, std::numbers::pi_v<float>).sin();
    Eigen::ArrayXf mono(std::ssize(audio));
    std::ranges::transform(audio, mono.data(),
                           [](StereoSample sample) { return (sample.left + sample.right) / 2; });
    RealFft fft(size);
    auto samples = Eigen::ArrayXf::Map(fft.samples().data(), size);
    auto spectrum = Eigen::ArrayXcf::Map(fft.bins().data(), std::ssize(fft.bins()));
    Eigen::ArrayXXcf spectra(bins, frames);
    for (Eigen::Index frame = 0; frame < frames; ++frame) {
        samples = mono.segment(frame * hop, size) * window;
        fft.forward();
        spectra.col(frame) = spectrum.head(bins);
    }
    const Eigen::ArrayXXf gains = noiseReductionGains(spectra.abs2());
    mono.setZero();
    for (Eigen::Index frame = 0; frame < frames; ++frame) {
        spectrum.setZero();
        spectrum.head(bins) = spectra.col(frame) * gains.col(frame);
        fft.backward();
        mono.segment(frame * hop, size) += samples * window / (2 * size);
    }
    Audio result(audio.size());
    std::ranges::transform(std::span(mono.data(), audio.size()), result.begin(),
                           [](float sample) { return StereoSample{sample, sample}; });
    return result;
}

} // namespace frisson
