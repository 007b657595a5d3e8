#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/stats/interval.h"
#include "core/stats/series.h"

#include <optional>
#include <span>

/// The pairwise rank correlation (Yannakakis and Hallam, 2011), and participant-level tests of it.
namespace frisson {

/// Counts the pairs of time points over which two signals moved the same way (concordant), and opposite ways
/// (discordant).
struct Concordance {
    int concordant = 0;
    int discordant = 0;
    /// The expected value of lead() for two unrelated signals.
    double chanceLead = 0;

    bool operator==(const Concordance&) const = default;
    Concordance& operator+=(const Concordance& other);

    [[nodiscard]] int pairs() const { return concordant + discordant; }
    [[nodiscard]] int lead() const { return concordant - discordant; }
};

/// Returns a direction for each pair of values, ordered by increasing distance: 1 if the later value is
/// higher by `threshold` or more, -1 if it is that much lower, and otherwise 0. A missing value yields 0.
[[nodiscard]] Series directionsOf(std::span<const double> values, double threshold);

/// Returns the number of pairs among `values` values whose indices are at most `memory` apart.
[[nodiscard]] std::size_t pairsWithin(std::size_t values, std::size_t memory);

/// Compares two signals' directions. `byChance` is the mean direction of the first signal when it is shifted
/// in time. All three spans must have the same length.
[[nodiscard]] Concordance concordanceOf(std::span<const double> first, std::span<const double> byChance,
                                        std::span<const double> second);

/// Returns the p-value of an exact two-sided binomial test against a probability of 0.5.
[[nodiscard]] double binomialP(int successes, int trials);

/// The result of testing whether two signals move together.
struct ConcordanceTest {
    /// The sum over all participants.
    Concordance total;
    /// The number of participants with at least one pair.
    int people = 0;
    /// (concordant - discordant) / pairs, from -1 to 1.
    double coefficient = 0;
    /// The expected coefficient for unrelated signals.
    double chance = 0;
    /// The p-value if all pairs were independent.
    double binomialP = 1;
    /// The coefficient's 95 % jackknife interval over participants. Empty for fewer than three.
    std::optional<Interval> interval = std::nullopt;
    /// The p-value of a permutation test that gives each participant's lead over chance a random sign.
    double permutationP = 1;
    /// The permutation p-value, corrected for its family of tests by Westfall and Young's step-down maximum.
    double correctedP = 1;
};

/// The number of random sign assignments in each permutation test.
constexpr int concordanceResamples = 2000;

/// Runs several tests, each with one Concordance for each of the same participants. `planned` holds the
/// indices of the tests that were specified in advance, which form their own family. Throws Cancelled.
[[nodiscard]] std::vector<ConcordanceTest>
testConcordances(const std::vector<std::vector<Concordance>>& tests, const std::vector<std::size_t>& planned,
                 Seed seed, const Progress& progress = {});

} // namespace frisson
