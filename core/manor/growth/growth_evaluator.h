#pragma once

#include "core/manor/growth/growth_genome.h"
#include "core/manor/quality/layout_score.h"

#include <map>
#include <mutex>

namespace frisson {

/// The evaluation of one GrowthGenome: a candidate house in a search that builds on a designer's map.
struct GenomeScore {
    /// Combines the quality of the building with how close `distance` is to what the brief (search
    /// parameters) asks for.
    double fitness = 0;
    /// The mean difference between the wanted tension curve and the closest that monsters and lights can give
    /// this house. Rooms that the designer locked, and rooms that are entered twice, keep it above 0.
    double error = 0;
    /// Distance from the designer's map, from 0 to 1.
    double distance = 0;
    /// Measures of its layout, such as symmetry.
    Traits traits;
};

/// Returns the constraints that locked and revisited rooms put on the contents (monsters, lights and custom
/// items) along the genome's walk: the rooms entered from the start to the objective, one a step.
[[nodiscard]] WalkConstraints constraintsOf(const GrowthGenome& genome, const GrowthContext& context);

/// Returns the brief's frame (wanted tension curve), resampled if the walk has a different length.
[[nodiscard]] Frame frameFor(const GrowthGenome& genome, const GrowthContext& context);

/// Evaluates the individuals of a search. Thread-safe.
class GrowthEvaluator {
public:
    explicit GrowthEvaluator(const GrowthContext& context) : context_(context) {}

    [[nodiscard]] GenomeScore judge(const GrowthGenome& genome) const;

    /// Returns the distance from the designer's map that the brief asks for, from 0 to 1.
    [[nodiscard]] double wantedDistance() const;

    /// Returns the best ways to place the locked rooms that the walk must pass through, lowest error first.
    /// Each has, for each of those rooms, the step of the walk at which it is entered. Empty if there are no
    /// such rooms, or the brief asks for doors with keys.
    [[nodiscard]] std::vector<std::vector<int>> bestTargetSteps() const;

private:
    /// Computes GenomeScore::error.
    [[nodiscard]] double errorOf(const GrowthGenome& genome) const;

    /// The search's fixed inputs: the brief and the designer's map.
    const GrowthContext& context_;
    /// Caches errors by the locked room and revisit at each step. Most individuals share one of a few
    /// patterns.
    mutable std::map<std::vector<int>, double> errorCache_;
    mutable std::mutex mutex_;
};

} // namespace frisson
