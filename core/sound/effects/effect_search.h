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

/// Scores what a chain does, as a change from the plain sound. Higher is better. It is called on many threads
/// at once.
using TreatmentScorer = std::function<double(const Treatment& treatment)>;

/// Returns any effect but convolution, which needs a file.
[[nodiscard]] EffectKind randomEffectKind(Random& random);
/// Returns an effect with random settings that are audible but leave the sound recognisable.
[[nodiscard]] Effect randomEffect(EffectKind kind, Random& random);

/// Searches chains of effects, at the untreated sound's loudness. Returns up to four that improve on it, the
/// best first, each starting with a different effect. `evaluator` holds the sound, and measures what a chain
/// does to it. The search also starts from the chains in `starts`, and tries their impulse responses. Throws
/// Cancelled.
[[nodiscard]] std::vector<EffectSuggestion> searchEffects(const TreatmentEvaluator& evaluator,
                                                          const TreatmentScorer& scorer, Seed seed,
                                                          const std::vector<EffectChain>& starts = {},
                                                          const Progress& progress = {});

} // namespace frisson
