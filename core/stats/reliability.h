#pragma once

#include "core/base/names.h"
#include "core/base/random.h"
#include "core/stats/series.h"

#include <string>

namespace frisson {

/// The measures of inter-rater agreement between continuous ratings over time.
enum class Measure {
    /// Signed differential agreement (Booth and Narayanan), averaged over all pairs of raters.
    SignedDifferential,
    /// Fleiss's kappa of whether each rater goes up, goes down or stays level.
    FleissKappa,
    /// Krippendorff's alpha for interval data.
    Krippendorff,
    /// Cronbach's alpha, with the raters as items.
    Cronbach,
    /// McGraw and Wong's two-way intraclass correlations. Agreement counts a constant offset between raters
    /// as error, and Consistency does not. Single is for one rater, and Average for the mean of all.
    IccAgreementSingle,
    IccAgreementAverage,
    IccConsistencySingle,
    IccConsistencyAverage,
    /// The Pearson and Spearman correlations are averaged over all pairs of raters.
    Pearson,
    Spearman,
    /// The concordance correlation: Lin's for two raters, and Barnhart's overall form for more.
    Concordance,
    /// r_WG (James, Demaree and Wolf), against a uniform or a triangular null distribution.
    WithinGroupUniform,
    WithinGroupTriangular,
};

inline constexpr NameTable<Measure, 13> measureNames{{{"sda", Measure::SignedDifferential},
                                                      {"fleiss_kappa", Measure::FleissKappa},
                                                      {"krippendorff_alpha", Measure::Krippendorff},
                                                      {"cronbach_alpha", Measure::Cronbach},
                                                      {"icc_a1", Measure::IccAgreementSingle},
                                                      {"icc_ak", Measure::IccAgreementAverage},
                                                      {"icc_c1", Measure::IccConsistencySingle},
                                                      {"icc_ck", Measure::IccConsistencyAverage},
                                                      {"pearson", Measure::Pearson},
                                                      {"spearman", Measure::Spearman},
                                                      {"concordance", Measure::Concordance},
                                                      {"rwg_uniform", Measure::WithinGroupUniform},
                                                      {"rwg_triangular", Measure::WithinGroupTriangular}}};

/// The result of one measure of agreement.
struct AgreementResult {
    Measure measure{};
    /// Empty if the measure is undefined for these ratings.
    std::optional<double> value = std::nullopt;
    /// The 95 % confidence interval, generalising to similar raters and footage. Empty if it cannot be
    /// estimated.
    std::optional<Interval> interval = std::nullopt;
    /// The numbers of raters and time points that it is based on.
    int raters = 0;
    int moments = 0;
    /// Why the value or the interval is absent, as a whole translated sentence.
    std::string why = {};
    /// The value expected of independent raters, if that is not 0.
    std::optional<double> chance = std::nullopt;
};

/// Computes every measure, in enum order, for series of equal length. Signed differential agreement, Fleiss's
/// kappa, Krippendorff's alpha and r_WG use every value. The others need a complete table, so they use the
/// raters with at least 90 % as many values as the most complete one, at the time points that those share.
/// `bounds` are the ends of the scale, if any.
[[nodiscard]] std::vector<AgreementResult> measureAgreement(std::span<const Series* const> raters,
                                                            std::optional<Interval> bounds, Seed seed,
                                                            const Progress& progress = {});

} // namespace frisson
