#pragma once

#include "core/study/study_store.h"

#include <functional>

namespace frisson {

/// Tests replace these clocks with their own.
struct RunnerClocks {
    /// Dates what is stored.
    std::function<WallTime()> wall = wallTimeNow;
    /// Measures how long a step has lasted. It must never go back.
    std::function<Seconds()> monotonic = [] { return std::chrono::steady_clock::now().time_since_epoch(); };
};

/// Decides what one participant does next, and stores what they have done. A front end only shows it. A call
/// that throws Error has stored nothing, and may be made again.
class StudyRunner {
public:
    enum class Phase {
        /// The participant has yet to agree, and is not enrolled.
        Consent,
        /// The participant is at one of their steps, such as a questionnaire or a clip to rate.
        Step,
        /// All steps are done.
        Finished,
        /// They refused consent, and were never enrolled.
        Declined,
        /// They chose to stop, and their data is kept.
        Stopped,
        /// They chose to stop, and their data is deleted.
        Withdrawn
    };

    /// Enrols a new participant at once if no consent is needed. A returning one resumes where they stopped.
    StudyRunner(StudyStore store, Participant participant, RunnerClocks clocks = {});
    /// Shares a connection with other runners on the same thread.
    StudyRunner(std::shared_ptr<StudyStore> store, Participant participant, RunnerClocks clocks = {});

    [[nodiscard]] Phase phase() const { return phase_; }
    /// Returns the study without the other participants.
    [[nodiscard]] const Study& study() const { return study_; }
    [[nodiscard]] const StudyStore& store() const { return *store_; }
    [[nodiscard]] const Participant& participant() const { return participant_; }
    /// step() and attempt() are valid in the phases Consent and Step.
    [[nodiscard]] const Step& step() const { return participant_.steps[attempt_.step]; }
    /// The record of this try at the current step: when it began, and what has been answered or played.
    [[nodiscard]] const StepAttempt& attempt() const { return attempt_; }

    /// Reads the study again, and moves to the first step that is not done. A rating step is done once its
    /// trace (continuous rating) is finished. An attempt that is under way is given up, unless its kind of
    /// step resumes.
    void refresh();

    /// Enrols the participant. Throws Error unless every statement of the consent step is ticked.
    void agree(const std::vector<bool>& ticks);
    /// Refuses consent. It deletes any files of theirs that were added to the study before they came.
    void decline();
    /// Ends the participant's session. The researcher can resume it.
    void stop();
    /// Ends the session, and deletes all of the participant's data.
    void withdraw();

    /// Whether the machine can play the step's sound.
    enum class Sound { Heard, NoDevice };
    /// Stores that the step has begun, and starts its clock.
    void beginStep(Sound sound = Sound::Heard);
    /// Returns how much longer the step must last.
    [[nodiscard]] Seconds timeLeft() const;
    /// Stores that the step is done, and moves on. Throws Error while there is time left, or if the step's
    /// trace is unfinished. `ended` defaults to now.
    void finishStep(std::optional<WallTime> ended = std::nullopt);
    /// Passes over a step that has nothing to present, such as the annotation of an empty game recording.
    void skipStep();

    /// Finishes a questionnaire, given an answer for each question. Throws Error if any is invalid.
    void submit(const std::vector<std::string>& answers);
    /// Stores one answer of a listening test, which compares pairs of sounds.
    void addAnswer(Answer answer);
    /// Stores what has been played of a game.
    void saveProgress(std::string progress);
    /// Returns the trace of the current step, which must record one.
    [[nodiscard]] StoredTrace trace() const;

private:
    /// Throws unless the runner is in this phase.
    void expectPhase(Phase phase) const;
    /// Stores the attempt, and makes it the current one.
    void save(StepAttempt attempt);
    /// Stores the finished attempt, and moves to the next step.
    void complete(StepAttempt done);
    /// Returns the latest attempt at a step whose kind resumes, or else a new attempt.
    [[nodiscard]] StepAttempt attemptAt(std::size_t step) const;

    std::shared_ptr<StudyStore> store_;
    Participant participant_;
    RunnerClocks clocks_;
    Study study_;
    Phase phase_ = Phase::Consent;
    StepAttempt attempt_;
    bool isAttemptStored_ = false;
    /// When beginStep() was called, on the monotonic clock.
    std::optional<Seconds> stepStartTime_;
};

} // namespace frisson
