#pragma once

#include "core/campaign/playthrough.h"
#include "core/play/run_setup.h"
#include "core/study/steps/clip_steps.h"
#include "core/study/steps/step.h"

namespace frisson {

/// The study steps in which participants play manors (generated haunted-house levels). A run is one recorded
/// playthrough of a level, and a campaign is a sequence of levels. In every step here, label() and
/// explanation() describe its kind to the researcher, write() and read() store it as JSON, texts() are what
/// participants read, faultIn() says why it cannot run or is empty if it can, and checkFiles() throws Error
/// if one of its files() cannot be used.

/// The name of the experimental factor that varies which room sounds a run has.
constexpr std::string_view soundFactorName = "sound";

/// What is played, and how.
struct RunSettings {
    /// The file of a level or a campaign.
    std::filesystem::path file;
    /// Which room sounds play. Ranked means the level's own, which were chosen to suit each room's tension.
    SoundCondition condition = SoundCondition::Ranked;
    /// 0 for no limit.
    std::chrono::seconds timeLimit = std::chrono::minutes(4);

    bool operator==(const RunSettings&) const = default;
};

/// Plays one run of a level.
struct PlayStep final : StepKind<PlayStep> {
    RunSettings run;

    bool operator==(const PlayStep&) const = default;
    [[nodiscard]] std::string_view kindName() const override { return "play"; }
    [[nodiscard]] std::string label() const override;
    [[nodiscard]] std::string explanation() const override;
    /// Names the sound condition, for the list of steps.
    [[nodiscard]] std::string detail(std::span<const Stimulus> stimuli) const override;
    [[nodiscard]] StepTraits traits() const override { return {.canBeBalanced = true, .hasSound = true}; }
    void write(nlohmann::json& step) const override;
    void read(const JsonField& step) override;
    [[nodiscard]] std::vector<std::filesystem::path*> files() override { return {&run.file}; }
    [[nodiscard]] std::optional<std::string> faultIn(const Protocol& protocol,
                                                     std::size_t index) const override;
    void checkFiles(const std::filesystem::path& studyFolder) const override;
    /// Returns what this trial presents: the level, in its sound condition.
    [[nodiscard]] std::optional<TrialStimulus> trialStimulus() const override;
    /// Returns the files in which the attempt's run is recorded.
    [[nodiscard]] std::vector<std::filesystem::path> filesOf(const StepAttempt& attempt) const override;
};

/// Has the participant rate the video of their last run, continuously over time.
struct AnnotateStep final : StepKind<AnnotateStep> {
    Scale scale = tensionScale();

    bool operator==(const AnnotateStep&) const = default;
    [[nodiscard]] std::string_view kindName() const override { return "annotate"; }
    [[nodiscard]] std::string label() const override;
    [[nodiscard]] std::string explanation() const override;
    /// Returns the rated dimension, for the list of steps.
    [[nodiscard]] std::string detail(std::span<const Stimulus> stimuli) const override;
    [[nodiscard]] StepTraits traits() const override { return {.canFollow = true, .resumes = true}; }
    void write(nlohmann::json& step) const override;
    void read(const JsonField& step) override;
    [[nodiscard]] std::vector<std::string*> texts() override;
    [[nodiscard]] std::optional<std::string> faultIn(const Protocol& protocol,
                                                     std::size_t index) const override;
    /// Returns the run's video and the scale to rate it on.
    [[nodiscard]] std::optional<Task> task(const Participant& participant, std::size_t index) const override;
};

/// Plays the levels of a campaign.
struct CampaignStep final : StepKind<CampaignStep> {
    RunSettings run;

    bool operator==(const CampaignStep&) const = default;
    [[nodiscard]] std::string_view kindName() const override { return "campaign"; }
    [[nodiscard]] std::string label() const override;
    [[nodiscard]] std::string explanation() const override;
    [[nodiscard]] StepTraits traits() const override { return {.resumes = true, .hasSound = true}; }
    void write(nlohmann::json& step) const override;
    void read(const JsonField& step) override;
    [[nodiscard]] std::vector<std::filesystem::path*> files() override { return {&run.file}; }
    [[nodiscard]] std::optional<std::string> faultIn(const Protocol& protocol,
                                                     std::size_t index) const override;
    void checkFiles(const std::filesystem::path& studyFolder) const override;
    /// Returns the files in which the runs of the attempt's finished levels are recorded.
    [[nodiscard]] std::vector<std::filesystem::path> filesOf(const StepAttempt& attempt) const override;
};

/// Returns the settings of a PlayStep or a CampaignStep, and null for any other step.
[[nodiscard]] const RunSettings* runSettingsOf(const Step& step);
[[nodiscard]] RunSettings* runSettingsOf(Step& step);

/// Returns the index of the last PlayStep before this step, if there is one.
[[nodiscard]] std::optional<std::size_t> runBefore(std::span<const Step> steps, std::size_t step);

/// Returns the levels that an attempt at a CampaignStep has finished. Throws Error.
[[nodiscard]] Playthrough playthroughOf(const StepAttempt& attempt);

/// Returns the translated name of a sound condition.
[[nodiscard]] std::string conditionLabel(SoundCondition condition);
/// Returns the video of a run, as a stimulus.
[[nodiscard]] Stimulus videoOfRun(const StepAttempt& play, SoundCondition condition, MediaTime duration);
} // namespace frisson
