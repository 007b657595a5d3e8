#pragma once

#include "core/base/language.h"
#include "core/study/steps/step.h"

namespace frisson {

enum class StimulusOrder { Fixed, Shuffled, LatinSquare };

inline constexpr NameTable<StimulusOrder, 3> stimulusOrderNames{
    {{"fixed", StimulusOrder::Fixed},
     {"random", StimulusOrder::Shuffled},
     {"latin-square", StimulusOrder::LatinSquare}}};

/// Everything that a participant goes through in a study, as a list of steps.
struct Protocol {
    std::string title;
    /// The order of the design's clips, and of the steps that are counterbalanced.
    StimulusOrder order = StimulusOrder::Fixed;
    /// The text of the last page.
    std::string closing = {};
    /// Decides each participant's group, clips and order.
    Seed seed{1};
    std::vector<Step> steps = {};
    /// The experiment's factors and clips.
    StudyDesign design = {};
    /// Whether the participants are simulated.
    bool isSimulated = false;
    /// The language that participants see. Empty for the studio's language.
    std::optional<Language> language = std::nullopt;

    bool operator==(const Protocol&) const = default;
};

/// Returns the indices of `count` items in this participant's order. The Latin square is a Williams design,
/// in which each item follows every other equally often. It has twice as many rows for an odd count.
[[nodiscard]] std::vector<int> orderFor(StimulusOrder order, int count, ParticipantNumber number, Seed seed);

/// Returns the index of the step that starts the trial to which this step belongs, or else the step's own. A
/// trial is one clip or one playthrough of a level, with the steps that follow it, such as a questionnaire.
[[nodiscard]] std::size_t trialStartOf(std::span<const Step> steps, std::size_t step);
/// Returns whether a step directly after this one could belong to a trial.
[[nodiscard]] bool canBeFollowed(std::span<const Step> steps, std::size_t step);

/// Returns the steps that the participant with this number takes, in their order and with a trial for each of
/// their clips.
[[nodiscard]] std::vector<Step> stepsFor(const Protocol& protocol, ParticipantNumber number);

/// Returns pointers to all texts that participants read, except the title, in a fixed order.
[[nodiscard]] std::vector<std::string*> wordsOf(Protocol& protocol);

/// Returns a sentence for each problem that must be fixed before anyone takes part. It reads no files.
[[nodiscard]] std::vector<std::string> faultsOf(const Protocol& protocol,
                                                std::span<const Stimulus> stimuli = {});

} // namespace frisson
