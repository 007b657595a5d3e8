#pragma once

#include "core/learn/preference.h"

#include <span>
#include <vector>

namespace frisson {

/// The variances of the three parts of a score, over standardised features.
struct PreferenceKernel {
    /// The variance of a linear trend in the features.
    double linear = 0;
    /// The variance of an RBF kernel with the length scale `reach`.
    double smooth = 0;
    double reach = 1;
    /// The variance that the features do not explain. Only nearly identical objects share this term.
    double own = 0;
};

/// Gaussian-process preference learning (Chu and Ghahramani, 2005), with a logistic likelihood and Laplace's
/// approximation. Scores are measured from the mean of the objects that it was fitted to.
class PreferenceGp {
public:
    /// The complete state of a fitted model.
    struct Parameters {
        PreferenceKernel kernel;
        /// Each feature is standardised as (value - centre) / scale.
        Features centre;
        Features scale;
        /// The features of the training objects (the items that were compared).
        std::vector<Features> objects;
        /// Each training object's coefficient in the posterior mean, parallel to `objects`.
        std::vector<double> weights;
        /// How much the answers shrink the prior's variance: a square matrix over the objects.
        std::vector<std::vector<double>> shrinkage;
    };

    explicit PreferenceGp(Parameters parameters);

    /// Fits a model with the kernel, from a grid, that maximises the marginal likelihood.
    [[nodiscard]] static PreferenceGp fit(const std::vector<Features>& objects,
                                          std::span<const Preference> answers);
    [[nodiscard]] static PreferenceGp fit(const std::vector<Features>& objects,
                                          std::span<const Preference> answers,
                                          const PreferenceKernel& kernel);

    /// Returns the posterior mean and standard deviation of the object's score.
    [[nodiscard]] Estimate predict(const Features& object) const;
    /// Returns the change in score when an object is altered. The kernel's `own` term is held constant.
    [[nodiscard]] double shift(const Features& from, const Features& to) const;
    /// Returns the mean squared difference in standardised features from the nearest training object.
    [[nodiscard]] double squaredDistanceToNearest(const Features& object) const;
    [[nodiscard]] const Parameters& parameters() const { return parameters_; }

private:
    Parameters parameters_;
    /// The standardised features of the training objects.
    std::vector<Features> standardised_;
    /// Each training object's mean covariance with all training objects.
    std::vector<double> meanCovariance_;
};

} // namespace frisson
