#include "core/study/sitting.h"

#include "core/base/files.h"
#include "core/play/run_folder.h"
#include "core/study/steps/own_video_step.h"
#include "core/study/stimuli.h"

#include <algorithm>

namespace frisson {
namespace {

constexpr const char* runsFolderName = "runs";

std::string onlyLettersAndDigits(std::string text) {
    std::erase_if(text, [](unsigned char letter) { return letter >= 128 || std::isalnum(letter) == 0; });
    return text;
}

} // namespace

std::vector<Task> tasksAmongSteps(const Participant& participant) {
    std::vector<Task> tasks;
    for (std::size_t step = 0; step < participant.steps.size(); ++step) {
        if (std::optional<Task> task = participant.steps[step]->task(participant, step)) {
            tasks.push_back(std::move(*task));
        }
    }
    return tasks;
}

std::size_t taskOfStep(const Participant& participant, std::size_t step) {
    std::size_t tasks = 0;
    for (std::size_t earlier = 0; earlier < step; ++earlier) {
        tasks += participant.steps[earlier]->task(participant, earlier) ? 1 : 0;
    }
    return tasks;
}

std::vector<StepAttempt> attemptsOf(const Study& study, const Participant& participant) {
    std::vector<StepAttempt> attempts;
    std::ranges::copy_if(study.attempts, std::back_inserter(attempts),
                         [&](const StepAttempt& attempt) { return attempt.participant == participant.id; });
    return attempts;
}

const StepAttempt* completedAttemptAt(const Study& study, const Participant& participant, std::size_t step) {
    const auto found = std::ranges::find_if(study.attempts, [&](const StepAttempt& attempt) {
        return attempt.step == step && attempt.ended && attempt.participant == participant.id;
    });
    return found == study.attempts.end() ? nullptr : &*found;
}

std::size_t nextStepOf(const Study& study, const Participant& participant) {
    std::vector<bool> isDone(participant.steps.size());
    for (const StepAttempt& attempt : study.attempts) {
        if (attempt.ended && attempt.step < isDone.size() && attempt.participant == participant.id) {
            isDone[attempt.step] = true;
        }
    }
    return std::ranges::find(isDone, false) - isDone.begin();
}

bool hasFinished(const Study& study, const Participant& participant) {
    return !participant.isExpected() && nextStepOf(study, participant) == participant.steps.size();
}

std::vector<Task> clipTasksLeft(const Study& study, const Participant& participant) {
    std::vector<Task> tasks(participant.tasks.begin() +
                                static_cast<std::ptrdiff_t>(nextTaskOf(study, participant)),
                            participant.tasks.end());
    for (std::size_t step = 0; step < participant.steps.size(); ++step) {
        std::erase_if(tasks,
                      [&](const Task& task) { return task.stimulus == videoIdOfRun(participant.id, step); });
    }
    std::erase_if(tasks, [](const Task& task) { return task.stimulus == OwnVideoStep::notThereYet; });
    return tasks;
}

bool hasChosenToStop(const Study& study, const Participant& participant) {
    const std::vector<StepAttempt> attempts = attemptsOf(study, participant);
    return !attempts.empty() && attempts.back().isStopped;
}

TimeSpan spanOfSitting(const Study& study, const Participant& participant) {
    WallTime last = participant.enrolled;
    for (const StepAttempt& attempt : attemptsOf(study, participant)) {
        last = std::max(last, attempt.ended.value_or(attempt.began));
    }
    return {unixSecondsOf(participant.enrolled), unixSecondsOf(last)};
}

std::filesystem::path runFolderOf(const StepAttempt& play) {
    // The id comes from a file, so it is sanitised to prevent path traversal.
    return std::filesystem::path(runsFolderName) / onlyLettersAndDigits(play.participant) /
           Text("step-%1-%2").with(play.step + 1, onlyLettersAndDigits(isoText(play.began)));
}

StimulusId videoIdOfRun(const std::string& participant, std::size_t step) {
    return static_cast<StimulusId>(deriveSeed(deriveSeed(deriveSeed(Seed{}, "run"), participant), step));
}

bool isVideoOfARun(const Stimulus& clip, const Study& study) {
    return std::ranges::any_of(study.attempts, [&](const StepAttempt& attempt) {
        return clip.id == videoIdOfRun(attempt.participant, attempt.step) &&
               clip.file == runFolderOf(attempt) / runVideoName;
    });
}

void fetchRuns(const Participant& participant, const Study& copy, const std::filesystem::path& folder,
               const Progress& progress) {
    for (const StepAttempt& attempt : attemptsOf(copy, participant)) {
        for (const std::filesystem::path& name : participant.steps[attempt.step]->filesOf(attempt)) {
            std::error_code absent;
            const auto size = std::filesystem::file_size(copy.folder / name, absent);
            // A shorter file was copied while the run was still being played, so it is replaced.
            if (std::error_code lacking;
                !absent && (std::filesystem::file_size(folder / name, lacking) < size || lacking)) {
                createFolder((folder / name).parent_path());
                copyFileAtomically(copy.folder / name, folder / name, progress);
            }
        }
    }
}

void removeRunsOf(const std::filesystem::path& studyFolder,
                  const std::function<bool(const std::string&)>& isGone) {
    for (const std::filesystem::path& runs : entriesOf(studyFolder / runsFolderName)) {
        std::error_code failure;
        if (isGone(runs.filename())) {
            std::filesystem::remove_all(runs, failure);
        }
        if (failure) {
            throw Error(runs, tr("cannot be deleted: %1").with(failure.message()));
        }
    }
}

} // namespace frisson
