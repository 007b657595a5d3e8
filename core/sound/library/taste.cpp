#include "core/sound/library/taste.h"

#include "core/base/parallel.h"
#include "core/sound/library/library_store.h"
#include "core/sound/library/stock_affect.h"

#include <Eigen/Core>

#include <algorithm>

namespace frisson {
namespace {

ExternalItem treatedCopy(const Catalogue& catalogue, SoundIndex sound, const Features& change,
                         Dimension dimension) {
    Features descriptors = catalogue[sound].descriptors;
    std::ranges::transform(change, descriptors, descriptors.begin(), std::plus{});
    const double guess =
        catalogue[sound].stock[dimension].score +
        AffectModel::stock().ranker(dimension).shift(catalogue[sound].descriptors, descriptors);
    return {std::move(descriptors), guess, catalogue.find(catalogue[sound].fingerprint)};
}

/// Nobody is asked about silence, so answers must not move it among the other sounds.
void putSilenceLast(const Catalogue& catalogue, std::vector<double>& scores) {
    for (const SoundIndex sound : catalogue.silentSounds()) {
        scores[sound] = 0;
    }
    const double lowest = std::min(silenceScore, std::ranges::min(scores) - 0.01);
    for (const SoundIndex sound : catalogue.silentSounds()) {
        scores[sound] = lowest;
    }
}

/// Adds what the library that a sound was collected from knew beyond this one. Scores set by hand stay.
void addResidualOffsets(const Catalogue& catalogue, Dimension dimension, const SetScores& setScores,
                        std::vector<double>& scores) {
    for (SoundIndex index = 0; index < catalogue.size(); ++index) {
        if (const LibrarySound& sound = catalogue[index];
            sound.offsets && !setScores.contains(sound.fingerprint)) {
            scores[index] += sound.offsets->residual[static_cast<std::size_t>(dimension)];
        }
    }
}

/// Training needs fewer embedding components than search does, and its time grows with their number.
constexpr std::size_t soundComponents = 128;
constexpr std::size_t nameComponents = 32;
constexpr std::size_t rankingEmbeddingSize = soundComponents + nameComponents;

/// Adds the second `Size` components to the first, which keeps cosines roughly, and scales the sums.
template <int Size>
void writeFolded(std::span<const std::int8_t> components, float squaredLength, std::span<float> target) {
    Eigen::Array<float, Size, 1> sums;
    for (int index = 0; index < Size; ++index) {
        sums[index] = static_cast<float>(components[index] + components[index + Size]);
    }
    Eigen::Array<float, Size, 1>::Map(target.data()) =
        sums * std::sqrt(squaredLength / (sums.square().sum() + 1));
}

/// Writes the sound's embedding and, with less weight, that of its name.
void writeRankingEmbedding(const LibrarySound& sound, std::span<float> embedding) {
    if (sound.recognition) {
        writeFolded<soundComponents>(sound.recognition->embedding.components, 7,
                                     embedding.first(soundComponents));
    }
    writeFolded<nameComponents>(sound.meaning.embedding.components, 2, embedding.last(nameComponents));
}

std::shared_ptr<const RankingBasis> rankingBasisOf(const Catalogue& catalogue) {
    BasisOptions options{catalogue.distinctSounds(), 0, {}};
    if (2 * catalogue.recognisedCount() > catalogue.size()) {
        options.embeddingSize = rankingEmbeddingSize;
        options.embed = [&](int sound, std::span<float> embedding) {
            writeRankingEmbedding(catalogue[sound], embedding);
        };
    }
    return prepareRanking(catalogue.descriptors(), catalogue.scaling(), options);
}

} // namespace

TrainingSet trainingSetOf(const Catalogue& catalogue, const Answers& answers, Dimension dimension) {
    TrainingSet trainingSet;
    const auto placeOf = [&](SoundIndex sound, const AnswerSide& side) {
        if (side.effects.empty()) {
            return sound;
        }
        trainingSet.copies.push_back(treatedCopy(catalogue, sound, side.change, dimension));
        return catalogue.size() + static_cast<int>(trainingSet.copies.size()) - 1;
    };
    for (const Answer& answer : answers) {
        const auto a = catalogue.find(answer.sides[0].sound);
        const auto b = catalogue.find(answer.sides[1].sound);
        if (answer.dimension == dimension && a && b) {
            const int first = placeOf(*a, answer.sides[0]);
            trainingSet.comparisons.push_back({first, placeOf(*b, answer.sides[1]), answer.verdict});
        }
    }
    return trainingSet;
}

Answers answersBy(const Answers& answers, const std::optional<std::string>& rater) {
    Answers chosen;
    std::ranges::copy_if(answers, std::back_inserter(chosen),
                         [&](const Answer& answer) { return !rater || answer.rater == *rater; });
    return chosen;
}

Taste::Taste(std::shared_ptr<const Catalogue> catalogue, const Answers& answers,
             const Corrections& corrections, const Progress& progress)
    : catalogue_(std::move(catalogue)),
      basis_(catalogue_->size() > 0 ? rankingBasisOf(*catalogue_) : nullptr) {
    learn(answers, corrections, progress);
}

Taste Taste::taught(const Answers& answers, const Corrections& corrections, const Progress& progress) const {
    Taste next = *this;
    next.learn(answers, corrections, progress);
    return next;
}

void Taste::learn(const Answers& answers, const Corrections& corrections, const Progress& progress) {
    labelling_ = std::make_shared<Labelling>(corrections.marks);
    const std::map<SoundIndex, Affect> withTerms = affectWithTerms(*catalogue_, corrections);
    const auto learnDimension = [&](int index) {
        const Dimension dimension = dimensionNames[index].value;
        const TrainingSet trainingSet = trainingSetOf(*catalogue_, answers, dimension);
        waitingAnswers_[index] = static_cast<int>(std::ranges::count(answers, dimension, &Answer::dimension) -
                                                  std::ssize(trainingSet.comparisons));
        std::map<SoundIndex, Estimate> priors;
        for (const auto& [sound, affect] : withTerms) {
            priors.emplace(sound, affect[dimension]);
        }
        const std::shared_ptr<const DimensionModel>& old = models_[index];
        const bool isLearnt = old && old->trainingSet == trainingSet && old->priors == priors;
        if (!basis_ || (isLearnt && old->setScores == corrections.scoresOn(dimension))) {
            return;
        }
        DimensionModel fresh = isLearnt ? *old : learnt(dimension, trainingSet, priors, progress.quiet());
        fresh.setScores = corrections.scoresOn(dimension);
        fresh.scores = fresh.learnt;
        applySetScores(*catalogue_, fresh.setScores, fresh.scores);
        addResidualOffsets(*catalogue_, dimension, fresh.setScores, fresh.scores);
        models_[index] = std::make_shared<DimensionModel>(std::move(fresh));
    };
    parallelFor(std::ssize(models_), learnDimension, progress);
}

Taste::DimensionModel Taste::learnt(Dimension dimension, const TrainingSet& trainingSet,
                                    const std::map<SoundIndex, Estimate>& priors,
                                    const Progress& progress) const {
    std::vector<double> scores(catalogue_->size());
    std::ranges::transform(catalogue_->sounds(), scores.begin(),
                           [&](const LibrarySound& sound) { return sound.stock[dimension].score; });
    for (const auto& [sound, guess] : priors) {
        scores[sound] = guess.score;
    }
    // A treated sound's prior starts from that of its original, so a tag moves both.
    TrainingSet shifted = trainingSet;
    for (ExternalItem& copy : shifted.copies) {
        const SoundIndex original = copy.original.value_or(0);
        copy.guess += scores[original] - (*catalogue_)[original].stock[dimension].score;
    }
    DimensionModel model{trainingSet, priors, {}, TaughtRanking(basis_, scores).taught(shifted, progress)};
    model.learnt = trainingSet.comparisons.empty() ? scores : model.ranking.scores();
    shareWithDuplicates(model);
    if (dimension != Dimension::Valence) {
        putSilenceLast(*catalogue_, model.learnt);
    }
    // Treated sounds are left out, as each would form a separate group with its original.
    std::vector<Comparison> plain = trainingSet.comparisons;
    std::erase_if(plain, [&](const Comparison& pair) {
        return std::max(pair.first, pair.second) >= catalogue_->size();
    });
    model.trainingStatus = {static_cast<int>(trainingSet.comparisons.size()), 0, model.ranking.settledness(),
                            consistencyOf(plain)};
    return model;
}

/// Shares a judged sound's score with its copies in other formats, unless they were judged themselves.
void Taste::shareWithDuplicates(DimensionModel& model) const {
    std::set<SoundIndex> judged;
    for (const Comparison& comparison : model.trainingSet.comparisons) {
        judged.insert({comparison.first, comparison.second});
    }
    judged.erase(judged.lower_bound(catalogue_->size()), judged.end());
    for (const SoundIndex sound : judged) {
        for (const SoundIndex twin : catalogue_->nearDuplicatesOf(sound)) {
            const LibrarySound& original = (*catalogue_)[sound];
            // Two steady noises may have the same descriptors, and yet be heard as rain and as a fan.
            const bool isCopy = catalogue_->similarity((*catalogue_)[twin], original) > 0.9;
            if (!judged.contains(twin) && isCopy &&
                (!model.judgedDuplicates.contains(twin) ||
                 (*catalogue_)[twin].fingerprint == original.fingerprint)) {
                model.judgedDuplicates[twin] = sound;
                model.learnt[twin] = model.learnt[sound];
            }
        }
    }
}

Estimate Taste::estimate(SoundIndex sound, Dimension dimension) const {
    const DimensionModel& taught = modelOf(dimension);
    if (hasSetScore(sound, dimension)) {
        return {taught.scores[sound], 0};
    }
    const auto twin = taught.judgedDuplicates.find(sound);
    const SoundIndex source = twin != taught.judgedDuplicates.end() ? twin->second : sound;
    const auto guess = taught.priors.find(source);
    const Estimate stock =
        guess != taught.priors.end() ? guess->second : (*catalogue_)[source].stock[dimension];
    // The stock uncertainty reflects how well the sound was recognised. It is scaled by the fraction of the
    // ranking's uncertainty that remains after the answers.
    const double left =
        taught.trainingSet.comparisons.empty()
            ? 1
            : taught.ranking.uncertaintyOf(source) / taught.ranking.priorUncertaintyOf(source);
    return {taught.scores[sound], stock.uncertainty * left};
}

TrainingStatus Taste::trainingStatus(Dimension dimension) const {
    const auto index = static_cast<std::size_t>(dimension);
    TrainingStatus trainingStatus = models_[index] ? models_[index]->trainingStatus : TrainingStatus();
    trainingStatus.waiting = waitingAnswers_[index];
    return trainingStatus;
}

Affect Taste::affect(SoundIndex sound) const {
    return {{estimate(sound, Dimension::Tension), estimate(sound, Dimension::Arousal),
             estimate(sound, Dimension::Valence)}};
}

Estimate Taste::estimateOf(const LibrarySound& sound, Dimension dimension) const {
    Estimate estimate = sound.stock[dimension];
    if (!basis_ || sound.silent) {
        return estimate;
    }
    const DimensionModel& taught = modelOf(dimension);
    if (!taught.trainingSet.comparisons.empty()) {
        ExternalItem outsider{sound.descriptors, estimate.score};
        if (sound.recognition) {
            outsider.embedding.resize(rankingEmbeddingSize);
            writeRankingEmbedding(sound, outsider.embedding);
        }
        const Estimate learnt = taught.ranking.estimateOf(outsider);
        estimate = {learnt.score,
                    learnt.uncertainty * estimate.uncertainty / taught.ranking.priorUncertaintyOf(outsider)};
    }
    estimate.score = scoreAfterCorrections(
        *catalogue_, correctedSounds(*catalogue_, taught.setScores, taught.learnt), sound, estimate.score);
    return estimate;
}

Estimate Taste::shiftBy(SoundIndex sound, const Features& change, Dimension dimension) const {
    return ranking(dimension).shiftBetween(treatedCopy(*catalogue_, sound, {}, dimension),
                                           treatedCopy(*catalogue_, sound, change, dimension));
}

Answers readAnswersBy(const LibraryStore& store, const std::optional<std::string>& rater) {
    Answers answers = answersBy(store.answers(), rater);
    if (rater && answers.empty()) {
        throw Error(tr("the library has no answer by %1").with(excerpt(*rater)));
    }
    return answers;
}

Taste readTaste(const LibraryStore& store, const std::optional<std::string>& rater,
                const Progress& progress) {
    return {Catalogue::read(store), readAnswersBy(store, rater), store.corrections(), progress};
}

} // namespace frisson
