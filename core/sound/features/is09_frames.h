#pragma once

#include "core/sound/dsp/fft.h"

#include <Eigen/Core>

#include <array>

// This header includes Eigen, so only the sources in this folder should use it.

/// The audio features of the INTERSPEECH 2009 Emotion Challenge.
namespace frisson::is09 {

constexpr int cepstralCoefficients = 12;

/// The number of values for each audio frame: energy, the cepstral coefficients, zero crossings, voicing and
/// pitch, in that order.
constexpr int contourCount = cepstralCoefficients + 4;
using FrameValues = std::array<float, contourCount>;

/// Tracks the fundamental frequency with one frame of delay, and rejects jumps and isolated frames.
class PitchTracker {
public:
    /// Takes a frame's raw pitch and returns the tracked pitch. Both are in hertz, with 0 for unvoiced.
    float operator()(float found);

private:
    float previousPitch_ = 0;
    float pitchBeforePrevious_ = 0;
    /// A running mean of the voiced frames' pitch, which replaces a value that is far from it.
    float meanPitch_ = 0;
    bool voicingJustStarted_ = false;
};

/// Computes the low-level descriptors of consecutive 25 ms frames.
class FrameAnalyser {
public:
    explicit FrameAnalyser(int rate);

    /// The frame length and the hop size are in samples.
    [[nodiscard]] int length() const { return length_; }
    [[nodiscard]] int hop() const { return hop_; }

    /// Analyses the next frame, which must have length() samples.
    [[nodiscard]] FrameValues analyse(const float* samples);

private:
    /// One filter of the mel filter bank: its weights for the FFT bins from `firstBin` on.
    struct MelBand {
        int firstBin = 0;
        Eigen::VectorXf weights;
    };

    void buildMelBands();
    /// Computes the cosine transform of a half spectrum. The result is indexed by lag.
    void toLags(const Eigen::ArrayXf& spectrum, Eigen::ArrayXf& lags);
    /// Returns the current frame's voicing probability, from its autocorrelation.
    [[nodiscard]] float voicing();
    /// Returns the current frame's pitch in hertz, from its cepstrum.
    [[nodiscard]] float rawPitch();

    int length_;
    int hop_;
    int fftSize_;
    /// The FFT's duration in seconds, as though a frame lasted exactly 25 ms.
    double fftSeconds_;
    /// The period of the highest pitch that is searched for, in samples.
    int shortestLag_;
    RealFft fft_;
    Eigen::ArrayXf window_;
    std::vector<MelBand> bands_;
    Eigen::MatrixXf dctMatrix_;
    /// Buffers for the current frame: its power spectrum, its magnitude or log spectrum, and toLags()'s
    /// result.
    Eigen::ArrayXf power_;
    Eigen::ArrayXf spectrum_;
    Eigen::ArrayXf lags_;
    PitchTracker tracker_;
};

} // namespace frisson::is09
