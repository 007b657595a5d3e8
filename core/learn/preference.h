#pragma once

#include "core/base/names.h"

#include <vector>

namespace frisson {

/// The feature vector of an object, which is any item to rank, such as a sound.
using Features = std::vector<double>;

/// The answer to one pairwise comparison, as the indices of two objects.
struct Preference {
    int preferred = 0;
    int other = 0;

    bool operator==(const Preference&) const = default;
};

/// The four possible answers to a pairwise question, such as "Which is tenser?": the object shown first, the
/// one shown second, both equally, or neither (Lopes, 2017, 6.1.3).
enum class Verdict { First, Second, Both, Neither };

inline constexpr NameTable<Verdict, 4> verdictNames{
    {{"a", Verdict::First}, {"b", Verdict::Second}, {"both", Verdict::Both}, {"neither", Verdict::Neither}}};

[[nodiscard]] constexpr bool isTie(Verdict verdict) {
    return verdict == Verdict::Both || verdict == Verdict::Neither;
}

/// An answer that may be a tie, with its two objects in the order in which they were shown.
struct Comparison {
    int first = 0;
    int second = 0;
    Verdict verdict = Verdict::First;

    bool operator==(const Comparison&) const = default;

    /// Returns the winner and the loser. The answer must not be a tie.
    [[nodiscard]] Preference preference() const {
        return verdict == Verdict::First ? Preference{first, second} : Preference{second, first};
    }
};

/// A score on a logistic scale: an object that scores 1 more is preferred 73 % of the time.
struct Estimate {
    double score = 0;
    /// One standard deviation, in the same unit.
    double uncertainty = 0;

    bool operator==(const Estimate&) const = default;
};

} // namespace frisson
