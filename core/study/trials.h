#pragma once

#include "core/study/study.h"

/// What each participant did, trial by trial.
namespace frisson {

/// One presentation of a clip or one run (playthrough of a level), with the study steps that belong to it.
struct Trial {
    /// Its position among the participant's trials, from 1.
    int number = 0;
    /// The index of its first step. An imported trace (continuous rating) has none.
    std::optional<std::size_t> step;
    /// The name of the clip or the game level.
    std::string stimulus;
    /// The footage, which stimuli of different conditions may share. By default it is the stimulus itself.
    std::string scene;
    /// The level of each experimental factor.
    LevelsByFactor levels;
    /// The name of that combination of levels, as in "with / dark".
    std::string condition;
    /// The rating of the clip, or the first annotation of the run. It may not have been made yet. Empty if no
    /// step rates it.
    std::optional<TraceId> trace = std::nullopt;

    bool operator==(const Trial&) const = default;
};

/// Returns all of a participant's trials in their order, also those that they have not reached.
[[nodiscard]] std::vector<Trial> trialsOf(const Study& study, const Participant& participant);

/// Returns the trial of a screen recording that no step rates. Its number is 0.
[[nodiscard]] Trial unratedTrialOf(const Study& study, StimulusId video);

/// Returns the stimulus that is rated in the trial that starts at this step: its clip, or the video of its
/// run.
[[nodiscard]] StimulusId ratedIn(const Participant& participant, std::size_t step);

/// Returns the levels of the between-participants factors that the trials have.
[[nodiscard]] LevelsByFactor groupOf(const StudyDesign& design, std::span<const Trial> trials);

/// Returns the extra table columns of an imported rater, such as age, that are the same in all their traces.
[[nodiscard]] TraceColumns columnsOfRater(const Study& study, const Participant& participant);

/// A questionnaire that a participant has handed in.
struct FilledQuestionnaire {
    /// Its index in the participant's steps.
    std::size_t step = 0;
    /// Parallel to `responses`.
    std::vector<SurveyQuestion> questions;
    std::vector<Response> responses;
    /// The trial to which it belongs, if any.
    std::optional<Trial> trial = std::nullopt;
};

[[nodiscard]] std::vector<FilledQuestionnaire>
questionnairesOf(const Study& study, const Participant& participant, std::span<const Trial> trials);

/// The names of the columns that labelTrials() fills.
inline const std::vector<std::string> trialColumns{"trial", "stimulus", "condition"};

/// Adds to each trace's metadata the number, the stimulus and the condition of its trial.
void labelTrials(Study& study);

} // namespace frisson
