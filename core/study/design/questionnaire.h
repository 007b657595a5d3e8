#pragma once

#include "core/base/names.h"
#include "core/stats/interval.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace frisson {

/// Choice takes exactly one of the listed answers, and MultipleChoice any number of them. Number and Text are
/// typed in.
enum class QuestionType { Likert, Slider, Number, Choice, MultipleChoice, Text };

inline constexpr NameTable<QuestionType, 6> questionTypeNames{
    {{"likert", QuestionType::Likert},
     {"slider", QuestionType::Slider},
     {"number", QuestionType::Number},
     {"choice", QuestionType::Choice},
     {"multiple-choice", QuestionType::MultipleChoice},
     {"text", QuestionType::Text}}};

constexpr int maxLikertPoints = 11;
/// The largest magnitude of a numeric answer.
constexpr double largestAnswer = 1e9;
constexpr std::size_t maxAnswerBytes = 20000;

struct SurveyQuestion {
    std::string text;
    /// The answers to choose from. A Likert item has labels for its two ends or for every point, and a slider
    /// for its two ends.
    std::vector<std::string> choices = {};
    QuestionType type = choices.empty() ? QuestionType::Text : QuestionType::Choice;
    /// The lowest and highest answer to a Likert item, a slider or a number.
    Interval range{1, 7};
    bool isRequired = false;
    /// Whether a high answer means less of what the scale measures.
    bool isReversed = false;
    /// The name of the scale (a score over several questions) whose score it counts towards, if any.
    std::string scale = {};

    bool operator==(const SurveyQuestion&) const = default;
    [[nodiscard]] bool hasRange() const { return type <= QuestionType::Number; }
    [[nodiscard]] bool hasChoices() const {
        return type == QuestionType::Choice || type == QuestionType::MultipleChoice;
    }
    /// Whether an answer is a single number, and so can be part of a scale.
    [[nodiscard]] bool isScored() const { return type <= QuestionType::Choice; }
};

/// A participant's answer to the question with this text.
struct Response {
    std::string question;
    /// A number with a decimal point, the chosen answers with a line for each, or free text. Empty if they
    /// chose not to say.
    std::string answer;

    bool operator==(const Response&) const = default;
};

/// Returns the type's translated name.
[[nodiscard]] std::string questionTypeLabel(QuestionType type);
/// Returns a question with no text, and with the type's usual range and end labels.
[[nodiscard]] SurveyQuestion defaultQuestion(QuestionType type);

/// Returns the label of a point of a Likert item or of an end of a slider, or an empty string.
[[nodiscard]] std::string labelOfPoint(const SurveyQuestion& question, double point);
/// Returns whether two questions are Likert items with the same points and labels, which make a grid.
[[nodiscard]] bool shareAGrid(const SurveyQuestion& first, const SurveyQuestion& second);

/// Returns the end of a sentence that says why these questions cannot be asked, if they cannot.
[[nodiscard]] std::optional<std::string> faultOfQuestions(std::span<const SurveyQuestion> questions);
/// Returns a sentence for the participant, if the answer is missing but required or is not one that is
/// offered.
[[nodiscard]] std::optional<std::string> faultOfAnswer(const SurveyQuestion& question,
                                                       const std::string& answer);

/// Returns the answer's number, or a single choice's position from 1. Empty for any other answer.
[[nodiscard]] std::optional<double> codeOfAnswer(const SurveyQuestion& question, const std::string& answer);
/// Like codeOfAnswer(), but mirrored within its range if the item is reversed.
[[nodiscard]] std::optional<double> scoreOfAnswer(const SurveyQuestion& question, const std::string& answer);
/// Returns whether a multiple-choice answer includes this choice.
[[nodiscard]] bool isAmongChosen(const std::string& choice, const std::string& answer);

struct ScaleScore {
    std::string scale;
    /// The mean of the items that were answered. Empty unless more than half of them were.
    std::optional<double> score;
};

/// Returns the answer to a question, or an empty string.
[[nodiscard]] std::string answerTo(const SurveyQuestion& question, std::span<const Response> responses);
[[nodiscard]] std::vector<ScaleScore> scaleScoresOf(std::span<const SurveyQuestion> questions,
                                                    std::span<const Response> responses);

} // namespace frisson
