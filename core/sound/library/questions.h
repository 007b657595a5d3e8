#pragma once

#include "core/sound/library/taste.h"

namespace frisson {

struct Question {
    /// A, then B.
    std::array<AnswerSide, 2> sides;
    /// For each side: 1, or what brings a treated sound back to its own loudness.
    std::array<float, 2> gains{1, 1};
};

struct QuestionRequest {
    std::string rater;
    /// Whether other raters' answers count for this one.
    bool pooled = true;
    Dimension dimension = Dimension::Tension;
    /// The sounds to ask about.
    std::vector<SoundIndex> candidates;
    /// Pairs that the rater passed over.
    std::vector<std::pair<Fingerprint, Fingerprint>> skipped = {};
};

/// The pair that will teach most, on shuffled sides. Where there are other raters, every fifth is one that
/// they have answered, so that agreement can be measured. `answers` are everyone's, and may be newer than the
/// taste. Empty if fewer than two candidates can be heard and told apart, and have no set score.
[[nodiscard]] std::optional<Question> chooseQuestion(const Taste& taste, const Answers& answers,
                                                     const QuestionRequest& request, Random& random);

/// A sound against its treated self (thesis, 6.6), on shuffled sides. It reads the file. Throws Error.
[[nodiscard]] Question treatedQuestion(const LibrarySound& sound, const EffectChain& effects, Random& random);

/// The same with an effect drawn at random.
[[nodiscard]] Question randomTreatedQuestion(const LibrarySound& sound, Random& random);
/// And with a candidate drawn at random. Empty if no candidate can be heard.
[[nodiscard]] std::optional<Question>
chooseTreatedQuestion(const Catalogue& catalogue, std::vector<SoundIndex> candidates, Random& random);

} // namespace frisson
