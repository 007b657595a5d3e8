#pragma once

#include "core/base/progress.h"
#include "core/learn/preference.h"
#include "core/sound/effects/effect.h"
#include "core/sound/io/audio_file.h"

namespace frisson {

/// What an effect chain does to one sound, after the result is matched to the sound's original loudness.
struct Treatment {
    EffectChain chain;
    /// The make-up gain that restores the original loudness. At most 40 dB.
    float gain = 1;
    /// False if the result is still more than 1 LU too quiet, as when a filter removes nearly everything.
    bool matched = true;
    /// The descriptors (perceptual audio features) with the effects, minus those without.
    Features change;
};

/// Measures effect chains on the loudest seconds of one sound. Any thread may use it.
class TreatmentEvaluator {
public:
    /// Throws Error.
    explicit TreatmentEvaluator(const std::filesystem::path& file);

    [[nodiscard]] Treatment measure(const EffectChain& chain) const;
    [[nodiscard]] bool isSilent() const { return !loudness_; }

private:
    /// The excerpt without effects, its loudness in LUFS (empty for silence) and its descriptors.
    Excerpt original_;
    std::optional<double> loudness_;
    Features descriptors_;
};

/// Saves the whole sound with the effects and their tail as 24-bit WAV, keeping the source's loudness, rate,
/// channels and metadata. A limiter prevents clipping. Throws Error if the result would be silent, and
/// Cancelled.
void saveTreated(const std::filesystem::path& source, const EffectChain& chain,
                 const std::filesystem::path& target, const Progress& progress = {});

} // namespace frisson
