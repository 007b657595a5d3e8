#include "core/sound/effects/stages.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numbers>

// The effects that are made of delay lines.

namespace frisson {
namespace {

class DelayLine {
public:
    explicit DelayLine(double longest) : samples_(std::bit_ceil(static_cast<std::size_t>(longest) + 3)) {}

    /// Returns the sample that was pushed `delay` samples ago. `delay` must be at least 1.
    [[nodiscard]] float whole(std::size_t delay) const {
        return samples_[(next_ - delay) & (samples_.size() - 1)];
    }

    [[nodiscard]] float at(double delay) const {
        const auto before = static_cast<std::size_t>(std::max(delay, 1.0));
        const auto part = static_cast<float>(std::max(delay, 1.0) - static_cast<double>(before));
        return whole(before) + part * (whole(before + 1) - whole(before));
    }

    void push(float sample) {
        // The offset keeps a dying tail away from denormal numbers, which are slow.
        samples_[next_++ & (samples_.size() - 1)] = sample + 1e-20F;
    }

private:
    std::vector<float> samples_;
    std::size_t next_ = 0;
};

/// A feedback delay network (Jot and Chaigne, 1991) of eight lines, after two diffusers for each channel.
class Reverb : public EffectStage {
public:
    explicit Reverb(int rate)
        : rate_(rate), lines_(lineSeconds.size(), DelayLine(0.1 * rate)),
          diffusers_(4, DelayLine(0.02 * rate)) {
        for (std::size_t line = 0; line < lengths_.size(); ++line) {
            lengths_[line] = static_cast<std::size_t>(lineSeconds[line] * rate) | 1U;
        }
    }

    void tune(std::span<const double> values) override {
        const double decay = values[0];
        for (std::size_t line = 0; line < gains_.size(); ++line) {
            gains_[line] = gainOfDecibels(-60 * static_cast<double>(lengths_[line]) / rate_ / decay);
        }
        const double corner = 16000 * std::pow(0.05, values[1]);
        brightness_ =
            values[1] == 0 ? 1 : static_cast<float>(1 - std::exp(-2 * std::numbers::pi * corner / rate_));
        // A long decay accumulates energy, so its input gain is lower.
        feed_ = std::sqrt(1 - gains_[3] * gains_[3]) / 2;
        blend_ = DryWetMix::of(values[2]);
    }

    void render(const Stream& input, std::span<StereoSample> block) override {
        input(block);
        for (StereoSample& sample : block) {
            const std::array fed{diffused(diffused(sample.left, 0), 1),
                                 diffused(diffused(sample.right, 2), 3)};
            std::array<float, 2> heard{};
            float sum = 0;
            for (std::size_t line = 0; line < damped_.size(); ++line) {
                const float echo = lines_[line].whole(lengths_[line]);
                damped_[line] += brightness_ * (gains_[line] * echo - damped_[line]);
                heard[line % 2] += (line & 2U) == 0 ? echo : -echo;
                sum += damped_[line];
            }
            // A Householder reflection, rotated by one line, mixes all lines without losing energy.
            for (std::size_t line = 0; line < damped_.size(); ++line) {
                lines_[line].push(damped_[(line + 1) % damped_.size()] - sum / 4 +
                                  (line < 4 ? feed_ : -feed_) * fed[line % 2]);
            }
            sample = blend_(sample, {heard[0], heard[1]});
        }
    }

private:
    static constexpr std::array lineSeconds{0.0297, 0.0371, 0.0411, 0.0473, 0.0557, 0.0631, 0.0719, 0.0833};

    /// A Schroeder all-pass filter.
    float diffused(float input, std::size_t diffuser) {
        constexpr std::array seconds{0.0047, 0.0127, 0.0053, 0.0113};
        constexpr float gain = 0.6F;
        const float delayed = diffusers_[diffuser].whole(static_cast<std::size_t>(seconds[diffuser] * rate_));
        const float inner = input + gain * delayed;
        diffusers_[diffuser].push(inner);
        return delayed - gain * inner;
    }

