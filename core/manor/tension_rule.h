#pragma once

#include <span>
#include <vector>

namespace frisson {

/// What a room holds that changes tension.
struct Contents {
    bool monster = false;
    bool light = false;

    bool operator==(const Contents&) const = default;
};

/// How tension changes from one room to the next, starting from 0.
struct TensionRule {
    /// Added by a room with a monster.
    double monster = 1;
    /// Taken by a room without one.
    double decay = 0.5;
    /// Taken further by a light.
    double light = 0.2;

    bool operator==(const TensionRule&) const = default;
    /// Never below 0, and rounded to six decimals so that long paths gather no error.
    [[nodiscard]] double next(double tension, Contents contents) const;
    [[nodiscard]] std::vector<double> curve(std::span<const Contents> path) const;
};

/// To search with a rule, its numbers must be multiples of this, from 0 to 3. That keeps the exact search
/// small.
constexpr double ruleStep = 0.05;

/// The nearest rule that can be searched with.
[[nodiscard]] TensionRule searchableRule(const TensionRule& rule);
/// Throws Error for any other.
void checkSearchableRule(const TensionRule& rule);

} // namespace frisson
