#pragma once

#include "core/learn/consistency.h"
#include "core/learn/teaching/taught_ranking.h"
#include "core/sound/library/answer.h"
#include "core/sound/library/catalogue.h"
#include "core/sound/library/corrections.h"
#include "core/sound/library/labelling.h"

namespace frisson {

/// The training progress on one dimension (tension, arousal or valence). An answer is a rater's comparison of
/// two sounds.
struct TrainingStatus {
    /// The number of answers that are used.
    int answers = 0;
    /// The number of answers that are unused because one of their sounds is not in the library.
    int waiting = 0;
    /// The expected fraction of pairs of dissimilar sounds that are ranked correctly.
    double settledness = 0.5;
    /// How far the answers contradict each other.
    Consistency consistency;
};

/// Returns the answers on one dimension whose sounds are in the catalogue, as comparisons of catalogue
/// indices.
[[nodiscard]] TrainingSet trainingSetOf(const Catalogue& catalogue, const Answers& answers,
                                        Dimension dimension);

/// Returns one rater's answers, or all answers if no rater is given.
[[nodiscard]] Answers answersBy(const Answers& answers, const std::optional<std::string>& rater);

/// The estimated affect of every sound in a catalogue: the stock (built-in) estimate, corrected by answers
/// and by the user's own scores. It is cheap to copy, and threads may share it.
class Taste {
public:
    /// Creates the estimates of an empty library.
    Taste() = default;
    /// Throws Cancelled.
    Taste(std::shared_ptr<const Catalogue> catalogue, const Answers& answers,
          const Corrections& corrections = {}, const Progress& progress = {});

    /// Returns a copy that is trained on exactly these answers. An unchanged dimension is not trained again.
    [[nodiscard]] Taste taught(const Answers& answers, const Corrections& corrections = {},
                               const Progress& progress = {}) const;

    [[nodiscard]] const Catalogue& catalogue() const { return *catalogue_; }
    [[nodiscard]] const std::shared_ptr<const Catalogue>& sharedCatalogue() const { return catalogue_; }
    [[nodiscard]] TrainingStatus trainingStatus(Dimension dimension) const;
    /// Returns the lookup of what each sound is and how a game can use it.
    [[nodiscard]] const Labelling& labelling() const { return *labelling_; }

    /// This and the following accessors require at least one sound in the catalogue.
    [[nodiscard]] double score(SoundIndex sound, Dimension dimension) const {
        return modelOf(dimension).scores[sound];
    }
    /// Returns the score with its uncertainty, which takes some microseconds to compute.
    [[nodiscard]] Estimate estimate(SoundIndex sound, Dimension dimension) const;
    [[nodiscard]] Affect affect(SoundIndex sound) const;
    /// Whether the user has set the score by hand.
    [[nodiscard]] bool hasSetScore(SoundIndex sound, Dimension dimension) const {
        return modelOf(dimension).setScores.contains((*catalogue_)[sound].fingerprint);
    }
    /// Estimates a sound from outside the library, with its stock estimate as the prior.
    [[nodiscard]] Estimate estimateOf(const LibrarySound& sound, Dimension dimension) const;
    /// Returns how far this change to a sound's descriptors (perceptual audio features) is expected to move
    /// its score.
    [[nodiscard]] Estimate shiftBy(SoundIndex sound, const Features& change, Dimension dimension) const;
    /// Returns the Gaussian process that was trained on the answers.
    [[nodiscard]] const TaughtRanking& ranking(Dimension dimension) const {
        return modelOf(dimension).ranking;
    }

private:
    /// What was learnt for one dimension.
    struct DimensionModel {
        /// The answers that it was trained on.
        TrainingSet trainingSet;
        /// The prior estimates that tags and labels have changed.
        std::map<SoundIndex, Estimate> priors;
        /// The scores that the user set by hand.
        SetScores setScores;
        TaughtRanking ranking;
        /// The scores before the user's set scores are applied.
        std::vector<double> learnt = {};
        /// Each sound's final score.
        std::vector<double> scores = {};
        /// Maps a sound that was not judged to its copy in another format that was.
        std::map<SoundIndex, SoundIndex> judgedDuplicates = {};
        TrainingStatus trainingStatus = {};
    };

    [[nodiscard]] const DimensionModel& modelOf(Dimension dimension) const {
        return *models_[static_cast<std::size_t>(dimension)];
    }
    /// Trains again each dimension whose answers or corrections (the user's own scores, tags and labels)
    /// changed.
    void learn(const Answers& answers, const Corrections& corrections, const Progress& progress);
    /// Trains one dimension's model.
    [[nodiscard]] DimensionModel learnt(Dimension dimension, const TrainingSet& trainingSet,
                                        const std::map<SoundIndex, Estimate>& priors,
                                        const Progress& progress) const;
    /// Gives a judged sound's score to its copies in other formats, unless they were judged themselves.
    void shareWithDuplicates(DimensionModel& model) const;

    std::shared_ptr<const Catalogue> catalogue_ = std::make_shared<Catalogue>();
    /// The kernel basis that all dimensions' rankings share. Null for an empty library.
    std::shared_ptr<const RankingBasis> basis_;
    std::shared_ptr<const Labelling> labelling_ = std::make_shared<Labelling>();
    std::array<std::shared_ptr<const DimensionModel>, dimensionNames.size()> models_;
    /// For each dimension, the number of answers that are unused because a sound is not in the library.
    std::array<int, dimensionNames.size()> waitingAnswers_{};
};

/// Reads one rater's answers, or everyone's. This and readTaste() throw Error, also for a rater without
/// answers.
[[nodiscard]] Answers readAnswersBy(const LibraryStore& store, const std::optional<std::string>& rater);
[[nodiscard]] Taste readTaste(const LibraryStore& store, const std::optional<std::string>& rater,
                              const Progress& progress = {});

} // namespace frisson
