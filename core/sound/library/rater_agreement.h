#pragma once

#include "core/sound/library/taste.h"
#include "core/stats/correlation.h"

namespace frisson {

/// How well two raters agree in their pairwise comparisons of sounds on one dimension, such as tension.
struct RaterAgreement {
    std::array<std::string, 2> raters;
    Dimension dimension{};
    /// The number of pairs that both have answered. Each rater's latest answer counts.
    int sharedPairs = 0;
    /// The number of shared pairs on which both chose the same sound, or both a tie.
    int agreed = 0;
    /// Cohen's kappa over the shared pairs. Empty if it is undefined, as when chance agreement is 1.
    std::optional<double> kappa = std::nullopt;
    /// Kendall's tau between their rankings of the sounds that both have judged. The rankings are learnt
    /// without the built-in model's prior, which would make any two raters seem to agree. Empty for fewer
    /// than three such sounds, or if either ranking is constant.
    std::optional<Correlation> orders = std::nullopt;
};

/// Returns the agreement of every two raters, on each dimension on which they have judged a sound in common.
/// Throws Cancelled.
[[nodiscard]] std::vector<RaterAgreement> agreementOf(const Catalogue& catalogue, const Answers& answers,
                                                      const Progress& progress = {});

} // namespace frisson
