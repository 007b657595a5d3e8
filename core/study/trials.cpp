#include "core/study/trials.h"

#include "core/study/sitting.h"
#include "core/study/steps/page_steps.h"

#include <algorithm>

namespace frisson {
namespace {

/// Returns a trial with what the design says about its stimulus. Levels that the stimulus brings come first.
Trial trialPresenting(const Study& study, TrialStimulus presented) {
    Trial trial{.step = std::nullopt,
                .stimulus = std::move(presented.name),
                .scene = {},
                .levels = std::move(presented.levels),
                .condition = {}};
    if (presented.clip) {
        const Stimulus* clip = study.stimulus(*presented.clip);
        trial.stimulus = clip != nullptr ? clip->name : std::string();
        if (const DesignClip* listed = study.protocol.design.find(*presented.clip)) {
            trial.scene = listed->scene;
            trial.levels.insert(listed->levels.begin(), listed->levels.end());
        }
        if (const StoredRecording* own = study.ownVideo(*presented.clip);
            own != nullptr && !own->condition.empty()) {
            trial.levels.emplace(defaultFactorName, own->condition);
        }
    }
    trial.scene = trial.scene.empty() ? trial.stimulus : trial.scene;
    trial.condition = conditionNameOf(study.protocol.design, trial.levels);
    return trial;
}

std::vector<Trial> importedTrialsOf(const Study& study, const Participant& rater) {
    std::vector<Trial> trials;
    for (const StoredTrace& trace : study.traces) {
        if (trace.label.participant != rater.id) {
            continue;
        }
        TrialStimulus presented{trace.stimulus};
        if (const auto condition = trace.label.columns.find(std::string(defaultFactorName));
            condition != trace.label.columns.end()) {
            presented.levels.insert(*condition);
        }
        Trial& trial = trials.emplace_back(trialPresenting(study, presented));
        trial.number = static_cast<int>(trials.size());
        trial.trace = trace.id;
    }
    return trials;
}

} // namespace

Trial unratedTrialOf(const Study& study, StimulusId video) {
    return trialPresenting(study, {video});
}

StimulusId ratedIn(const Participant& participant, std::size_t step) {
    const std::optional<Task> task = participant.steps[step]->task(participant, step);
    return task ? task->stimulus : videoIdOfRun(participant.id, step);
}

std::vector<Trial> trialsOf(const Study& study, const Participant& participant) {
    if (participant.isImported) {
        return importedTrialsOf(study, participant);
    }
    std::vector<Trial> trials;
    auto laterTasks = participant.tasks.begin();
    for (std::size_t step = 0; step < participant.steps.size(); ++step) {
        if (std::optional<TrialStimulus> presented = participant.steps[step]->trialStimulus()) {
            if (const std::optional<Task> rated = participant.steps[step]->task(participant, step)) {
                presented->clip = rated->stimulus;
            }
            Trial& trial = trials.emplace_back(trialPresenting(study, std::move(*presented)));
            trial.number = static_cast<int>(trials.size());
            trial.step = step;
            const auto task = std::ranges::find(laterTasks, participant.tasks.end(),
                                                ratedIn(participant, step), &Task::stimulus);
            if (task != participant.tasks.end()) {
                trial.trace = traceIdOf(participant.id, task - participant.tasks.begin());
            }
        }
        laterTasks += participant.steps[step]->task(participant, step) ? 1 : 0;
    }
    return trials;
}

LevelsByFactor groupOf(const StudyDesign& design, std::span<const Trial> trials) {
    LevelsByFactor group;
    for (const Factor& factor : design.factors) {
        const auto trial =
            std::ranges::find_if(trials, [&](const Trial& one) { return one.levels.contains(factor.name); });
        if (factor.manipulation == Manipulation::Between && trial != trials.end()) {
            group[factor.name] = trial->levels.at(factor.name);
        }
    }
    return group;
}

TraceColumns columnsOfRater(const Study& study, const Participant& participant) {
    std::optional<TraceColumns> shared;
    for (const StoredTrace& trace :
         participant.isImported ? std::span(study.traces) : std::span<const StoredTrace>()) {
        if (trace.label.participant == participant.id) {
            TraceColumns kept;
            std::ranges::set_intersection(shared.value_or(trace.label.columns), trace.label.columns,
                                          std::inserter(kept, kept.end()));
            shared = kept;
        }
    }
    return shared.value_or(TraceColumns());
}

std::vector<FilledQuestionnaire> questionnairesOf(const Study& study, const Participant& participant,
                                                  std::span<const Trial> trials) {
    std::map<std::size_t, const StepAttempt*> done;
    for (const StepAttempt& attempt : study.attempts) {
        if (attempt.ended && !attempt.responses.empty() && attempt.participant == participant.id) {
            done.emplace(attempt.step, &attempt);
        }
    }
    std::vector<FilledQuestionnaire> all;
    for (const auto& [step, attempt] : done) {
        const auto* asked = participant.steps[step].as<QuestionnaireStep>();
        FilledQuestionnaire filled{step, {}, attempt->responses};
        for (const Response& response : filled.responses) {
            const std::span questions =
                asked != nullptr ? std::span(asked->questions) : std::span<const SurveyQuestion>();
            const auto question = std::ranges::find(questions, response.question, &SurveyQuestion::text);
            filled.questions.push_back(question != questions.end() ? *question
                                                                   : SurveyQuestion{response.question});
        }
        if (const auto trial = std::ranges::find(trials, trialStartOf(participant.steps, step), &Trial::step);
            trial != trials.end()) {
            filled.trial = *trial;
        }
        all.push_back(std::move(filled));
    }
    return all;
}

void labelTrials(Study& study) {
    std::map<TraceId, Trial> byTrace;
    // A further annotation of a run, or a trace that was rated twice, belongs to the trial of its stimulus.
    std::map<std::pair<std::string, StimulusId>, Trial> byStimulus;
    for (const Participant& person : study.participants) {
        for (const Trial& trial : trialsOf(study, person)) {
            if (trial.trace) {
                byTrace.emplace(*trial.trace, trial);
            }
            if (trial.step) {
                byStimulus.emplace(std::pair(person.id, ratedIn(person, *trial.step)), trial);
            }
        }
    }
    for (StoredTrace& trace : study.traces) {
        const auto own = byTrace.find(trace.id);
        const auto alike = byStimulus.find({trace.label.participant, trace.stimulus});
        if (own == byTrace.end() && alike == byStimulus.end()) {
            trace.label.columns["stimulus"] = trace.label.video;
            continue;
        }
        const Trial& trial = own != byTrace.end() ? own->second : alike->second;
        trace.label.columns["trial"] = std::to_string(trial.number);
        trace.label.columns["stimulus"] = trial.stimulus;
        trace.label.columns["condition"] = trial.condition;
    }
}

} // namespace frisson
