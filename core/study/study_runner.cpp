#include "core/study/study_runner.h"

#include "core/study/sitting.h"
#include "core/study/steps/page_steps.h"

#include <algorithm>

namespace frisson {

StudyRunner::StudyRunner(StudyStore store, Participant participant, RunnerClocks clocks)
    : StudyRunner(std::make_shared<StudyStore>(std::move(store)), std::move(participant), std::move(clocks)) {
}

StudyRunner::StudyRunner(std::shared_ptr<StudyStore> store, Participant participant, RunnerClocks clocks)
    : store_(std::move(store)), participant_(std::move(participant)), clocks_(std::move(clocks)) {
    refresh();
}

void StudyRunner::refresh() {
    if (phase_ > Phase::Step) {
        return;
    }
    study_ = store_->read(participant_.id);
    stepStartTime_.reset();
    const Participant* const stored = study_.participant(participant_.id);
    if (stored != nullptr) {
        participant_.ownVideos = stored->ownVideos;
        participant_.tasks = tasksAmongSteps(participant_);
    }
    if (stored == nullptr || stored->isExpected()) {
        if (stored == nullptr && phase_ == Phase::Step) { // The researcher has deleted them meanwhile.
            phase_ = Phase::Withdrawn;
            return;
        }
        if (!participant_.steps.empty() && participant_.steps.front().is<ConsentStep>()) {
            return;
        }
        participant_.enrolled = clocks_.wall();
        store_->put(participant_);
        study_ = store_->read(participant_.id);
    }
    phase_ = Phase::Step;
    for (std::size_t next = 0; (next = nextStepOf(study_, participant_)) < participant_.steps.size();) {
        attempt_ = attemptAt(next);
        isAttemptStored_ = std::ranges::count(study_.attempts, attempt_) > 0;
        if (!step().is<ConsentStep>() && !(step()->task(participant_, next) && trace().finished)) {
            return;
        }
        attempt_.ended = clocks_.wall();
        attempt_.isStopped = false;
        store_->put(attempt_);
        study_ = store_->read(participant_.id);
    }
    phase_ = Phase::Finished;
}

StepAttempt StudyRunner::attemptAt(std::size_t step) const {
    StepAttempt attempt{participant_.id, step, clocks_.wall()};
    for (const StepAttempt& earlier : attemptsOf(study_, participant_)) {
        attempt = earlier.step == step && participant_.steps[step]->traits().resumes ? earlier : attempt;
    }
    return attempt;
}

void StudyRunner::expectPhase(Phase phase) const {
    if (phase_ != phase) {
        throw Error(tr("That does not belong to this step."));
    }
}

void StudyRunner::save(StepAttempt attempt) {
    expectPhase(Phase::Step);
    store_->put(attempt);
    attempt_ = std::move(attempt);
    isAttemptStored_ = true;
}

void StudyRunner::agree(const std::vector<bool>& ticks) {
    expectPhase(Phase::Consent);
    const std::vector<std::string>& statements = step().as<ConsentStep>()->statements;
    if (ticks != std::vector<bool>(statements.size(), true)) {
        throw Error(tr("Every box must be ticked to take part."));
    }
    participant_.enrolled = clocks_.wall();
    participant_.consent = step().words;
    for (const std::string& statement : statements) {
        participant_.consent.append("\n[x] ").append(statement);
    }
    store_->put(participant_);
    refresh();
}

void StudyRunner::decline() {
    expectPhase(Phase::Consent);
    if (study_.participant(participant_.id) != nullptr) { // Their files were added before they came.
        store_->withdraw(participant_.id);
    }
    phase_ = Phase::Declined;
}

void StudyRunner::stop() {
    StepAttempt stopped = attempt_;
    stopped.isStopped = true;
    save(stopped);
    phase_ = Phase::Stopped;
}

void StudyRunner::withdraw() {
    store_->withdraw(participant_.id);
    phase_ = Phase::Withdrawn;
}

void StudyRunner::beginStep(Sound sound) {
    expectPhase(Phase::Step);
    StepAttempt begun = attempt_;
    begun.began = isAttemptStored_ ? begun.began : clocks_.wall();
    begun.isWithoutSound = begun.isWithoutSound || (step()->traits().hasSound && sound == Sound::NoDevice);
    begun.isStopped = false;
    save(begun);
    stepStartTime_ = clocks_.monotonic();
}

Seconds StudyRunner::timeLeft() const {
    const Seconds passed = stepStartTime_ ? clocks_.monotonic() - *stepStartTime_ : Seconds(0);
    return std::max<Seconds>(Seconds(0), step()->minimumLength() - passed);
}

void StudyRunner::finishStep(std::optional<WallTime> ended) {
    expectPhase(Phase::Step);
    study_ = store_->read(participant_.id);
    if (timeLeft() > Seconds(0) || step().is<QuestionnaireStep>() ||
        (step()->task(participant_, attempt_.step) && !trace().finished)) {
        throw Error(tr("This step is not over yet."));
    }
    StepAttempt done = attempt_;
    done.ended = ended.value_or(clocks_.wall());
    complete(done);
}

void StudyRunner::skipStep() {
    StepAttempt done = attempt_;
    done.ended = clocks_.wall();
    complete(done);
}

void StudyRunner::complete(StepAttempt done) {
    done.isStopped = false;
    save(std::move(done));
    refresh();
}

void StudyRunner::submit(const std::vector<std::string>& answers) {
    expectPhase(Phase::Step);
    const auto* questionnaire = step().as<QuestionnaireStep>();
    if (questionnaire == nullptr || questionnaire->questions.size() != answers.size()) {
        throw Error(tr("That does not belong to this step."));
    }
    StepAttempt done = attempt_;
    done.responses.clear();
    for (std::size_t index = 0; index < answers.size(); ++index) {
        const SurveyQuestion& question = questionnaire->questions[index];
        if (const std::optional<std::string> fault = faultOfAnswer(question, answers[index])) {
            throw Error(tr("%1: %2").with(excerpt(question.text), *fault));
        }
        done.responses.push_back({question.text, answers[index]});
    }
    done.ended = clocks_.wall();
    complete(done);
}

void StudyRunner::addAnswer(Answer answer) {
    StepAttempt longer = attempt_;
    answer.id = newAnswerId();
    answer.rater = participant_.id;
    longer.answers.push_back(std::move(answer));
    save(longer);
}

void StudyRunner::saveProgress(std::string progress) {
    StepAttempt further = attempt_;
    further.progress = std::move(progress);
    save(further);
}

StoredTrace StudyRunner::trace() const {
    return traceFor(study_, participant_, taskOfStep(participant_, attempt_.step));
}

} // namespace frisson
