#pragma once

#include "core/base/random.h"
#include "core/learn/naive_bayes.h"

#include <functional>

/// Classifiers of two classes. Each needs one example at least, and gives the chance of the positive class.
namespace frisson {

using Classifier = std::function<double(const Features&)>;

/// Twelve hidden units, trained by backpropagation. An example is shown in proportion to its weight.
[[nodiscard]] Classifier trainNetwork(std::span<const Labelled> examples, Seed seed);

/// IB1: the class of the nearest, with each feature scaled to its range. Weights have no say.
[[nodiscard]] Classifier trainNearestNeighbour(std::span<const Labelled> examples);

/// As C4.5 grows it, with no pruning: each feature's cut is that of most information, and of those that give
/// at least the mean, the one with the highest gain ratio is taken. Each side keeps a weight of
/// `leastWeight`.
[[nodiscard]] Classifier trainDecisionTree(std::span<const Labelled> examples, double leastWeight = 2);

/// The mean of 40 whole trees, each on a bootstrap sample, with log2(features) + 1 drawn for each cut.
[[nodiscard]] Classifier trainRandomForest(std::span<const Labelled> examples, Seed seed);

} // namespace frisson
