#pragma once

#include "core/sound/effects/effect.h"
#include "core/sound/playback/stream.h"

#include <numbers>

namespace frisson {

/// The processor of one effect. It pulls as much input as it needs, so that no stage adds latency.
class EffectStage {
public:
    virtual ~EffectStage() = default;

    /// Sets one value for each parameter. It may be called between blocks during playback.
    virtual void tune(std::span<const double> values) = 0;
    virtual void render(const Stream& input, std::span<StereoSample> block) = 0;
};

/// An equal-power dry/wet mix.
struct DryWetMix {
    float dry = 1;
    float wet = 0;

    static DryWetMix of(double mix) {
        return {static_cast<float>(std::cos(mix * std::numbers::pi / 2)),
                static_cast<float>(std::sin(mix * std::numbers::pi / 2))};
    }
    StereoSample operator()(StereoSample plain, StereoSample treated) const {
        return plain * dry + treated * wet;
    }
};

constexpr Seconds maxImpulseResponse{30};

/// Call tune() on a new stage before render().
[[nodiscard]] std::unique_ptr<EffectStage> makeReverb(int rate);
[[nodiscard]] std::unique_ptr<EffectStage> makeEcho(int rate);
[[nodiscard]] std::unique_ptr<EffectStage> makeChorus(int rate);
[[nodiscard]] std::unique_ptr<EffectStage> makeFlanger(int rate);
[[nodiscard]] std::unique_ptr<EffectStage> makePitchShift(int rate);
[[nodiscard]] std::unique_ptr<EffectStage> makeStretch(int rate);
[[nodiscard]] std::unique_ptr<EffectStage> makeVarispeed();
[[nodiscard]] std::unique_ptr<EffectStage> makeDistortion(int rate);
/// Reads the impulse response. Throws Error if it is unreadable, silent or longer than maxImpulseResponse.
[[nodiscard]] std::unique_ptr<EffectStage> makeConvolution(int rate, const std::filesystem::path& file);

} // namespace frisson
