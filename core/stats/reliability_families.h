#pragma once

#include "core/stats/reliability.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

/// Computes measures of inter-rater agreement in families: groups that are computed together because they
/// share sums.
namespace frisson {

/// The results of one family.
struct MeasureFamily {
    std::vector<Measure> measures;
    /// The numbers of raters and time points that the measures are based on.
    int raters = 0;
    int moments = 0;
    /// Why none of the measures can be computed, or empty if they can.
    std::string obstacle = {};
    /// The message for a measure whose value is undefined.
    std::string whyUndefined = {};
    /// The value of each of `measures`.
    std::vector<double> values = {};
    /// The 95 % confidence interval of each of `measures`, or empty where it cannot be estimated.
    std::vector<std::optional<Interval>> intervals = {};
    /// The value of `measures[0]` that is expected of independent raters. Empty if that is 0.
    std::optional<double> chance = std::nullopt;
};

/// Computes signed differential agreement and Fleiss's kappa, which compare the directions in which the
/// ratings move. The series may have gaps.
[[nodiscard]] MeasureFamily directionFamily(std::span<const Series* const> raters);
/// Computes Krippendorff's alpha. The series may have gaps.
[[nodiscard]] MeasureFamily krippendorffFamily(std::span<const Series* const> raters, Seed seed);
/// Computes the within-group agreement r_WG. The series may have gaps. `bounds` are the ends of the rating
/// scale, if any.
[[nodiscard]] MeasureFamily withinGroupFamily(std::span<const Series* const> raters,
                                              std::optional<Interval> bounds, Seed seed);

/// Computes Cronbach's alpha, the intraclass correlations and the concordance correlation. `table` has one
/// series for each rater, without gaps.
[[nodiscard]] MeasureFamily varianceFamily(const std::vector<Series>& table, Seed seed);
/// Computes the mean Pearson or Spearman correlation, as `measure` says, over all pairs of raters. `table`
/// must have no gaps.
[[nodiscard]] MeasureFamily correlationFamily(const std::vector<Series>& table, Measure measure, Seed seed);

} // namespace frisson
