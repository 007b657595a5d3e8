#pragma once

#include <Eigen/Core>

#include <utility>

// Includes Eigen: for the sources of this folder only.

namespace frisson {

/// What is believed of the scores of some objects, jointly.
struct JointScores {
    Eigen::VectorXd means;
    Eigen::MatrixXd covariance;
};

/// The share of their pairs that the means are expected to put in the right order: from a half to 1. Each
/// pair counts with its entry in the lower triangle of `weights`.
[[nodiscard]] double expectedOrderliness(const JointScores& scores, const Eigen::MatrixXd& weights);

/// The pair whose answer is expected to do most for the order of all of them. Each pair's gain is multiplied
/// by its `welcome`. `sharpness` is the likelihood's. There must be two objects at least.
[[nodiscard]] std::pair<int, int> mostTellingPair(const JointScores& scores, const Eigen::MatrixXd& welcome,
                                                  double sharpness);

} // namespace frisson
