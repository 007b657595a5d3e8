#pragma once

#include "core/learn/lab/rank_network.h"

namespace frisson {

/// The models that can learn a ranking from pairwise preferences: a Gaussian process, a RankSVM with a linear
/// or an RBF kernel, and a neural network.
enum class RankerKind { GaussianProcess, LinearSvm, RbfSvm, Network };

inline constexpr NameTable<RankerKind, 4> rankerNames{{{"gp", RankerKind::GaussianProcess},
                                                       {"svm-linear", RankerKind::LinearSvm},
                                                       {"svm-rbf", RankerKind::RbfSvm},
                                                       {"ann", RankerKind::Network}}};

struct RankerSettings {
    RankerKind kind = RankerKind::GaussianProcess;
    /// The cost C of both RankSVMs.
    double cost = 0.3;
    /// The gamma of the RBF kernel.
    double gamma = 1;
    NetworkSettings network = {};
};

/// Returns a learner with no prior knowledge: a function that trains on objects (the items to rank) and
/// preferences between them, and returns a scoring function. It standardises the features over its training
/// objects, and divides them by the square root of the feature count, so that one setting suits both few and
/// many features.
[[nodiscard]] RankLearner makeLearner(const RankerSettings& settings, Seed seed,
                                      const Progress& progress = {});

} // namespace frisson
