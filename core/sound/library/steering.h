#pragma once

#include "core/sound/effects/effect_search.h"
#include "core/sound/library/taste.h"

namespace frisson {

/// A direction on one dimension, such as "tenser" or "less pleasant".
struct Goal {
    Dimension dimension = Dimension::Tension;
    bool more = true;
};

/// Estimates how far effects move one sound's scores: by the change in its descriptors and, if it was
/// classified, by the change in what it is heard as. Any thread may use it.
class TreatmentJudge {
public:
    /// `taste` is the library's learnt affect model, and `answers` are those that it was learnt from.
    TreatmentJudge(Taste taste, SoundIndex sound, const Answers& answers);

    /// Returns the change in the score, and the uncertainty of that change.
    [[nodiscard]] Estimate shiftBy(const Treatment& treatment, Dimension dimension) const;

private:
    Taste taste_;
    SoundIndex sound_;
    /// The weight of the classifier's part for each dimension. Answers about treated sounds teach the
    /// descriptors' part all that an effect does, so each of them lowers it.
    std::array<double, dimensionNames.size()> hearingWeights_{};
};

/// Searches for effects that move `file`, which is the judge's sound or a region of it, towards the goal. It
/// starts from the built-in presets and from `ownChains`, whose impulse responses it also tries. It works
/// without the classifier, by descriptors alone. Throws Error and Cancelled.
[[nodiscard]] std::vector<EffectSuggestion>
steer(const std::filesystem::path& file, const TreatmentJudge& judge, const Models& models, Goal goal,
      Seed seed, const std::vector<EffectChain>& ownChains = {}, const Progress& progress = {});

} // namespace frisson
