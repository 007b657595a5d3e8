#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/learn/scaling.h"

#include <map>
#include <memory>
#include <optional>

namespace frisson {

/// The explicit feature map that approximates the kernel, with a row for each object (an item to rank, such
/// as a sound).
class RankingBasis;
/// The fitted distribution of the model's coefficients.
class RankingPosterior;
/// The posterior means and covariance of some objects' scores.
struct JointScores;
/// The answers and the rows of the objects in them, as the posterior is fitted to them.
struct RankingEvidence;

/// Options for the basis: the explicit feature map that approximates the kernel of a TaughtRanking.
struct BasisOptions {
    /// The objects that landmarks (the kernel's reference points) are taken from, in a random order that does
    /// not depend on their indices. If it is empty, all objects are used in index order.
    std::vector<int> landmarkCandidates;
    /// The length of an embedding (a second vector for each object, used only to measure similarity), or 0 to
    /// measure similarity by the features.
    int embeddingSize = 0;
    /// Writes an object's embedding into a zeroed span. Objects of one kind should lie within a distance of
    /// about 2.
    std::function<void(int object, std::span<float> embedding)> embed;
};

/// Builds the basis of at least one object, which any number of rankings can share.
[[nodiscard]] std::shared_ptr<const RankingBasis> prepareRanking(const ObjectList& objects, Scaling scaling,
                                                                 const BasisOptions& options = {});

/// An object from outside the set that is ranked.
struct ExternalItem {
    Features features;
    /// Its initial score, before any answer.
    double guess = 0;
    /// The index of the object that it is an altered copy of, and whose embedding and own term (the residual
    /// that features do not explain) it shares. Empty if it is not a copy.
    std::optional<int> original = std::nullopt;
    /// Empty if it has none.
    std::vector<float> embedding = {};

    bool operator==(const ExternalItem&) const = default;
};

struct TrainingSet {
    /// The answers, by object index. Indices past the end of the set refer to `copies`.
    std::vector<Comparison> comparisons;
    /// Altered copies of objects, such as sounds with effects applied. Each must have its `original` set.
    std::vector<ExternalItem> copies = {};

    bool operator==(const TrainingSet&) const = default;
};

/// How often each pair has been asked, keyed by its lower and its higher index.
using AskedPairs = std::map<std::pair<int, int>, int>;

/// A Gaussian process over a fixed set of objects, which starts from initial guesses and learns from answers
/// to pairwise comparisons, including ties. It is immutable and cheap to copy: training returns a new one,
/// and any thread may read one.
class TaughtRanking {
public:
    /// `guesses` holds an initial score for each object.
    TaughtRanking(std::shared_ptr<const RankingBasis> basis, std::vector<double> guesses);

    /// Returns a ranking trained on all the answers. It also fits the prior variances, which decide how far
    /// guesses and features are trusted. The result does not depend on earlier training.
    [[nodiscard]] TaughtRanking taught(const TrainingSet& trainingSet, const Progress& progress = {}) const;
    /// Like taught(), but keeps the prior variances. That is several times as fast, and enough to choose a
    /// question.
    [[nodiscard]] TaughtRanking updated(const TrainingSet& trainingSet) const;

    /// Returns every object's score and uncertainty. For a very large set, scores() is far quicker.
    [[nodiscard]] std::vector<Estimate> estimates() const;
    [[nodiscard]] std::vector<double> scores() const;
    [[nodiscard]] double uncertaintyOf(int object) const;
    /// Returns an object's uncertainty before any answer.
    [[nodiscard]] double priorUncertaintyOf(int object) const;
    [[nodiscard]] double priorUncertaintyOf(const ExternalItem& external) const;
    [[nodiscard]] Estimate estimateOf(const ExternalItem& external) const;
    /// Returns the change in score from one copy of an object to another.
    [[nodiscard]] Estimate shiftBetween(const ExternalItem& from, const ExternalItem& to) const;

    /// Returns the expected share of pairs that are in the right order, which is 0.5 if nothing is known.
    /// With embeddings, pairs of similar objects count less, as their order hardly matters.
    [[nodiscard]] double settledness() const;

    /// Returns the most informative pair among at least two `candidates`. Of very many, only a sample is
    /// considered. Pairs that have been asked before are penalised.
    [[nodiscard]] std::pair<int, int> nextPair(std::vector<int> candidates, const AskedPairs& asked,
                                               Random& random) const;

private:
    /// Builds the evidence from the answers, and also sets `ownTerms_`.
    [[nodiscard]] RankingEvidence buildEvidence(const TrainingSet& trainingSet);
    /// Returns the posterior means and covariance of these objects' scores.
    [[nodiscard]] JointScores jointOf(const std::vector<int>& objects) const;

    std::shared_ptr<const RankingBasis> basis_;
    std::shared_ptr<const std::vector<double>> guesses_;
    double meanGuess_ = 0;
    /// Maps each object that appears in an answer to the index of its own term.
    std::map<int, int> ownTerms_;
    std::shared_ptr<const RankingPosterior> posterior_;
};

} // namespace frisson
