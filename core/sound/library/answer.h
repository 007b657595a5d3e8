#pragma once

#include "core/sound/effects/effect.h"
#include "core/sound/library/library_sound.h"

namespace frisson {

/// The id of an answer (a rater's comparison of two sounds). It is random, so that the answers of a whole
/// team can be merged any number of times.
enum class AnswerId : std::uint64_t {};

[[nodiscard]] AnswerId newAnswerId();

/// One of the two sounds that a rater compares, either plain or treated (with effects applied).
struct AnswerSide {
    /// The hash of its samples.
    Fingerprint sound{};
    /// The file's name when it was heard.
    std::string name = {};
    EffectChain effects = {};
    /// What the effects add to the sound's descriptors (perceptual audio features). Empty without effects.
    Features change = {};

    bool operator==(const AnswerSide&) const = default;
};

/// How long and how often the rater listened to one side.
struct ListeningRecord {
    Seconds time{};
    int plays = 0;

    bool operator==(const ListeningRecord&) const = default;
};

/// A rater's comparison of two sounds, with a log of the interaction (Lopes, 2017, 6.1.3).
struct Answer {
    AnswerId id{};
    std::string rater = {};
    /// What was compared: tension, arousal or valence.
    Dimension dimension{};
    /// Side A, then side B.
    std::array<AnswerSide, 2> sides = {};
    /// Which side has more of it: the first, the second, both or neither.
    Verdict verdict{};
    /// When the answer was given, in UTC, such as 2017-03-31T12:00:00Z.
    std::string time = {};
    /// How long the rater took to answer.
    Seconds taken{};
    /// The number of mouse clicks and key presses.
    int clicks = 0;
    /// For side A, then side B.
    std::array<ListeningRecord, 2> listeningRecords = {};
    /// Earlier verdicts that the rater withdrew.
    std::vector<Verdict> earlier = {};

    bool operator==(const Answer&) const = default;
};

using Answers = std::vector<Answer>;

/// Returns the current time in the format of Answer::time.
[[nodiscard]] std::string timeNow();

/// Returns `answers` without those whose ids are in `unwanted`.
[[nodiscard]] Answers withoutAnswers(Answers answers, const Answers& unwanted);

/// Returns the distinct rater names, sorted.
[[nodiscard]] std::vector<std::string> ratersOf(const Answers& answers);

/// These functions convert to and from the space-separated text that the library and exported answers store.
/// The parsers throw Error.
[[nodiscard]] std::string formatVerdicts(const std::vector<Verdict>& verdicts);
[[nodiscard]] std::vector<Verdict> parseVerdicts(std::string_view text);
[[nodiscard]] std::string formatChange(const Features& change);
/// Sets a side's effects and descriptor change. Both texts or neither must be given.
void parseTreatment(std::string_view effects, std::string_view change, AnswerSide& side);

} // namespace frisson
