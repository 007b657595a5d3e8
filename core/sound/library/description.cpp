#include "core/sound/library/description.h"

#include "core/base/parallel.h"
#include "core/sound/recognition/words.h"

#include <numeric>

namespace frisson {
namespace {

/// What a description asks for.
struct Description {
    /// How much each class's score counts. Empty if none is meant.
    std::vector<float> classWeights;
    std::optional<TextEmbedding> embedding;
    AffectEvidence mood;
    bool isOnlyMood = false;
};

/// The cosine of the two as sets of stems.
double stemOverlap(const std::set<std::string>& stems, const Phrase& phrase) {
    const auto shared =
        std::ranges::count_if(phrase.stems, [&](const std::string& stem) { return stems.contains(stem); });
    return static_cast<double>(shared) / std::sqrt(static_cast<double>(stems.size() * phrase.stems.size()));
}

std::vector<float> classWeightsOf(const std::set<std::string>& stems, const std::vector<float>& cosines) {
    constexpr double temperature = 0.08;
    const Vocabulary& vocabulary = Vocabulary::builtIn();
    std::vector<double> closeness(soundClassCount);
    double closestOfAll = 0;
    for (std::size_t index = 0; index < vocabulary.phrases().size(); ++index) {
        const Phrase& phrase = vocabulary.phrases()[index];
        const double overlap = stemOverlap(stems, phrase);
        const double close =
            cosines.empty() ? overlap : std::max<double>(cosines[index], (cosines[index] + overlap) / 2);
        closestOfAll = std::max(closestOfAll, close);
        if (phrase.soundClass) {
            double& best = closeness[static_cast<std::size_t>(*phrase.soundClass)];
            best = std::max(best, close);
        }
    }
    const double closest = std::ranges::max(closeness);
    // "Zombie" is a phrase of its own, and not a poor way to name some class.
    const double strength = linearStep(closest, 0.38, 0.55) * linearStep(closest - closestOfAll, -0.4, -0.15);
    if (strength == 0) {
        return {};
    }
    std::vector<float> weights(closeness.size());
    for (std::size_t index = 0; index < weights.size(); ++index) {
        const bool isVague =
            !vocabulary[static_cast<SoundClass>(index)].isSpecific() && closeness[index] < 0.9;
        weights[index] =
            static_cast<float>(std::exp((closeness[index] - closest) / temperature) * (isVague ? 0.3 : 1));
    }
    const float length = std::sqrt(std::inner_product(weights.begin(), weights.end(), weights.begin(), 0.0F));
    for (float& weight : weights) {
        weight *= static_cast<float>(strength) / length;
    }
    return weights;
}

Description describe(const std::vector<std::string>& words, const TextModel* textModel) {
    Description description;
    std::vector<std::string> content = words;
    std::erase_if(content, isStopWord);
    std::set<std::string> stems;
    std::ranges::transform(content, std::inserter(stems, stems.end()), stemOf);
    std::set<std::string> things = stems;
    for (const Phrase* phrase : Vocabulary::builtIn().phrasesAmong(content)) {
        if (phrase->isMood) {
            description.mood.add({phrase->affect, 1});
            things.erase(phrase->stems.front());
        }
    }
    description.isOnlyMood = description.mood.weight > 0 && things.empty();
    std::vector<float> cosines;
    if (textModel != nullptr && !content.empty()) {
        const TextEmbedding embedding = textModel->encode(joinWords(words));
        cosines = textModel->cosinesOf(embedding);
        // Nonsense lies near some phrase too, but not this near.
        constexpr float misspeltPhrase = 0.7F;
        if (2 * textModel->knownAmong(content).size() >= content.size() ||
            std::ranges::max(cosines) > misspeltPhrase) {
            description.embedding = embedding;
        } else {
            cosines.clear();
        }
    }
    if (!things.empty()) {
        description.classWeights = classWeightsOf(things, cosines);
    }
    return description;
}

double contentFit(const Description& description, const Recognition& heard) {
    float sum = 0;
    for (std::size_t rank = 0; rank < Recognition::keptClasses; ++rank) {
        sum += description.classWeights[static_cast<std::size_t>(heard.classes[rank])] *
               static_cast<float>(heard.roots[rank]);
    }
    return sum / 255 * std::lerp(0.5, 1, linearStep(heard.audibleSeconds, 0.3, 1.5));
}

/// How far the sound goes the mood's way: 1 if it feels just so.
double moodFit(const AffectScores& mood, const Affect& affect) {
    double along = 0;
    double squares = 0;
    for (std::size_t index = 0; index < mood.size(); ++index) {
        along += mood[index] * affect.estimates[index].score;
        squares += mood[index] * mood[index];
    }
    return std::clamp(along / squares, -1.0, 1.0);
}

} // namespace

std::vector<float> fitToDescription(const Taste& taste, const Labelling& labelling,
                                    const std::vector<std::string>& words,
                                    const std::vector<float>& wordShare, const TextModel* textModel) {
    const Description description = describe(words, textModel);
    const Catalogue& catalogue = taste.catalogue();
    const auto fitOf = [&](SoundIndex index) {
        const LibrarySound& sound = catalogue[index];
        const double content =
            sound.recognition && !description.classWeights.empty() && !labelling.hasCorrectedLabel(sound)
                ? contentFit(description, *sound.recognition)
                : 0;
        const double meaning =
            description.embedding
                ? linearStep(description.embedding->cosine(sound.meaning.embedding), 0.3, 0.9)
                : 0;
        const double written = meaning + 0.25 * wordShare[index];
        const double fit = std::max(content, written) + 0.3 * std::min(content, written);
        if (description.mood.weight == 0 || sound.silent) {
            return fit;
        }
        const double mood = moodFit(description.mood.scores, taste.affect(index));
        return description.isOnlyMood ? mood + 0.3 * fit : fit * (1 + 0.5 * mood);
    };
    std::vector<float> fits(catalogue.size());
    constexpr int runLength = 4096;
    parallelFor((catalogue.size() + runLength - 1) / runLength, [&](int run) {
        for (SoundIndex sound = run * runLength; sound < std::min(catalogue.size(), (run + 1) * runLength);
             ++sound) {
            fits[sound] = static_cast<float>(fitOf(sound));
        }
    });
    constexpr float weakFit = 0.25F;
    constexpr float weakShareOfBest = 0.3F;
    const float least = fits.empty() ? 0 : std::max(weakFit, weakShareOfBest * std::ranges::max(fits));
    for (float& fit : fits) {
        fit = fit < least ? 0 : std::tanh(fit);
    }
    return fits;
}

} // namespace frisson
