#pragma once

#include "core/study/protocol.h"

/// A protocol's steps, before anyone has gone through them.
namespace frisson {

constexpr std::chrono::seconds longestStep = std::chrono::hours(2);
constexpr int mostPairsOfAStep = 1000;

[[nodiscard]] constexpr bool isRating(StepKind kind) {
    return kind == StepKind::Practice || kind == StepKind::Annotate || kind == StepKind::Rate;
}

[[nodiscard]] constexpr bool canBeBalanced(StepKind kind) {
    return kind == StepKind::Play || kind == StepKind::Rate || kind == StepKind::Compare;
}

/// Tension on RankTrace.
[[nodiscard]] Scale tensionScale();
/// What a race is rated for.
[[nodiscard]] Scale arousalScale();

/// With the usual words and settings, and nothing yet to play, rate or hear.
[[nodiscard]] Step usualStep(StepKind kind);

/// In the order in which that participant gets them.
[[nodiscard]] std::vector<Step> stepsFor(const Protocol& protocol, ParticipantNumber number);

/// The place of the last run before this step, if there is one.
[[nodiscard]] std::optional<std::size_t> runBefore(std::span<const Step> steps, std::size_t step);

/// What must be mended before anyone takes part, in whole sentences. It looks at no file.
[[nodiscard]] std::vector<std::string> faultsOfSteps(std::span<const Step> steps);

/// Translated.
[[nodiscard]] std::string stepKindLabel(StepKind kind);
[[nodiscard]] std::string conditionLabel(SoundCondition condition);
/// Its kind, and what sets it apart from others of that kind.
[[nodiscard]] std::string describeStep(const Step& step, std::span<const Stimulus> stimuli);

} // namespace frisson
