#pragma once

#include "core/base/random.h"
#include "core/learn/preference_gp.h"

#include <functional>

namespace frisson {

enum class HeldOut {
    /// Other answers about the same objects are learnt from.
    Pairs,
    /// Neither object of a tested pair has been seen.
    Objects
};

/// Learns from objects and answers about them, and gives a function that scores any object.
using RankLearner = std::function<std::function<double(const Features&)>(const std::vector<Features>&,
                                                                         std::span<const Preference>)>;

/// Guessing gets half.
struct RankAccuracy {
    /// A tie counts as half.
    double correct = 0;
    int tested = 0;

    [[nodiscard]] double share() const { return tested == 0 ? 0 : correct / tested; }
};

/// Five-fold cross-validation, repeated with new folds. The learner runs on many threads at once.
[[nodiscard]] RankAccuracy crossValidate(const RankLearner& learn, const std::vector<Features>& objects,
                                         std::span<const Preference> answers, HeldOut split, int repeats,
                                         Seed seed);

} // namespace frisson
