#include "core/sound/library/questions.h"

#include "core/base/error.h"
#include "core/base/number.h"
#include "core/sound/effects/effect_search.h"

#include <algorithm>

namespace frisson {
namespace {

using SoundPair = std::pair<SoundIndex, SoundIndex>;

AnswerSide plainStimulus(const LibrarySound& sound) {
    return {sound.fingerprint, std::string(sound.name())};
}

Question onShuffledSides(Question question, Random& random) {
    if (random.chance(0.5)) {
        std::swap(question.sides[0], question.sides[1]);
        std::swap(question.gains[0], question.gains[1]);
    }
    return question;
}

/// Returns the first file of each distinct, non-silent candidate, in ascending order.
std::vector<SoundIndex> askable(const Catalogue& catalogue, const std::vector<SoundIndex>& candidates) {
    std::vector<bool> wanted(catalogue.size());
    for (const SoundIndex sound : candidates) {
        wanted[catalogue.firstWithSameSound(sound)] = true;
    }
    std::vector<SoundIndex> sounds;
    for (SoundIndex sound = 0; sound < catalogue.size(); ++sound) {
        if (wanted[sound] && !catalogue[sound].silent) {
            sounds.push_back(sound);
        }
    }
    return sounds;
}

std::optional<SoundPair> pairOf(const Catalogue& catalogue, Fingerprint a, Fingerprint b) {
    const auto first = catalogue.find(a);
    const auto second = catalogue.find(b);
    return first && second && a != b ? std::optional<SoundPair>(std::minmax(*first, *second)) : std::nullopt;
}

} // namespace

std::optional<Question> chooseQuestion(const Taste& taste, const Answers& answers,
                                       const QuestionRequest& request, Random& random) {
    constexpr int sharedEvery = 5;
    constexpr int skipWeight = 1000;
    const Catalogue& catalogue = taste.catalogue();
    std::vector<SoundIndex> sounds = askable(catalogue, request.candidates);
    std::erase_if(sounds, [&](SoundIndex sound) { return taste.hasSetScore(sound, request.dimension); });
    if (sounds.size() < 2) {
        return std::nullopt;
    }
    AskedPairs asked;
    for (const auto& [a, b] : request.skipped) {
        if (const auto pair = pairOf(catalogue, a, b)) {
            asked[*pair] += skipWeight;
        }
    }
    std::vector<SoundPair> ofOthers;
    int own = 0;
    for (const Answer& answer : answers) {
        const auto pair = pairOf(catalogue, answer.sides[0].sound, answer.sides[1].sound);
        if (pair && answer.dimension == request.dimension && answer.rater == request.rater) {
            ++asked[*pair];
            ++own;
        } else if (pair && answer.dimension == request.dimension) {
            ofOthers.push_back(*pair);
        }
    }
    std::erase_if(ofOthers, [&](SoundPair pair) {
        return asked.contains(pair) || !std::ranges::binary_search(sounds, pair.first) ||
               !std::ranges::binary_search(sounds, pair.second);
    });
    const auto mostInformative = [&] {
        const TrainingSet lesson = trainingSetOf(
            catalogue, answersBy(answers, request.pooled ? std::nullopt : std::optional(request.rater)),
            request.dimension);
        return taste.ranking(request.dimension).updated(lesson).nextPair(sounds, asked, random);
    };
    const auto [a, b] =
        (own + 1) % sharedEvery == 0 && !ofOthers.empty() ? random.pick(ofOthers) : mostInformative();
    return onShuffledSides({{plainStimulus(catalogue[a]), plainStimulus(catalogue[b])}}, random);
}

Question treatedQuestion(const LibrarySound& sound, const EffectChain& effects, Random& random) {
    const Treatment treatment = TreatmentEvaluator(sound.path).measure(effects);
    AnswerSide treated = plainStimulus(sound);
    // Round-trip through the stored text, so that the ranking is the same after a restart.
    parseTreatment(formatChain(effects), formatChange(treatment.change), treated);
    return onShuffledSides({{plainStimulus(sound), treated}, {1, treatment.gain}}, random);
}

Question randomTreatedQuestion(const LibrarySound& sound, Random& random) {
    constexpr int attempts = 8;
    // A filter may leave only noise, which then needs so much gain that it is no longer the same sound.
    for (int attempt = 1;; ++attempt) {
        const EffectKind kind = randomEffectKind(random);
        Question question = treatedQuestion(sound, {randomEffect(kind, random)}, random);
        if (attempt == attempts || std::ranges::max(question.gains) <= gainOfDecibels(20)) {
            return question;
        }
    }
}

std::optional<Question> chooseTreatedQuestion(const Catalogue& catalogue, std::vector<SoundIndex> candidates,
                                              Random& random) {
    candidates = askable(catalogue, candidates);
    return candidates.empty()
               ? std::nullopt
               : std::optional(randomTreatedQuestion(catalogue[random.pick(candidates)], random));
}

} // namespace frisson
