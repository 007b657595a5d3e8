#pragma once

#include "core/learn/preference.h"

#include <span>
#include <vector>

namespace frisson {

/// The variances of the three parts of a score, over standardised features.
struct PreferenceKernel {
    /// A straight trend in the features.
    double linear = 0;
    /// Likeness to other objects, which fades over `reach`.
    double smooth = 0;
    double reach = 1;
    /// What the features do not explain. Only an object that is all but the same shares it.
    double own = 0;
};

/// Gaussian-process preference learning (Chu and Ghahramani, 2005), with a logistic likelihood and Laplace's
/// approximation. Scores are measured from the mean of the objects that it was fitted to.
class PreferenceGp {
public:
    /// All that a fitted model consists of.
    struct Parameters {
        PreferenceKernel kernel;
        Features centre;
        Features scale;
        std::vector<Features> objects;
        /// One for each object.
        std::vector<double> weights;
        /// How much the answers shrink the prior's variance: a square matrix over the objects.
        std::vector<std::vector<double>> shrinkage;
    };

    explicit PreferenceGp(Parameters parameters);

    /// With the kernel, from a grid, under which the answers are most likely.
    [[nodiscard]] static PreferenceGp fit(const std::vector<Features>& objects,
                                          std::span<const Preference> answers);
    [[nodiscard]] static PreferenceGp fit(const std::vector<Features>& objects,
                                          std::span<const Preference> answers,
                                          const PreferenceKernel& kernel);

    [[nodiscard]] Estimate predict(const Features& object) const;
    /// How far the score moves when an object is altered. It keeps the own part of what it was.
    [[nodiscard]] double shift(const Features& from, const Features& to) const;
    /// To the nearest object that it was fitted to, as the mean over the standardised features.
    [[nodiscard]] double squaredDistanceToNearest(const Features& object) const;
    [[nodiscard]] const Parameters& parameters() const { return parameters_; }

private:
    Parameters parameters_;
    std::vector<Features> standardised_;
    /// Each object's mean covariance with all of them.
    std::vector<double> meanCovariance_;
};

} // namespace frisson
