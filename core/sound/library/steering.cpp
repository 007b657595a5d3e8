#include "core/sound/library/steering.h"

#include "core/base/error.h"
#include "core/sound/effects/presets.h"
#include "core/sound/library/stock_affect.h"

namespace frisson {

TreatmentJudge::TreatmentJudge(Taste taste, SoundIndex sound, const Answers& answers)
    : taste_(std::move(taste)), sound_(sound) {
    constexpr double weightOfOwnAnswer = 1;
    constexpr double weightOfOtherAnswer = 0.02;
    hearingWeights_.fill(1);
    for (const Answer& answer : answers) {
        for (const AnswerSide& side : answer.sides) {
            if (!side.effects.empty()) {
                double& weight = hearingWeights_[static_cast<std::size_t>(answer.dimension)];
                const bool isOwn = side.sound == taste_.catalogue()[sound].fingerprint;
                weight = 1 / (1 / weight + (isOwn ? weightOfOwnAnswer : weightOfOtherAnswer));
            }
        }
    }
}

Estimate TreatmentJudge::shiftBy(const Treatment& treatment, Dimension dimension) const {
    const Estimate described = taste_.shiftBy(sound_, treatment.change, dimension);
    if (treatment.hearings.empty()) {
        return described;
    }
    // Both sides get the treated descriptors, so that only the classification differs, and level gains
    // nothing.
    LibrarySound copy = taste_.catalogue()[sound_];
    std::ranges::transform(treatment.change, copy.descriptors, copy.descriptors.begin(), std::plus{});
    copy.descriptorScores = AffectModel::stock().scores(copy.descriptors);
    const auto heardAs = [&](const Recognition& recognition) {
        copy.recognition = recognition;
        copy.stock = stockAffectOf(copy);
        return taste_.estimateOf(copy, dimension);
    };
    double shift = 0;
    double variance = 0;
    const auto count = static_cast<double>(treatment.hearings.size());
    for (const auto& [plain, treated] : treatment.hearings) {
        const Estimate before = heardAs(plain);
        const Estimate after = heardAs(treated);
        // The errors of the two scores are taken to be as correlated as the two sounds are alike.
        const double likeness = std::clamp<double>(plain.embedding.cosine(treated.embedding), 0, 1);
        shift += (after.score - before.score) / count;
        variance += (std::pow(after.uncertainty - before.uncertainty, 2) +
                     2 * (1 - likeness) * before.uncertainty * after.uncertainty) /
                    count;
    }
    const double weight = hearingWeights_[static_cast<std::size_t>(dimension)];
    return {described.score + weight * shift,
            std::hypot(described.uncertainty, std::sqrt(weight * variance))};
}

std::vector<EffectSuggestion> steer(const std::filesystem::path& file, const TreatmentJudge& judge,
                                    const Models& models, Goal goal, Seed seed,
                                    const std::vector<EffectChain>& ownChains, const Progress& progress) {
    const TreatmentEvaluator bench(file, models.classifier());
    if (bench.isSilent()) {
        throw Error(file, tr("is silent, and no effect can change that"));
    }
    std::vector<EffectChain> starts = ownChains;
    std::ranges::transform(builtInEffectPresets(), std::back_inserter(starts), &EffectPreset::chain);
    const auto merit = [&](const Treatment& treatment) {
        return (goal.more ? 1 : -1) * judge.shiftBy(treatment, goal.dimension).score;
    };
    return searchEffects(bench, merit, seed, starts, progress);
}

} // namespace frisson
