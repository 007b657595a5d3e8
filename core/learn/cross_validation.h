#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/learn/preference.h"

#include <functional>
#include <span>

namespace frisson {

/// What cross-validation keeps out of training. An object is an item to rank, and an answer says which of two
/// objects was preferred.
enum class HeldOut {
    /// Training may use other answers about the same objects.
    Pairs,
    /// Neither object of a test pair appears in training.
    Objects
};

/// Returns an object's score from its features. The higher score is preferred.
using Scorer = std::function<double(const Features&)>;

/// Trains on objects and answers about them, and returns a function that scores any object.
using RankLearner = std::function<Scorer(const std::vector<Features>&, std::span<const Preference>)>;

/// The share of pairs that a model orders correctly. Chance level is 0.5.
struct RankAccuracy {
    /// The number of pairs that were ordered correctly. A tie counts as half.
    double correct = 0;
    /// The number of pairs that were tested.
    int tested = 0;

    void add(const RankAccuracy& more) {
        correct += more.correct;
        tested += more.tested;
    }
    [[nodiscard]] double share() const { return tested == 0 ? 0 : correct / tested; }
};

/// The training and test data of one cross-validation fold.
struct Fold {
    /// The objects that appear in the training answers.
    std::vector<Features> objects;
    /// The training answers, with indices into `objects`.
    std::vector<Preference> training;
    /// The test answers, as indices into the full list of answers.
    std::vector<int> testing;
};

/// The settings of a repeated k-fold cross-validation.
struct CrossValidationPlan {
    HeldOut split = HeldOut::Pairs;
    int folds = 5;
    /// Each repeat draws new folds.
    int repeats = 1;
    Seed seed{};

    [[nodiscard]] int runs() const { return folds * repeats; }
};

/// Builds one fold. `run` is repeat * folds + fold.
[[nodiscard]] Fold makeFold(const std::vector<Features>& objects, std::span<const Preference> answers,
                            const CrossValidationPlan& plan, int run);

/// Returns one result for each of the fold's test answers.
[[nodiscard]] std::vector<RankAccuracy> testOn(const Fold& fold, const Scorer& score,
                                               const std::vector<Features>& objects,
                                               std::span<const Preference> answers);

/// Returns the accuracy over all folds. The learner runs on many threads at once.
[[nodiscard]] RankAccuracy crossValidate(const RankLearner& learn, const std::vector<Features>& objects,
                                         std::span<const Preference> answers,
                                         const CrossValidationPlan& plan);

} // namespace frisson
