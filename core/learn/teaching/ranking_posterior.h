#pragma once

#include "core/base/progress.h"
#include "core/learn/preference.h"

#include <Eigen/Cholesky>
#include <Eigen/SparseCholesky>

#include <array>

// Includes Eigen: for the sources of this folder only.

namespace frisson {

/// The prior variances of the parts of a score.
struct RankingPrior {
    /// Of a factor on the first guess.
    double guess = 0.3;
    double linear = 0.25;
    double smooth = 0.25;
    /// What the features do not explain.
    double own = 0.4;
    /// The log odds that a lead of 1 gives.
    double sharpness = 1;
    /// Whether the likelihood is averaged over the posterior. With a sharp likelihood and few answers,
    /// Laplace's approximation alone is too timid.
    bool variational = false;
};

/// The objects that answers name, here called nodes, with score = guess + row * weights + own term.
struct RankingEvidence {
    Eigen::VectorXd guesses;
    /// The column of the first guess, then the linear ones, then the smooth ones.
    Eigen::MatrixXd rows;
    Eigen::Index linearColumns = 0;
    /// Which own term each node has. An altered copy shares its original's.
    std::vector<int> ownTerms;
    int ownCount = 0;
    /// Between nodes.
    std::vector<Comparison> comparisons;
};

/// Laplace's approximation to what answers say of the weights and the own terms. The own terms form a sparse
/// system, as each object has met few others, so the cost grows gently with the answers. Where there are
/// hundreds of them, the scores stay exact but the own terms' errors count as independent, which keeps it
/// linear.
class RankingPosterior {
public:
    enum class Prior { Keep, Learn };

    /// The weights start from `start` if it has the right size, which changes the time but not the result.
    RankingPosterior(const RankingEvidence& evidence, RankingPrior prior, Prior treatment,
                     const Eigen::VectorXd& start, const Eigen::VectorXd& ownStart, const Progress& progress);

    [[nodiscard]] const RankingPrior& prior() const { return prior_; }
    [[nodiscard]] const Eigen::VectorXd& weights() const { return weights_; }
    [[nodiscard]] const Eigen::VectorXd& ownTerms() const { return own_; }
    /// An upper triangle R, with R R' the covariance of the weights.
    [[nodiscard]] const Eigen::MatrixXd& weightSpread() const { return weightSpread_; }
    /// How each own term falls as the weights rise. Taken from an object's row, it leaves what is still open.
    [[nodiscard]] const Eigen::MatrixXd& coupling() const { return coupling_; }
    /// Of each own term, given the weights.
    [[nodiscard]] const Eigen::VectorXd& ownVariances() const { return ownVariances_; }
    /// The same between some of them.
    [[nodiscard]] Eigen::MatrixXd ownCovariance(const std::vector<int>& terms) const;

private:
    class Fit;

    [[nodiscard]] Eigen::VectorXd inverseDiagonal() const;

    RankingPrior prior_;
    Eigen::VectorXd weights_;
    Eigen::VectorXd own_;
    Eigen::VectorXd ownVariances_;
    Eigen::MatrixXd weightSpread_;
    Eigen::MatrixXd coupling_;
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> ownSystem_;
};

} // namespace frisson
