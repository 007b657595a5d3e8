#include "core/learn/cross_validation.h"

#include "core/base/parallel.h"

namespace frisson {
namespace {

constexpr int foldCount = 5;

std::vector<int> dealIntoFolds(std::size_t items, Seed seed) {
    std::vector<int> folds(items);
    for (std::size_t item = 0; item < items; ++item) {
        folds[item] = static_cast<int>(item % foldCount);
    }
    Random(seed).shuffle(folds);
    return folds;
}

struct Fold {
    std::vector<Features> trainingObjects;
    /// By place in trainingObjects.
    std::vector<Preference> training;
    /// By place in the whole list.
    std::vector<Preference> testing;
};

Fold holdOutPairs(const std::vector<Features>& objects, std::span<const Preference> answers, int number,
                  Seed seed) {
    const std::vector<int> folds = dealIntoFolds(answers.size(), seed);
    Fold fold{objects, {}, {}};
    for (std::size_t answer = 0; answer < answers.size(); ++answer) {
        (folds[answer] == number ? fold.testing : fold.training).push_back(answers[answer]);
    }
    return fold;
}

Fold holdOutObjects(const std::vector<Features>& objects, std::span<const Preference> answers, int number,
                    Seed seed) {
    const std::vector<int> folds = dealIntoFolds(objects.size(), seed);
    Fold fold;
    std::vector<int> places(objects.size());
    for (std::size_t object = 0; object < objects.size(); ++object) {
        if (folds[object] != number) {
            places[object] = static_cast<int>(fold.trainingObjects.size());
            fold.trainingObjects.push_back(objects[object]);
        }
    }
    for (const auto [preferred, other] : answers) {
        if (folds[preferred] == number && folds[other] == number) {
            fold.testing.push_back({preferred, other});
        } else if (folds[preferred] != number && folds[other] != number) {
            fold.training.push_back({places[preferred], places[other]});
        }
    }
    return fold;
}

} // namespace

RankAccuracy crossValidate(const RankLearner& learn, const std::vector<Features>& objects,
                           std::span<const Preference> answers, HeldOut split, int repeats, Seed seed) {
    std::vector<RankAccuracy> results(static_cast<std::size_t>(repeats) * foldCount);
    parallelFor(std::ssize(results), [&](int run) {
        const auto holdOut = split == HeldOut::Pairs ? holdOutPairs : holdOutObjects;
        const Fold fold = holdOut(objects, answers, run % foldCount, deriveSeed(seed, run / foldCount));
        if (fold.training.empty()) {
            return;
        }
        const auto score = learn(fold.trainingObjects, fold.training);
        for (const auto [preferred, other] : fold.testing) {
            const double lead = score(objects[preferred]) - score(objects[other]);
            results[run].correct += (lead > 0 ? 0.5 : 0) + (lead >= 0 ? 0.5 : 0);
            ++results[run].tested;
        }
    });
    RankAccuracy total;
    for (const RankAccuracy& result : results) {
        total.correct += result.correct;
        total.tested += result.tested;
    }
    return total;
}

} // namespace frisson
