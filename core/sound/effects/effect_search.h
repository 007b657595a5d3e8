#pragma once

#include "core/base/random.h"
#include "core/sound/effects/treatment.h"

namespace frisson {

/// An effect chain that the search suggests.
struct EffectSuggestion {
    /// The chain, and what it does to the sound.
    Treatment treatment;
    /// How much higher it scores than the sound without effects.
    double improvement = 0;
};

/// Scores a change of the descriptors (perceptual audio features). Higher is better. It is called on many
/// threads at once.
using DescriptorChangeScorer = std::function<double(const Features& change)>;

/// Returns an effect with random settings that are audible but leave the sound recognisable.
[[nodiscard]] Effect randomEffect(EffectKind kind, Random& random);

/// Searches chains of up to three effects, at the untreated sound's loudness. Returns up to four that improve
/// on it, the best first, each starting with a different effect. Throws Cancelled. `evaluator` holds the
/// sound, and measures what a chain does to it.
[[nodiscard]] std::vector<EffectSuggestion> searchEffects(const TreatmentEvaluator& evaluator,
                                                          const DescriptorChangeScorer& scorer, Seed seed,
                                                          const Progress& progress = {});

} // namespace frisson
