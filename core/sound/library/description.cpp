#include "core/sound/library/description.h"

#include "core/base/parallel.h"
#include "core/sound/library/moment_search.h"
#include "core/sound/recognition/words.h"

#include <numeric>

namespace frisson {
namespace {

/// What a description asks for.
struct Description {
    /// The weight of each class's score. Empty if the description refers to no class.
    std::vector<float> classWeights;
    std::optional<TextEmbedding> embedding;
    /// The embedding of a class's label, if the description clearly refers to that one class.
    std::optional<TextEmbedding> labelEmbedding;
    AffectEvidence mood;
    bool isOnlyMood = false;
};

/// Returns the cosine similarity of the two sets of stems.
double stemOverlap(const std::set<std::string>& stems, const Phrase& phrase) {
    const auto shared =
        std::ranges::count_if(phrase.stems, [&](const std::string& stem) { return stems.contains(stem); });
    return static_cast<double>(shared) / std::sqrt(static_cast<double>(stems.size() * phrase.stems.size()));
}

std::vector<float> classWeightsOf(const std::set<std::string>& stems, const std::vector<float>& cosines) {
    constexpr double temperature = 0.07;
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
    // The threshold is higher for a single word, as any word is fairly close to some other. The strength also
    // falls if a phrase without a class, such as "zombie", is closer than every class.
    const double chance = stems.size() == 1 && !cosines.empty() ? 0.52 : 0.38;
    const double strength =
        linearStep(closest, chance, chance + 0.15) * linearStep(closest - closestOfAll, -0.4, -0.15);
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
        // Nonsense is also close to some phrase, but not as close as a misspelling is.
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
    // A name may use the class's own word: "money" should find "coins".
    const auto best = std::ranges::max_element(description.classWeights);
    if (description.embedding && best != description.classWeights.end() && *best > 0.9F) {
        const auto soundClass = static_cast<SoundClass>(best - description.classWeights.begin());
        description.labelEmbedding = textModel->labelEmbeddingOf(soundClass);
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

/// A corrected label counts as a certain detection of its classes, and a weaker one of their parents and
/// children.
float labelFit(const Description& description, std::string_view label) {
    const Vocabulary& vocabulary = Vocabulary::builtIn();
    float fit = 0;
    for (const Phrase* phrase : vocabulary.phrasesAmong(splitWords(label))) {
        for (std::size_t index = 0; index < description.classWeights.size() && phrase->soundClass; ++index) {
            const auto other = static_cast<SoundClass>(index);
            if (other == phrase->soundClass) {
                fit = std::max(fit, description.classWeights[index]);
            } else if (vocabulary[other].parent == phrase->soundClass ||
                       vocabulary[*phrase->soundClass].parent == other) {
                fit = std::max(fit, 0.7F * description.classWeights[index]);
            }
        }
    }
    return fit;
}

/// Returns how well each sound's classification fits. The classifier misses some sounds of a kind, so sounds
/// that are very similar to its best hits count too.
std::vector<float> contentFits(const Description& description, const Catalogue& catalogue,
                               const Labelling& labelling) {
    constexpr std::size_t maxSeeds = 5;
    constexpr float leastSeedFit = 0.3F;
    std::vector<float> fits(catalogue.size());
    const auto forEachHeard = [&](const auto& body) {
        parallelForChunked(catalogue.size(), [&](int sound) {
            if (const auto& heard = catalogue[sound].recognition;
                heard && !labelling.hasCorrectedLabel(catalogue[sound])) {
                body(fits[sound], *heard);
            }
        });
    };
    if (description.classWeights.empty()) {
        return fits;
    }
    forEachHeard([&](float& fit, const Recognition& heard) {
        fit = static_cast<float>(contentFit(description, heard));
    });

    std::map<std::string_view, float> labelFits;
    std::vector<SoundIndex> seeds;
    for (SoundIndex sound = 0; sound < catalogue.size(); ++sound) {
        if (labelling.hasCorrectedLabel(catalogue[sound])) {
            const auto [known, isNew] = labelFits.try_emplace(labelling.labelOf(catalogue[sound]));
            if (isNew) {
                known->second = labelFit(description, known->first);
            }
            fits[sound] = known->second;
            continue;
        }
        if (fits[sound] >= leastSeedFit) {
            seeds.push_back(sound);
        }
    }
    if (seeds.empty()) {
        return fits;
    }
    const auto count = static_cast<std::ptrdiff_t>(std::min(maxSeeds, seeds.size()));
    std::ranges::partial_sort(seeds, seeds.begin() + count, {},
                              [&](SoundIndex sound) { return std::pair(-fits[sound], sound); });
    std::vector<float> sum(SoundEmbedding().components.size());
    float seedFit = 0;
    for (const SoundIndex seed : std::span(seeds).first(count)) {
        seedFit += fits[seed] / maxSeeds; // One or two hits may be mistakes.
        const SoundEmbedding embedding = catalogue[seed].recognition.value_or(Recognition()).embedding;
        std::ranges::transform(sum, embedding.components, sum.begin(),
                               [&](float old, float part) { return old + fits[seed] * part; });
    }
    const SoundEmbedding typical = SoundEmbedding::of(sum);
    forEachHeard([&](float& fit, const Recognition& heard) {
        // All short hits have similar embeddings.
        const double likeness = linearStep(typical.cosine(heard.embedding), sameKindSimilarity, 0.9) *
                                linearStep(heard.audibleSeconds, 0.2, 1);
        fit = std::max(fit, std::lerp(fit, seedFit, static_cast<float>(0.7 * likeness)));
    });
    return fits;
}

struct MoodFit {
    /// The sound's affect projected onto the mood: 1 if it reaches the mood, and negative if it is opposite.
    double along = 0;
    /// 1 if the sound matches the mood exactly, and 0 if it is no nearer than a neutral sound.
    double nearness = 0;
};

MoodFit moodFit(const AffectScores& mood, const Taste& taste, SoundIndex sound) {
    // Scores are shrunk towards neutral, so few sounds reach the full score of a mood word.
    constexpr double reached = 0.6;
    double along = 0;
    double squares = 0;
    double apart = 0;
    for (std::size_t index = 0; index < mood.size(); ++index) {
        const double wanted = reached * mood[index];
        const double score = taste.score(sound, dimensionNames[index].value);
        along += wanted * score;
        squares += wanted * wanted;
        apart += (score - wanted) * (score - wanted);
    }
    return {std::clamp(along / squares, -1.0, 1.0), std::max(0.0, 1 - std::sqrt(apart / squares))};
}

} // namespace

std::vector<float> classWeightsFor(const std::vector<std::string>& words, const TextModel* textModel) {
    return describe(words, textModel).classWeights;
}

std::vector<float> fitToDescription(const Taste& taste, const Labelling& labelling,
                                    const std::vector<std::string>& words,
                                    const std::vector<float>& wordShare, const TextModel* textModel) {
    const Description description = describe(words, textModel);
    const Catalogue& catalogue = taste.catalogue();
    const std::vector<float> contents = contentFits(description, catalogue, labelling);
    const auto fitOf = [&](SoundIndex index) {
        const LibrarySound& sound = catalogue[index];
        const bool usesMoments = sound.moments && !labelling.hasCorrectedLabel(sound);
        const double content = std::max(
            contents[index], usesMoments ? fitOfMoments(*sound.moments, description.classWeights) : 0);
        const auto nearness = [&](const std::optional<TextEmbedding>& text) {
            return text ? linearStep(text->cosine(sound.meaning.embedding), 0.3, 0.9) : 0;
        };
        double meaning =
            std::max(nearness(description.embedding), 0.7 * nearness(description.labelEmbedding));
        // The text model finds "window" close to "wind", only because they are spelt alike.
        if (meaning > 0 && words.size() == 1 && wordShare[index] == 0 &&
            asciiLowerCase(sound.name()).find(words.front()) != std::string::npos) {
            meaning = 0;
        }
        const double written = meaning + 0.25 * wordShare[index];
        const double fit = std::max(content, written) + 0.3 * std::min(content, written);
        if (description.mood.weight == 0 || sound.silent) {
            return fit;
        }
        const MoodFit mood = moodFit(description.mood.scores, taste, index);
        return description.isOnlyMood ? 0.7 * mood.nearness + fit : fit * (0.7 + 0.7 * mood.along);
    };
    std::vector<float> fits(catalogue.size());
    parallelForChunked(catalogue.size(), [&](int sound) { fits[sound] = static_cast<float>(fitOf(sound)); });
    constexpr float weakFit = 0.25F;
    constexpr float weakShareOfBest = 0.3F;
    const float least = fits.empty() ? 0 : std::max(weakFit, weakShareOfBest * std::ranges::max(fits));
    for (float& fit : fits) {
        fit = fit < least ? 0 : std::tanh(fit);
    }
    return fits;
}

} // namespace frisson
