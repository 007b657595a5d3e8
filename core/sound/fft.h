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

    [[nodiscard]] std::span<float> samples();
    /// From 0 Hz to half the rate: size / 2 + 1 bins.
    [[nodiscard]] std::span<std::complex<float>> bins();

    void forward();
    /// Gives the samples times the size, and spoils the bins.
    void backward();

private:
    struct Plans;
    std::unique_ptr<Plans> plans_;
};

} // namespace frisson
