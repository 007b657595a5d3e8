#pragma once

#include "core/base/progress.h"
#include "core/learn/preference.h"
#include "core/sound/effects/effect.h"
#include "core/sound/io/audio_file.h"
#include "core/sound/recognition/recognition.h"

namespace frisson {

/// What the sound classifier hears in a sound without and with effects.
struct TreatmentHearing {
    Recognition plain;
    Recognition treated;
};

/// What an effect chain does to one sound, after the result is matched to the sound's original loudness.
struct Treatment {
    EffectChain chain;
    /// The make-up gain that restores the original loudness. At most 40 dB.
    float gain = 1;
    /// False if the result is still more than 1 LU off, as when a filter removes nearly everything.
    bool matched = true;
    /// The descriptors (perceptual audio features) with the effects, minus those without.
    Features change;
    /// Empty if the result was not classified. Several are repeats of one measurement.
    std::vector<TreatmentHearing> hearings = {};
};

/// How often a treated sound is classified. The classifier's scores vary with changes too small to matter, so
/// a search that classifies once also picks lucky results. The repeats are made afresh, at speeds a few
/// percent off.
enum class HearingEffort { None, Once, Repeated };

/// Measures effect chains on the loudest seconds of one sound. Any thread may use it.
class TreatmentEvaluator {
public:
    /// `file` may be a region. `classifier` may be null, and must outlive the evaluator. Throws Error.
    explicit TreatmentEvaluator(const std::filesystem::path& file,
                                const SoundClassifier* classifier = nullptr);

    /// `onMatched` gets the result before it is classified. Throws Error and Cancelled.
    [[nodiscard]] Treatment measure(const EffectChain& chain, HearingEffort effort = HearingEffort::None,
                                    const Progress& progress = {},
                                    const std::function<void(const Treatment&)>& onMatched = {}) const;
    [[nodiscard]] bool canHear() const { return classifier_ != nullptr; }
    [[nodiscard]] bool isSilent() const { return !loudness_; }

private:
    /// The excerpt without effects, its loudness in LUFS (empty for silence) and its descriptors.
    Excerpt original_;
    std::optional<double> loudness_;
    Features descriptors_;
    bool isMono_;
    const SoundClassifier* classifier_;
    /// The excerpt's classification at its own speed, and then at that of each repeat.
    std::vector<Recognition> recognitions_;
};

/// Saves a whole sound or region with the effects and their tail as 24-bit WAV, keeping the source's
/// loudness, rate, channels and metadata. A limiter prevents clipping. With no effect but reverse, it saves
/// exactly the source's samples at its depth. Throws Error if the effects leave only silence, and Cancelled.
void saveTreated(const std::filesystem::path& source, const EffectChain& chain,
                 const std::filesystem::path& target, const Progress& progress = {});

} // namespace frisson
