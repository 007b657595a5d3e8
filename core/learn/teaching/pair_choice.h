#pragma once

#include <Eigen/Core>

#include <utility>

// This header includes Eigen, so use it only from this folder's source files.

namespace frisson {

/// The joint Gaussian posterior of the scores of some objects (items that are ranked by pairwise comparison).
struct JointScores {
    Eigen::VectorXd means;
    Eigen::MatrixXd covariance;
};

/// Returns the expected share of pairs that the means order correctly, from 0.5 to 1. Each pair is weighted
/// by its entry in the lower triangle of `weights`.
[[nodiscard]] double expectedPairAccuracy(const JointScores& scores, const Eigen::MatrixXd& weights);

/// Returns the pair whose comparison is expected to improve the whole order most. Each pair's gain is
/// multiplied by its entry in `pairWeights`. `sharpness` is the log odds of a preference for a score
/// difference of 1. There must be at least two objects.
[[nodiscard]] std::pair<int, int> mostInformativePair(const JointScores& scores,
                                                      const Eigen::MatrixXd& pairWeights, double sharpness);

} // namespace frisson