    int rate_;
    std::vector<DelayLine> lines_;
    std::vector<DelayLine> diffusers_;
    std::array<std::size_t, lineSeconds.size()> lengths_{};
    std::array<float, lineSeconds.size()> gains_{};
    std::array<float, lineSeconds.size()> damped_{};
    float brightness_ = 1;
    float feed_ = 0;
    DryWetMix blend_;
};

class Echo : public EffectStage {
public:
    explicit Echo(int rate) : rate_(rate), left_(1.5 * rate), right_(left_) {}

    void tune(std::span<const double> values) override {
        wanted_ = std::round(values[0] * rate_);
        delay_ = delay_ == 0 ? wanted_ : delay_;
        feedback_ = static_cast<float>(values[1]);
        blend_ = DryWetMix::of(values[2]);
    }

    void render(const Stream& input, std::span<StereoSample> block) override {
        input(block);
        for (StereoSample& sample : block) {
            delay_ += std::clamp(wanted_ - delay_, -0.5, 0.5); // Glide, as a jump would click.
            const StereoSample echo{left_.at(delay_), right_.at(delay_)};
            left_.push(sample.left + feedback_ * echo.left);
            right_.push(sample.right + feedback_ * echo.right);
            sample = blend_(sample, echo);
        }
    }

private:
    int rate_;
    DelayLine left_;
    DelayLine right_;
    /// The target delay and the current delay, in samples.
    double wanted_ = 0;
    double delay_ = 0;
    float feedback_ = 0;
    DryWetMix blend_;
};

/// A modulated delay, with the two channels 90 degrees apart. Chorus and flanger differ in the delay's
/// length.
class ModulatedDelay : public EffectStage {
public:
    ModulatedDelay(EffectKind kind, int rate) : kind_(kind), rate_(rate), left_(0.04 * rate), right_(left_) {}

    void tune(std::span<const double> values) override {
        const bool isChorus = kind_ == EffectKind::Chorus;
        turn_ = 2 * std::numbers::pi * values[0] / rate_;
        middle_ = (isChorus ? 0.02 : 0.003) * rate_;
        wantedSwing_ = values[1] * (isChorus ? 0.005 : 0.0027) * rate_;
        feedback_ = isChorus ? 0 : static_cast<float>(values[2]);
        blend_ = DryWetMix::of(isChorus ? values[2] : 0.5);
    }

    void render(const Stream& input, std::span<StereoSample> block) override {
        input(block);
        for (StereoSample& sample : block) {
            swing_ += std::clamp(wantedSwing_ - swing_, -0.05, 0.05);
            angle_ += turn_;
            const StereoSample copy{left_.at(middle_ + swing_ * std::sin(angle_)),
                                    right_.at(middle_ + swing_ * std::cos(angle_))};
            left_.push(sample.left + feedback_ * copy.left);
            right_.push(sample.right + feedback_ * copy.right);
            sample = blend_(sample, copy);
        }
        angle_ = std::fmod(angle_, 2 * std::numbers::pi);
    }

private:
    EffectKind kind_;
    int rate_;
    DelayLine left_;
    DelayLine right_;
    /// The LFO's phase step per sample and its phase, in radians.
    double turn_ = 0;
    double angle_ = 0;
    /// The centre delay, and the target and current modulation depth, in samples.
    double middle_ = 0;
    double wantedSwing_ = 0;
    double swing_ = 0;
    float feedback_ = 0;
    DryWetMix blend_;
};

} // namespace

std::unique_ptr<EffectStage> makeReverb(int rate) {
    return std::make_unique<Reverb>(rate);
}

std::unique_ptr<EffectStage> makeEcho(int rate) {
    return std::make_unique<Echo>(rate);
}

std::unique_ptr<EffectStage> makeChorus(int rate) {
    return std::make_unique<ModulatedDelay>(EffectKind::Chorus, rate);
}

std::unique_ptr<EffectStage> makeFlanger(int rate) {
    return std::make_unique<ModulatedDelay>(EffectKind::Flanger, rate);
}

} // namespace frisson
