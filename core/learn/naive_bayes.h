#pragma once

#include "core/learn/preference.h"

#include <span>

namespace frisson {

/// An example of one of two classes.
struct Labelled {
    Features features;
    bool positive = false;
    double weight = 1;
};

/// What is believed of each class before any example, with the weight of so many examples.
struct BayesPrior {
    /// Empty for no such belief.
    Features mean = {};
    Features variance = {};
    double weight = 0;
};

/// Gaussian naive Bayes over weighted examples. Each class counts one more than its weight, after Laplace.
class NaiveBayes {
public:
    struct Bell {
        double mean = 0;
        double variance = 1;
    };

    /// Without a prior there must be an example of each class.
    explicit NaiveBayes(std::span<const Labelled> examples, const BayesPrior& prior = {});

    /// Of being positive. Any thread.
    [[nodiscard]] double logOdds(std::span<const double> features) const;
    /// For each feature.
    [[nodiscard]] const std::vector<Bell>& bells(bool positive) const { return bells_[positive ? 1 : 0]; }

private:
    std::array<std::vector<Bell>, 2> bells_;
    /// All that does not depend on the features.
    double constant_ = 0;
};

} // namespace frisson
