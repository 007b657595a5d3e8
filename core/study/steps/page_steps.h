#pragma once

#include "core/study/design/questionnaire.h"
#include "core/study/steps/step.h"

namespace frisson {

/// The steps of a study that show the participant a single page. In every step here, label() and
/// explanation() describe its kind to the researcher, write() and read() store it as JSON, texts() are what
/// participants read, and faultIn() says why it cannot run, or is empty if it can. The trait `canFollow` lets
/// a step belong to the trial before it.

/// Asks for consent. Nothing is stored of a participant before they give it.
struct ConsentStep final : StepKind<ConsentStep> {
    /// Each has a box that must be ticked.
    std::vector<std::string> statements;
    /// Whether the step's text is Markdown.
    bool isFormatted = true;

    bool operator==(const ConsentStep&) const = default;
    [[nodiscard]] std::string_view kindName() const override { return "consent"; }
    [[nodiscard]] std::string label() const override;
    [[nodiscard]] std::string explanation() const override;
    void write(nlohmann::json& step) const override;
    void read(const JsonField& step) override;
    [[nodiscard]] std::vector<std::string*> texts() override;
    [[nodiscard]] std::optional<std::string> faultIn(const Protocol& protocol,
                                                     std::size_t index) const override;
};

/// A page to read.
struct InstructionsStep final : StepKind<InstructionsStep> {
    bool operator==(const InstructionsStep&) const = default;
    [[nodiscard]] std::string_view kindName() const override { return "instructions"; }
    [[nodiscard]] std::string label() const override;
    [[nodiscard]] std::string explanation() const override;
    [[nodiscard]] StepTraits traits() const override { return {.canFollow = true}; }
    [[nodiscard]] std::optional<std::string> faultIn(const Protocol& protocol,
                                                     std::size_t index) const override;
};

/// A page of questions.
struct QuestionnaireStep final : StepKind<QuestionnaireStep> {
    std::vector<SurveyQuestion> questions;

    bool operator==(const QuestionnaireStep&) const = default;
    [[nodiscard]] std::string_view kindName() const override { return "questionnaire"; }
    [[nodiscard]] std::string label() const override;
    [[nodiscard]] std::string explanation() const override;
    /// Returns the question's text if there is only one, for the list of steps.
    [[nodiscard]] std::string detail(std::span<const Stimulus> stimuli) const override;
    [[nodiscard]] StepTraits traits() const override { return {.canFollow = true}; }
    void write(nlohmann::json& step) const override;
    void read(const JsonField& step) override;
    [[nodiscard]] std::vector<std::string*> texts() override;
    [[nodiscard]] std::optional<std::string> faultIn(const Protocol& protocol,
                                                     std::size_t index) const override;
};

/// A pause of at least some length.
struct BreakStep final : StepKind<BreakStep> {
    std::chrono::seconds length{30};

    bool operator==(const BreakStep&) const = default;
    [[nodiscard]] std::string_view kindName() const override { return "break"; }
    [[nodiscard]] std::string label() const override;
    [[nodiscard]] std::string explanation() const override;
    /// Returns the length of the pause, for the list of steps.
    [[nodiscard]] std::string detail(std::span<const Stimulus> stimuli) const override;
    [[nodiscard]] StepTraits traits() const override { return {.canFollow = true}; }
    void write(nlohmann::json& step) const override;
    void read(const JsonField& step) override;
    [[nodiscard]] std::chrono::seconds minimumLength() const override { return length; }
};

/// A time of rest, during which the sensors record.
struct BaselineStep final : StepKind<BaselineStep> {
    std::chrono::seconds length{30};

    bool operator==(const BaselineStep&) const = default;
    [[nodiscard]] std::string_view kindName() const override { return "baseline"; }
    [[nodiscard]] std::string label() const override;
    [[nodiscard]] std::string explanation() const override;
    /// Returns the length of the rest, for the list of steps.
    [[nodiscard]] std::string detail(std::span<const Stimulus> stimuli) const override;
    [[nodiscard]] StepTraits traits() const override { return {.canFollow = true}; }
    void write(nlohmann::json& step) const override;
    void read(const JsonField& step) override;
    [[nodiscard]] std::chrono::seconds minimumLength() const override { return length; }
};

} // namespace frisson
