#pragma once

#include "core/learn/lab/feature_selection.h"
#include "core/learn/lab/preference_data.h"
#include "core/learn/lab/rankers.h"
#include "core/stats/interval.h"

namespace frisson {

constexpr int maxFolds = 100;
constexpr int maxRepeats = 100;

/// The settings for cross-validating a ranking model. It learns from answers, each of which says which of two
/// objects (such as sounds) was preferred.
struct Experiment {
    /// The kind of model and its hyperparameters.
    RankerSettings ranker = {};
    /// The kind of sequential feature selection, if any.
    FeatureSearch search = FeatureSearch::None;
    /// The folds, the repeats, and whether pairs or whole objects are held out.
    CrossValidationPlan folding = {};
};

/// Returns enough repeats for a stable accuracy, or 1 with feature selection, which takes a thousand times as
/// long.
[[nodiscard]] constexpr int defaultRepeats(FeatureSearch search) {
    return search == FeatureSearch::None ? 5 : 1;
}

struct FoldResult {
    RankAccuracy accuracy;
    /// The indices of the selected features. Empty without feature selection.
    Columns selected;
};

struct Evaluation {
    /// The share of the held-out pairs that were ordered as the answer was, over all folds.
    double accuracy = 0;
    /// The 95 % confidence interval. Repeats do not narrow it, as they bring no new answers.
    Interval interval;
    /// The accuracy of always choosing the side that won more often (Lopes, 2017, 6.3), or 0.5 if sides are
    /// unknown.
    double baseline = 0.5;
    /// The number of answers that are not ties.
    int pairsUsed = 0;
    /// The number of pairs that were ever tested. With objects held out, both must fall into the same fold.
    int pairsTested = 0;
    /// The number of answers that preferred neither object over the other, which are not used.
    int tiesLeftOut = 0;
    std::vector<FoldResult> folds;
};

/// Runs a cross-validation. Scaling and feature selection see only each fold's training data, and selection
/// uses three inner folds of the same kind. Throws Error if no pair can be tested, and Cancelled.
[[nodiscard]] Evaluation evaluate(const PreferenceData& data, const Experiment& experiment,
                                  const Progress& progress = {});

/// Returns each object's score from a model trained on all the answers.
[[nodiscard]] std::vector<double> fittedScores(const PreferenceData& data, const Experiment& experiment,
                                               const Progress& progress = {});

/// Returns the settings and the results as JSON. `objects` is the word for the objects, such as "sounds".
[[nodiscard]] std::string formatEvaluation(const Evaluation& evaluation, const Experiment& experiment,
                                           const PreferenceData& data, std::string_view objects);

} // namespace frisson
