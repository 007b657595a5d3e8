#pragma once

#include <complex>
#include <memory>
#include <span>

namespace frisson {

/// A Fourier transform of real samples, with buffers of its own. Use each on one thread at a time.
class RealFft {
public:
    explicit RealFft(int size);
    ~RealFft();
    RealFft(const RealFft&) = delete;
    RealFft& operator=(const RealFft&) = delete;

    /// Returns the buffer of `size` samples, which forward() reads and backward() writes.
    [[nodiscard]] std::span<float> samples();
    /// Returns the size / 2 + 1 bins, from 0 Hz to the Nyquist frequency.
    [[nodiscard]] std::span<std::complex<float>> bins();

    void forward();
    /// Runs the inverse transform. It is not normalised, so the samples are scaled by the size. It destroys
    /// the bins.
    void backward();

private:
    /// FFTW's plans and buffers.
    struct Plans;
    std::unique_ptr<Plans> plans_;
};

} // namespace frisson
