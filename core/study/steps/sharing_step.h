#pragma once

#include "core/sharing/session.h"
#include "core/study/steps/step.h"

namespace frisson {

/// A study step that plays the sharing game, in which the player tries to keep two groups equally happy.
/// label() and explanation() describe the kind of step to the researcher, and write() and read() store it as
/// JSON.
struct SharingStep final : StepKind<SharingStep> {
    /// The file with the game's levels and settings. Empty for the default.
    std::filesystem::path design;
    /// Whether the levels are adaptive or random. If empty, the two are counterbalanced at enrolment.
    std::optional<sharing::Condition> condition;

    bool operator==(const SharingStep&) const = default;
    [[nodiscard]] std::string_view kindName() const override { return "share"; }
    [[nodiscard]] std::string label() const override;
    [[nodiscard]] std::string explanation() const override;
    /// Names the condition, for the list of steps.
    [[nodiscard]] std::string detail(std::span<const Stimulus> stimuli) const override;
    [[nodiscard]] StepTraits traits() const override { return {.resumes = true}; }
    void write(nlohmann::json& step) const override;
    void read(const JsonField& step) override;
    [[nodiscard]] std::vector<std::filesystem::path*> files() override { return {&design}; }
    /// Throws Error if `design` cannot be used.
    void checkFiles(const std::filesystem::path& studyFolder) const override;
    /// Chooses a participant's condition and returns true, unless it is set already. `turn` counts their
    /// earlier steps that made this choice, so that the conditions alternate.
    bool assignTo(ParticipantNumber number, Seed seed, int turn) override;
    /// Returns the log file of each round that the attempt has played.
    [[nodiscard]] std::vector<std::filesystem::path> filesOf(const StepAttempt& attempt) const override;
};

/// Returns what an attempt at a SharingStep has played, if anything. Throws Error.
[[nodiscard]] std::optional<sharing::Session> sharingSessionOf(const StepAttempt& attempt);

} // namespace frisson
