#include "core/study/attention_check.h"

#include "core/sound/io/wav_writer.h"

#include <algorithm>
#include <numbers>

namespace frisson {

double checkLevelAt(StimulusId check, MediaTime time) {
    Random random(static_cast<Seed>(check));
    bool rising = random.chance(0.5);
    double level = 0.5;
    // The curve is flat at first, to give the participant time to find the knob.
    for (double left = std::clamp(secondsIn(time), 1.5, secondsIn(checkDuration)) - 1.5;; rising = !rising) {
        const double length = random.uniform(2.5, 4.5);
        const double reach = random.uniform(0.2, 0.5);
        const double goal = rising ? 0.5 + reach : 0.5 - reach;
        if (left <= length) {
            return std::lerp(level, goal, (1 - std::cos(std::numbers::pi * left / length)) / 2);
        }
        left -= length;
        level = goal;
    }
}

std::uint8_t checkGreyAt(StimulusId check, MediaTime time) {
    return static_cast<std::uint8_t>(std::lround(20 + 225 * checkLevelAt(check, time)));
}

Series checkCurveOf(StimulusId check, double rate, std::size_t moments) {
    Series curve(moments);
    for (std::size_t moment = 0; moment < moments; ++moment) {
        curve[moment] = checkLevelAt(check, mediaTimeAt(static_cast<double>(moment) / rate));
    }
    return curve;
}

Stimulus makeCheck(const Study& study, StimulusKind kind) {
    constexpr int rate = 16000;
    constexpr int blockSize = rate / 200;
    const std::string name = "attention-check-" + nameOf(stimulusKindNames, kind);
    Stimulus check{static_cast<StimulusId>(deriveSeed(static_cast<Seed>(study.id), name)), name,
                   std::filesystem::path("media") / (name + ".wav"), checkDuration, kind};
    createFolder(study.folder / "media");
    WavWriter writer(study.fileOf(check), rate, WavDepth::Bits16);
    const double loudness = kind == StimulusKind::PitchCheck ? 0.2 : 0;
    const double length = secondsIn(checkDuration);
    double phase = 0;
    Audio block(blockSize);
    for (int start = 0; start < length * rate; start += blockSize) {
        const double hertz = 220 * std::exp2(1.5 * checkLevelAt(check.id, mediaTimeAt(1.0 * start / rate)));
        for (int place = 0; place < blockSize; ++place) {
            const double seconds = 1.0 * (start + place) / rate;
            const double fade = std::min({1.0, 10 * seconds, 10 * (length - seconds)});
            phase += 2 * std::numbers::pi * hertz / rate;
            const auto sample =
                static_cast<float>(loudness * fade * (std::sin(phase) + 0.3 * std::sin(2 * phase)));
            block[place] = {sample, sample};
        }
        writer.write(block);
    }
    writer.commit();
    return check;
}

Scale scaleOfCheck(StimulusKind kind, RatingMode mode) {
    const RatedDimension dimension =
        kind == StimulusKind::PitchCheck
            ? RatedDimension{tr("Pitch"), tr("Go up as the tone gets higher, and down as it gets lower."),
                             tr("Low"), tr("High")}
            : RatedDimension{tr("Brightness"),
                             tr("Go up as the picture gets brighter, and down as it gets darker."),
                             tr("Dark"), tr("Bright")};
    return {mode == RatingMode::TwoDimensional ? RatingMode::Bounded : mode, {dimension}};
}

double scoreCheck(StimulusId check, const Trace& trace) {
    Processing processing;
    const Series truth = checkCurveOf(check, processing.rate, processing.sampleCountUpTo(checkDuration));
    double best = -1;
    for (int quarters = 0; quarters <= 6; ++quarters) {
        processing.lag = Seconds(quarters / 4.0);
        best =
            std::max(best, pearson(process(trace, Axis::First, processing, truth.size()), truth).value_or(0));
    }
    return best;
}

} // namespace frisson
