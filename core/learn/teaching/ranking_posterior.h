#pragma once

#include "core/base/progress.h"
#include "core/learn/preference.h"

#include <Eigen/Cholesky>
#include <Eigen/SparseCholesky>

#include <array>

// This header includes Eigen, so use it only from this folder's source files.

namespace frisson {

/// The prior variances of the parts of an object's score, in a ranking learnt from answers to pairwise
/// comparisons.
struct RankingPrior {
    /// The variance of the coefficient on the initial guess, which is the object's score before any answer.
    double guess = 0.3;
    /// The variances of the linear and the smooth (kernel) function of the features.
    double linear = 0.25;
    double smooth = 0.25;
    /// The variance of each object's own term, which is what the features do not explain.
    double own = 0.4;
    /// The log odds for a score difference of 1.
    double sharpness = 1;
    /// Whether the likelihood is averaged over the posterior. With a sharp likelihood and few answers,
    /// Laplace's approximation alone is too conservative.
    bool variational = false;
};

/// The objects (the items to rank) that appear in answers, here called nodes, with score = guess + row *
/// weights + own term.
struct RankingEvidence {
    /// Each node's initial guess, minus the mean guess of all objects.
    Eigen::VectorXd guesses;
    /// One row for each node: the initial guess, then the linear columns, then the smooth ones.
    Eigen::MatrixXd rows;
    /// The number of linear columns in `rows`.
    Eigen::Index linearColumns = 0;
    /// The index of each node's own term. An altered copy of an object, such as a sound with effects applied,
    /// shares its original's.
    std::vector<int> ownTerms;
    /// The number of distinct own terms.
    int ownCount = 0;
    /// The answers, with node indices.
    std::vector<Comparison> comparisons;
};

/// Laplace's approximation to the posterior of the weights and the own terms (per-object residuals). The own
/// terms form a sparse system, as each object is compared with few others, so the cost grows slowly with the
/// answers. With hundreds of own terms, the scores stay exact but those terms' errors are treated as
/// independent, which keeps the cost linear.
class RankingPosterior {
public:
    /// Whether the prior variances are kept as given, or fitted to the answers.
    enum class Prior { Keep, Learn };

    /// `start` and `ownStart` are a warm start for the weights and the own terms, used if their sizes fit.
    /// They change the time but not the result.
    RankingPosterior(const RankingEvidence& evidence, RankingPrior prior, Prior treatment,
                     const Eigen::VectorXd& start, const Eigen::VectorXd& ownStart, const Progress& progress);

    [[nodiscard]] const RankingPrior& prior() const { return prior_; }
    /// Returns the posterior mean of the weights, one for each column of RankingEvidence::rows.
    [[nodiscard]] const Eigen::VectorXd& weights() const { return weights_; }
    /// Returns the posterior mean of each own term.
    [[nodiscard]] const Eigen::VectorXd& ownTerms() const { return own_; }
    /// Returns an upper triangular R such that R R' is the covariance of the weights.
    [[nodiscard]] const Eigen::MatrixXd& weightCovarianceFactor() const { return weightCovarianceFactor_; }
    /// Returns how much each own term falls as each weight rises. Subtracting that from an object's row
    /// leaves the part that is still uncertain.
    [[nodiscard]] const Eigen::MatrixXd& coupling() const { return coupling_; }
    /// Returns the variance of each own term, conditional on the weights.
    [[nodiscard]] const Eigen::VectorXd& ownVariances() const { return ownVariances_; }
    /// Returns the covariance of the given own terms, conditional on the weights.
    [[nodiscard]] Eigen::MatrixXd ownCovariance(const std::vector<int>& terms) const;

private:
    /// The working state of the optimisation that the constructor runs.
    class Fit;

    /// Returns the diagonal of the inverse of `ownSystem_`.
    [[nodiscard]] Eigen::VectorXd inverseDiagonal() const;

    RankingPrior prior_;
    Eigen::VectorXd weights_;
    Eigen::VectorXd own_;
    Eigen::VectorXd ownVariances_;
    Eigen::MatrixXd weightCovarianceFactor_;
    Eigen::MatrixXd coupling_;
    /// The factorised precision matrix of the own terms.
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> ownSystem_;
};

} // namespace frisson
