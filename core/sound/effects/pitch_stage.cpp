#include "core/sound/effects/stages.h"

#include <rubberband/RubberBandStretcher.h>

#include <algorithm>
#include <array>
#include <utility>

namespace frisson {
namespace {

using Stretcher = RubberBand::RubberBandStretcher;

/// Shifts the pitch or stretches the time. It uses Rubber Band's finer engine. The faster one, by default,
/// detunes a steady tone by up to 2 %.
class RubberBandStage : public EffectStage {
public:
    RubberBandStage(EffectKind kind, int rate)
        : kind_(kind), stretcher_(rate, 2, std::make_shared<QuietLog>(),
                                  Stretcher::OptionProcessRealTime | Stretcher::OptionPitchHighConsistency |
                                      Stretcher::OptionChannelsTogether | Stretcher::OptionEngineFiner) {
        stretcher_.setMaxProcessSize(stepSamples);
    }

    void tune(std::span<const double> values) override {
        if (kind_ == EffectKind::Stretch) {
            stretcher_.setTimeRatio(values[0]);
        } else {
            stretcher_.setPitchScale(std::exp2(values[0] / 12));
        }
    }

    void render(const Stream& input, std::span<StereoSample> block) override {
        if (!std::exchange(started_, true)) {
            // Rubber Band needs a pre-roll of silence and adds latency. Both are compensated here.
            auto runUp = static_cast<std::ptrdiff_t>(stretcher_.getPreferredStartPad());
            for (; runUp > 0; runUp -= stepSamples) {
                feed(Audio(std::min(runUp, stepSamples)));
            }
            Audio late(stretcher_.getStartDelay());
            render(input, late);
        }
        Audio step(stepSamples);
        while (ready_.size() < block.size()) {
            input(step);
            feed(step);
        }
        streamOf(ready_)(block);
        ready_.erase(ready_.begin(), ready_.begin() + std::ssize(block));
    }

private:
    static constexpr std::ptrdiff_t stepSamples = 256;

    /// Rubber Band's default logger would print to stderr.
    struct QuietLog : Stretcher::Logger {
        void log(const char* /*message*/) override {}
        void log(const char* /*message*/, double /*value*/) override {}
        void log(const char* /*message*/, double /*first*/, double /*second*/) override {}
    };

    void feed(const Audio& step) {
        std::array<float, stepSamples> left{};
        std::array<float, stepSamples> right{};
        std::ranges::transform(step, left.begin(), &StereoSample::left);
        std::ranges::transform(step, right.begin(), &StereoSample::right);
        const std::array channels{left.data(), right.data()};
        stretcher_.process(channels.data(), step.size(), false);
        while (stretcher_.available() > 0) {
            const std::size_t count = stretcher_.retrieve(
                channels.data(), std::min<std::size_t>(stretcher_.available(), stepSamples));
            for (std::size_t sample = 0; sample < count; ++sample) {
                ready_.push_back({left[sample], right[sample]});
            }
        }
    }

    EffectKind kind_;
    Stretcher stretcher_;
    Audio ready_;
    bool started_ = false;
};

} // namespace

std::unique_ptr<EffectStage> makePitchShift(int rate) {
    return std::make_unique<RubberBandStage>(EffectKind::PitchShift, rate);
}

std::unique_ptr<EffectStage> makeStretch(int rate) {
    return std::make_unique<RubberBandStage>(EffectKind::Stretch, rate);
}

} // namespace frisson
