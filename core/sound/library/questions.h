#pragma once

#include "core/sound/library/taste.h"

namespace frisson {

/// A pair of sounds for a rater to compare.
struct Question {
    /// Side A, then side B.
    std::array<AnswerSide, 2> sides;
    /// The playback gain of each side: 1, or the make-up gain of a treated sound (one with effects).
    std::array<float, 2> gains{1, 1};
};

/// Who is to be asked, and about what.
struct QuestionRequest {
    std::string rater;
    /// Whether other raters' answers count for this one.
    bool pooled = true;
    /// What is compared: tension, arousal or valence.
    Dimension dimension = Dimension::Tension;
    /// The sounds to ask about.
    std::vector<SoundIndex> candidates;
    /// The pairs that the rater skipped, by the hashes of their samples.
    std::vector<std::pair<Fingerprint, Fingerprint>> skipped = {};
};

/// Returns the most informative pair, with its sides shuffled. If there are other raters, every fifth pair is
/// one that they have answered, so that agreement can be measured. `answers` are everyone's, and may be newer
/// than `taste`, the scores learnt so far. Empty if fewer than two distinct, audible candidates remain
/// without a score set by hand.
[[nodiscard]] std::optional<Question> chooseQuestion(const Taste& taste, const Answers& answers,
                                                     const QuestionRequest& request, Random& random);

/// Pairs a sound with a treated copy of itself, with the sides shuffled (Lopes, 2017, 6.6). It reads the
/// file. Throws Error.
[[nodiscard]] Question treatedQuestion(const LibrarySound& sound, const EffectChain& effects, Random& random);

/// Calls treatedQuestion() with a random effect.
[[nodiscard]] Question randomTreatedQuestion(const LibrarySound& sound, Random& random);
/// Calls randomTreatedQuestion() with a random candidate. Empty if no candidate is audible.
[[nodiscard]] std::optional<Question>
chooseTreatedQuestion(const Catalogue& catalogue, std::vector<SoundIndex> candidates, Random& random);

} // namespace frisson
