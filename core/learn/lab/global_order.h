#pragma once

#include "core/learn/lab/preference_data.h"
#include "core/stats/correlation.h"

namespace frisson {

/// An item, such as a sound, with its record in pairwise comparisons.
struct RankedObject {
    std::string name;
    /// (wins - losses) / (wins + losses), from -1 to 1.
    double preference = 0;
    /// The number of its wins and losses.
    int comparisons = 0;
    /// Its index among the objects of the data that was ranked.
    int object = 0;
};

/// Ranks the objects by preference, highest first (Lopes, 2017, 6.4). Ties, and objects that only tied, are
/// left out.
[[nodiscard]] std::vector<RankedObject> globalOrder(const PreferenceData& data);

/// Returns Kendall's tau over the objects that are in both orders. Empty if one of the orders gives them all
/// the same preference.
[[nodiscard]] std::optional<Correlation> correlateOrders(const std::vector<RankedObject>& first,
                                                         const std::vector<RankedObject>& second);

/// Returns Kendall's tau between the order and `values`, which is indexed by RankedObject::object. Empty if
/// the preferences or the values are all equal.
[[nodiscard]] std::optional<Correlation> correlateOrder(const std::vector<RankedObject>& order,
                                                        std::span<const double> values);

/// Formats the order as CSV. `nameColumn` is the heading of the names. `scores` is empty, or holds model
/// scores indexed by RankedObject::object.
[[nodiscard]] std::string formatOrder(const std::vector<RankedObject>& order, const std::string& nameColumn,
                                      std::span<const double> scores = {});

} // namespace frisson
