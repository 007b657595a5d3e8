#pragma once

#include "core/study/steps/clip_steps.h"

namespace frisson {

/// Has the participant rate a screen recording of their own play, from any game. label() and explanation()
/// describe the kind of step to the researcher, write() and read() store it as JSON, and texts() are what
/// participants read.
struct OwnVideoStep final : StepKind<OwnVideoStep> {
    static constexpr int maxVideoNumber = 99;
    /// The placeholder for the clip to rate, until the participant's screen recording is in the study.
    static constexpr StimulusId notThereYet{};

    /// Which of their recordings, from 1.
    int videoNumber = 1;
    Scale scale = tensionScale();

    bool operator==(const OwnVideoStep&) const = default;
    [[nodiscard]] std::string_view kindName() const override { return "rate-own"; }
    [[nodiscard]] std::string label() const override;
    [[nodiscard]] std::string explanation() const override;
    /// Returns the recording's number and the rated dimension, for the list of steps.
    [[nodiscard]] std::string detail(std::span<const Stimulus> stimuli) const override;
    [[nodiscard]] StepTraits traits() const override { return {.canBeBalanced = true, .resumes = true}; }
    void write(nlohmann::json& step) const override;
    void read(const JsonField& step) override;
    [[nodiscard]] std::vector<std::string*> texts() override { return textsOfScale(scale); }
    /// Returns why the step at `index` cannot run, or nothing if it can.
    [[nodiscard]] std::optional<std::string> faultIn(const Protocol& protocol,
                                                     std::size_t index) const override;
    /// Marks the step as a trial. It names no clip, as each participant has another.
    [[nodiscard]] std::optional<TrialStimulus> trialStimulus() const override { return TrialStimulus(); }
    /// Returns the participant's screen recording and the scale to rate it on.
    [[nodiscard]] std::optional<Task> task(const Participant& participant, std::size_t index) const override;
};

} // namespace frisson
