#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"

#include <optional>

namespace frisson {

/// Which pair the rater is asked to compare next: the most informative one (Chosen), or a random one.
enum class PairPolicy { Chosen, Random };

/// The settings of a simulation in which a rater trains a ranking of synthetic objects with normally
/// distributed true scores. The rater perceives each difference with Gaussian noise (Thurstone), which
/// differs from the model's own likelihood.
struct SimulatedTeaching {
    int objects = 100;
    int features = 14;
    /// The share of random pairs on which the rater follows the true order. It must be above 0.5 and below 1.
    double reliability = 0.9;
    /// The share of the true scores' variance that the features explain.
    double explained = 0;
    PairPolicy policy = PairPolicy::Chosen;
    /// The Kendall's tau with the true order at which the simulation stops.
    double goal = 0.9;
    int maxAnswers = 5000;
    /// The objects do not depend on the policy, so that policies can be compared on the same seed.
    Seed seed{};
};

struct TeachingOutcome {
    /// The number of answers needed to reach the goal, or empty if it was not reached. The goal is checked
    /// each time the answers have grown by 3 %.
    std::optional<int> answers;
    /// The final Kendall's tau: its true value, and the model's own estimate.
    double tau = 0;
    double estimatedTau = 0;
    /// The share of the answers that followed the true order.
    double followed = 0;
};

[[nodiscard]] TeachingOutcome simulateTeaching(const SimulatedTeaching& settings,
                                               const Progress& progress = {});

} // namespace frisson
