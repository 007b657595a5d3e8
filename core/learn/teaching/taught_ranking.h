#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/learn/scaling.h"

#include <map>
#include <memory>
#include <optional>

namespace frisson {

class RankingBasis;
class RankingPosterior;
struct JointScores;
struct RankingEvidence;

struct BasisOptions {
    /// The objects that landmarks are taken from, in an order that is random and does not depend on their
    /// places. All of them, as they stand, if this is empty.
    std::vector<int> landmarkCandidates;
    /// 0 if objects are alike as their features are.
    int embeddingSize = 0;
    /// Writes an object's embedding over zeros. Objects of one kind should lie within a distance of about 2.
    std::function<void(int object, std::span<float> embedding)> embed;
};

/// Prepares objects, one at least, for any number of rankings.
[[nodiscard]] std::shared_ptr<const RankingBasis> prepareRanking(const ObjectList& objects, Scaling scaling,
                                                                 const BasisOptions& options = {});

/// An object from outside the set.
struct Outsider {
    Features features;
    double guess = 0;
    /// The object that it is an altered copy of, and whose embedding and own term it shares.
    std::optional<int> original = std::nullopt;
    /// Empty if it has none.
    std::vector<float> embedding = {};

    bool operator==(const Outsider&) const = default;
};

struct Lesson {
    /// By places in the set. The places after its end are those of `copies`.
    std::vector<Comparison> comparisons;
    /// Each has an original.
    std::vector<Outsider> copies = {};

    bool operator==(const Lesson&) const = default;
};

/// How often each pair has been asked, by its lower and its higher place.
using AskedPairs = std::map<std::pair<int, int>, int>;

/// A Gaussian process over a fixed set of objects, which starts from first guesses and learns from answers,
/// ties among them. It is a cheap value: learning gives a new one, and any thread may read one.
class TaughtRanking {
public:
    /// One guess for each object.
    TaughtRanking(std::shared_ptr<const RankingBasis> basis, std::vector<double> guesses);

    /// From all the answers. It also learns how far to trust guesses and features, and how sure the rater is.
    /// The result depends on the lesson alone.
    [[nodiscard]] TaughtRanking taught(const Lesson& lesson, const Progress& progress = {}) const;
    /// Keeps those trusts as they are, which is several times as fast, and enough to choose a question.
    [[nodiscard]] TaughtRanking updated(const Lesson& lesson) const;

    /// Of every object. For a very large set, scores() is far quicker.
    [[nodiscard]] std::vector<Estimate> estimates() const;
    [[nodiscard]] std::vector<double> scores() const;
    [[nodiscard]] double uncertaintyOf(int object) const;
    /// The uncertainty that an object has before any answer.
    [[nodiscard]] double priorUncertaintyOf(int object) const;
    [[nodiscard]] double priorUncertaintyOf(const Outsider& outsider) const;
    [[nodiscard]] Estimate estimateOf(const Outsider& outsider) const;
    /// From one copy of an object to another.
    [[nodiscard]] Estimate shiftBetween(const Outsider& from, const Outsider& to) const;

    /// The share of all pairs that are expected to stand in the right order: a half if nothing is known.
    /// With embeddings, a pair counts less the more alike its objects are, as their order hardly matters.
    [[nodiscard]] double settledness() const;

    /// The pair of `candidates`, two at least, that will teach it most. Of very many, a sample is weighed.
    /// A pair that has been asked must promise more to be asked again.
    [[nodiscard]] std::pair<int, int> nextPair(std::vector<int> candidates, const AskedPairs& asked,
                                               Random& random) const;

private:
    /// Notes which objects have own terms, too.
    [[nodiscard]] RankingEvidence gather(const Lesson& lesson);
    [[nodiscard]] JointScores jointOf(const std::vector<int>& objects) const;

    std::shared_ptr<const RankingBasis> basis_;
    std::shared_ptr<const std::vector<double>> guesses_;
    double meanGuess_ = 0;
    /// Of the objects that answers name.
    std::map<int, int> ownTerms_;
    std::shared_ptr<const RankingPosterior> posterior_;
};

} // namespace frisson
