#pragma once

#include "core/base/progress.h"
#include "core/study/study.h"

/// A sitting is one participant's session in a study. These functions tell their progress through its steps,
/// and where their runs (recorded playthroughs) are stored.
namespace frisson {

/// Returns a task (a clip and the scale to rate it on) for each of the participant's rating steps.
[[nodiscard]] std::vector<Task> tasksAmongSteps(const Participant& participant);
/// Returns the index in the participant's tasks of a rating step.
[[nodiscard]] std::size_t taskOfStep(const Participant& participant, std::size_t step);

/// Returns the participant's attempts at steps. A step that was interrupted may have several.
[[nodiscard]] std::vector<StepAttempt> attemptsOf(const Study& study, const Participant& participant);
/// Returns the first completed attempt at a step. Null if the step is not done.
[[nodiscard]] const StepAttempt* completedAttemptAt(const Study& study, const Participant& participant,
                                                    std::size_t step);
/// Returns the index of the first step that is not done, or the number of steps if all are done.
[[nodiscard]] std::size_t nextStepOf(const Study& study, const Participant& participant);
[[nodiscard]] bool hasFinished(const Study& study, const Participant& participant);
/// Returns the participant's remaining tasks, except those that rate the video of one of their runs or a
/// screen recording that is not in the study yet.
[[nodiscard]] std::vector<Task> clipTasksLeft(const Study& study, const Participant& participant);

/// Returns whether the participant's last act was to choose to stop.
[[nodiscard]] bool hasChosenToStop(const Study& study, const Participant& participant);

/// Returns the span from the participant's enrolment to their last known activity, in Unix seconds.
[[nodiscard]] TimeSpan spanOfSitting(const Study& study, const Participant& participant);

/// Returns the folder of the run made in the attempt `play`, relative to the study's folder.
[[nodiscard]] std::filesystem::path runFolderOf(const StepAttempt& play);
/// Returns the stimulus id of the video of the run that the participant plays at this step.
[[nodiscard]] StimulusId videoIdOfRun(const std::string& participant, std::size_t step);
[[nodiscard]] bool isVideoOfARun(const Stimulus& clip, const Study& study);

/// Copies the participant's run files that `folder` lacks from another copy of the study. Throws Error and
/// Cancelled.
void fetchRuns(const Participant& participant, const Study& copy, const std::filesystem::path& folder,
               const Progress& progress);
/// Deletes the run folders, with all contents, of each participant for whom `isGone` is true. Throws Error.
void removeRunsOf(const std::filesystem::path& studyFolder,
                  const std::function<bool(const std::string&)>& isGone);

} // namespace frisson
