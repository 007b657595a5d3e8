#include "core/base/error.h"
#include "core/sound/effects/stages.h"

#include <soxr.h>

#include <algorithm>

// The effects that resample their input.

namespace frisson {
namespace {

/// Resamples a stream without delay, by reading ahead.
class PullResampler {
public:
    /// `ratio` is the number of output samples for each input sample. What was read ahead is not lost.
    void setRatio(double ratio) {
        if (ratio == ratio_) {
            return;
        }
        for (bool hasMore = resampler_ != nullptr; hasMore;) {
            hasMore = convert({}) > 0;
        }
        soxr_error_t failure = nullptr;
        resampler_.reset(soxr_create(1, ratio, 2, &failure, nullptr, nullptr, nullptr));
        if (failure != nullptr) {
            throw Error(failure);
        }
        ratio_ = ratio;
    }

    void render(const Stream& input, std::span<StereoSample> block) {
        while (ready_.size() < block.size()) {
            input(step_);
            convert(step_);
        }
        streamOf(ready_)(block);
        ready_.erase(ready_.begin(), ready_.begin() + std::ssize(block));
    }

private:
    /// Appends to `ready_`, and returns how many samples that were. An empty input drains the resampler.
    std::size_t convert(std::span<const StereoSample> input) {
        const std::size_t before = ready_.size();
        ready_.resize(before + static_cast<std::size_t>(2 * ratio_ * static_cast<double>(step_.size())));
        std::size_t made = 0;
        soxr_process(resampler_.get(), input.data(), input.size(), nullptr, &ready_[before],
                     ready_.size() - before, &made);
        ready_.resize(before + made);
        return made;
    }

    std::unique_ptr<soxr, void (*)(soxr*)> resampler_{nullptr, &soxr_delete};
    double ratio_ = 0;
    Audio step_ = Audio(512);
    Audio ready_;
};

class VarispeedStage : public EffectStage {
public:
    void tune(std::span<const double> values) override { resampler_.setRatio(1 / values[0]); }
    void render(const Stream& input, std::span<StereoSample> block) override {
        resampler_.render(input, block);
    }

private:
    PullResampler resampler_;
};

/// The soft clipper x / sqrt(1 + x²), averaged between two samples by its antiderivative, which reduces
/// aliasing (Parker, Zavalishin and Le Bivic, 2016).
class SoftClipper {
public:
    float operator()(float input) {
        const float root = std::sqrt(1 + input * input);
        const float output = (input + lastInput_) / (root + lastRoot_);
        lastInput_ = input;
        lastRoot_ = root;
        return output;
    }

private:
    float lastInput_ = 0;
    float lastRoot_ = 1;
};

/// Clips at eight times the sample rate. The clipped sound follows the input's level, so that turning up the
/// drive never makes it louder.
class DistortionStage : public EffectStage {
public:
    explicit DistortionStage(int rate) : forgetting_(1.0 / (oversampling * rate)) {
        up_.setRatio(oversampling);
        down_.setRatio(1.0 / oversampling);
    }

    void tune(std::span<const double> values) override {
        drive_ = gainOfDecibels(values[0]);
        mix_ = static_cast<float>(values[1]);
    }

    void render(const Stream& input, std::span<StereoSample> block) override {
        down_.render(
            [&](std::span<StereoSample> fine) {
                up_.render(input, fine);
                clip(fine);
            },
            block);
    }

private:
    static constexpr double oversampling = 8;

    void clip(std::span<StereoSample> samples) {
        const auto powerOf = [](StereoSample sample) {
            return 1e-20 + sample.left * sample.left + sample.right * sample.right;
        };
        for (StereoSample& sample : samples) {
            const StereoSample clipped{left_(sample.left * drive_), right_(sample.right * drive_)};
            plainPower_ += forgetting_ * (powerOf(sample) - plainPower_);
            clippedPower_ += forgetting_ * (powerOf(clipped) - clippedPower_);
            sample = sample * (1 - mix_) +
                     clipped * (mix_ * static_cast<float>(std::sqrt(plainPower_ / clippedPower_)));
        }
    }

    PullResampler up_;
    PullResampler down_;
    SoftClipper left_;
    SoftClipper right_;
    float drive_ = 1;
    float mix_ = 1;
    /// The mean powers cover about the last second.
    double forgetting_;
    double plainPower_ = 0;
    double clippedPower_ = 0;
};

} // namespace

std::unique_ptr<EffectStage> makeVarispeed() {
    return std::make_unique<VarispeedStage>();
}

std::unique_ptr<EffectStage> makeDistortion(int rate) {
    return std::make_unique<DistortionStage>(rate);
}

} // namespace frisson
