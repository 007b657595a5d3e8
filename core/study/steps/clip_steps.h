#pragma once

#include "core/study/steps/step.h"

namespace frisson {

/// The steps of a study in which participants rate clips continuously while they watch.

/// Returns a RankTrace (unbounded, relative) scale for tension.
[[nodiscard]] Scale tensionScale();
/// Returns a RankTrace scale for arousal, on which races are rated.
[[nodiscard]] Scale arousalScale();
/// Returns pointers to the texts of a scale that participants read.
[[nodiscard]] std::vector<std::string*> textsOfScale(Scale& scale);
/// Returns why the scale is unusable, as the end of a sentence, or nothing if it is usable.
[[nodiscard]] std::optional<std::string> faultOfScale(const Scale& scale);

/// Rates one clip: as a trial, as practice or as an attention check. label() and explanation() describe the
/// kind of step to the researcher, write() and read() store it as JSON, texts() are what participants read,
/// and faultIn() says why it cannot run, or is empty if it can.
struct RateStep final : StepKind<RateStep> {
    TaskRole role = TaskRole::Rating;
    /// Empty until the researcher has chosen one.
    std::optional<StimulusId> clip;
    Scale scale = tensionScale();

    bool operator==(const RateStep&) const = default;
    [[nodiscard]] std::string_view kindName() const override;
    [[nodiscard]] std::string label() const override;
    [[nodiscard]] std::string explanation() const override;
    /// Returns the clip's name, for the list of steps.
    [[nodiscard]] std::string detail(std::span<const Stimulus> stimuli) const override;
    [[nodiscard]] StepTraits traits() const override {
        return {.canBeBalanced = role == TaskRole::Rating, .resumes = true};
    }
    void write(nlohmann::json& step) const override;
    void read(const JsonField& step) override;
    [[nodiscard]] std::vector<std::string*> texts() override;
    [[nodiscard]] std::optional<std::string> faultIn(const Protocol& protocol,
                                                     std::size_t index) const override;
    /// Returns the clip if this step is a trial, and nothing for practice or a check.
    [[nodiscard]] std::optional<TrialStimulus> trialStimulus() const override;
    /// Returns the clip, the scale and the role of the rating.
    [[nodiscard]] std::optional<Task> task(const Participant& participant, std::size_t index) const override;
};

/// A placeholder that expands to one RateStep for each clip that the study's design assigns to a participant.
/// The steps that follow each trial are repeated with it.
struct TrialsStep final : StepKind<TrialsStep> {
    Scale scale = tensionScale();

    bool operator==(const TrialsStep&) const = default;
    [[nodiscard]] std::string_view kindName() const override { return "trials"; }
    [[nodiscard]] std::string label() const override;
    [[nodiscard]] std::string explanation() const override;
    /// Returns the rated dimension, for the list of steps.
    [[nodiscard]] std::string detail(std::span<const Stimulus> stimuli) const override;
    void write(nlohmann::json& step) const override;
    void read(const JsonField& step) override;
    [[nodiscard]] std::vector<std::string*> texts() override;
    [[nodiscard]] std::optional<std::string> faultIn(const Protocol& protocol,
                                                     std::size_t index) const override;
};

} // namespace frisson
