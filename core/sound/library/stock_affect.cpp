#include "core/sound/library/stock_affect.h"

#include "core/sound/affect/descriptors.h"
#include "core/sound/library/labelling.h"

namespace frisson {
namespace {

/// The weight of the prior belief that a sound is neutral.
constexpr double neutralWeight = 0.5;

/// Louder sounds are more arousing, and a little tenser, whatever they are.
AffectScores loudnessEffectOn(const LibrarySound& sound) {
    constexpr double typicalPeak = 0.7;
    constexpr double spread = 0.6;
    const double loudness =
        std::clamp((sound.descriptors[descriptorIndexOf("peak_loudness")] - typicalPeak) / spread, -2.0, 2.0);
    return {0.12 * loudness, 0.3 * loudness, 0};
}

double gaussianOf(double squaredDistance, double reach) {
    return std::exp(-squaredDistance / (2 * reach * reach));
}

} // namespace

Affect stockAffectOf(const LibrarySound& sound, const UserEvidence& user,
                     const AffectModel& descriptorModel) {
    // The descriptor model's zero is the mean of its horror ambiences, which is tenser than neutral.
    constexpr AffectScores horrorMean{0.5, 0, -0.4};
    constexpr double leastUncertainty = 0.3;
    constexpr double uncertaintyOfUnknown = 1;
    if (sound.silent) {
        return {{{{silenceScore, leastUncertainty},
                  {silenceScore, leastUncertainty},
                  {0, uncertaintyOfUnknown}}}};
    }
    const AffectEvidence heard =
        user.label.value_or(sound.recognition ? affectHeardIn(*sound.recognition) : AffectEvidence());
    AffectEvidence written = sound.meaning.affect;
    written.add(user.tags);
    AffectEvidence all{{}, neutralWeight};
    all.add(heard);
    all.add(written);
    const double unknown = neutralWeight / all.weight;

    const double distance =
        descriptorModel.ranker(Dimension::Tension).squaredDistanceToNearest(sound.descriptors);
    const double descriptorShare = unknown * gaussianOf(distance, 0.5);
    // For a sound that the crowd compared, the score fitted to their answers replaces the guess.
    const bool userHasSpoken = user.tags.weight > 0 || user.label;
    const double crowdShare = gaussianOf(distance, 0.15) * (userHasSpoken ? unknown : 1);

    const AffectScores loudness = loudnessEffectOn(sound);
    Affect affect;
    for (std::size_t index = 0; index < affect.estimates.size(); ++index) {
        const double fitted = sound.descriptorScores[index];
        const double guess = all.scores[index] + loudness[index] + descriptorShare * fitted;
        const double gap = heard.scores[index] - written.scores[index];
        const double disagreement = gap * gap * heard.weight * written.weight / (all.weight * all.weight);
        const double uncertainty = std::sqrt(
            std::lerp(leastUncertainty * leastUncertainty, uncertaintyOfUnknown, unknown) + disagreement / 2);
        affect.estimates[index] = {std::lerp(guess, horrorMean[index] + fitted, crowdShare) +
                                       (sound.offsets ? sound.offsets->prior[index] : 0),
                                   std::lerp(uncertainty, leastUncertainty, crowdShare)};
    }
    return affect;
}

void deriveStockValues(LibrarySound& sound) {
    sound.stock = stockAffectOf(sound);
    sound.role = guessRole(sound);
    const std::vector<SoundClass> classes = classesHeardIn(sound);
    sound.label = classes.empty() ? std::nullopt : std::optional(classes.front());
}

} // namespace frisson
