#include "core/base/number.h"
#include "core/base/version.h"
#include "core/study/report/report_tables.h"
#include "core/study/report/report_words.h"
#include "core/study/sitting.h"
#include "core/study/trials.h"

#include <algorithm>
#include <set>

namespace frisson {
namespace {

ReportTable::Cell conditionOrderOf(const Participant& person) {
    std::string names;
    std::string labels;
    for (const Step& step : person.steps) {
        if (const auto* play = step.as<PlayStep>()) {
            names.append(names.empty() ? "" : " ").append(nameOf(soundConditionNames, play->run.condition));
            labels.append(labels.empty() ? "" : ", ")
                .append(std::array{tr("ranked"), tr("random"),
                                   tr("game only")}[static_cast<std::size_t>(play->run.condition)]);
        }
    }
    return {names, labels};
}

/// Returns what a questionnaire came after: a run's sounds, or its trial's condition or else its clip.
std::string contextOf(const FilledQuestionnaire& filled, const Participant& person) {
    if (filled.trial && !person.steps[filled.trial->step.value_or(0)].is<PlayStep>()) {
        return filled.trial->condition.empty() ? filled.trial->stimulus : filled.trial->condition;
    }
    const std::optional<std::size_t> run = runBefore(person.steps, filled.step);
    return run ? person.steps[*run]->detail({}) : std::string();
}

/// Returns the question's label, with a suffix if it follows a trial or is asked again.
std::string questionLabelOf(const std::string& question, const FilledQuestionnaire& filled,
                            const Participant& person, std::set<std::string>& asked) {
    const std::string context = contextOf(filled, person);
    std::string label =
        context.empty() ? question : std::string(tr("%1 (after: %2)").with(question, context));
    return asked.insert(label).second || filled.trial
               ? label
               : tr("%1 (again in step %2)").with(label, filled.step + 1);
}

/// Returns the answers that are listed even if nobody gave them.
std::vector<std::string> offeredAnswersOf(const SurveyQuestion& question) {
    std::vector<std::string> answers = question.hasChoices() ? question.choices : std::vector<std::string>();
    for (int index = 0; question.type == QuestionType::Likert && index < maxLikertPoints &&
                        question.range.low + index <= question.range.high;
         ++index) {
        answers.push_back(formatNumber(question.range.low + index));
    }
    return answers;
}

struct AnswerCounts {
    std::string question;
    std::vector<std::pair<std::string, int>> answers = {};

    int& countOf(const std::string& answer) {
        const auto found = std::ranges::find(answers, answer, &std::pair<std::string, int>::first);
        return found != answers.end() ? found->second : answers.emplace_back(answer, 0).second;
    }
};

/// Lists every offered answer, and adds `weight` to each that was given.
void countAnswer(AnswerCounts& counts, const SurveyQuestion& question, const std::string& answer,
                 int weight) {
    const bool isSplit = question.type == QuestionType::MultipleChoice && !answer.empty();
    for (const std::string& choice : offeredAnswersOf(question)) {
        counts.countOf(choice) += isSplit && isAmongChosen(choice, answer) ? weight : 0;
    }
    if (!isSplit) {
        counts.countOf(answer) += weight;
    }
}

} // namespace

ReportTable peopleTable(const StudyAnalysis& analysis) {
    ReportTable table{"report_participants.csv",
                      {{"participant", tr("Code")},
                       {"number", tr("No.")},
                       {"enrolled", tr("Began (UTC)")},
                       {"steps_done", tr("Steps done")},
                       {"steps", tr("of")},
                       {"order", tr("Order of sounds")},
                       {"skin_quality", tr("Skin")},
                       {"baseline_uS", tr("Baseline, µS")},
                       {"tau1_s", tr("τ1, s")},
                       {"tau2_s", tr("τ2, s")},
                       {"baseline_bpm", tr("Baseline, bpm")},
                       {"baseline_rmssd_ms", tr("Baseline RMSSD, ms")}}};
    for (std::size_t place = 0; place < analysis.people.size(); ++place) {
        const Participant& person = analysis.study.participants[place];
        const auto& [id, quality, taus, baseline, heart] = analysis.people[place];
        const std::string began = isoText(person.enrolled);
        table.rows.push_back({id,
                              person.isImported ? ReportTable::Cell() : static_cast<int>(person.number),
                              person.steps.empty()
                                  ? ReportTable::Cell("", person.isImported ? tr("Imported") : tr("Not yet"))
                                  : ReportTable::Cell(began, began.substr(0, 10) + " " + began.substr(11, 5)),
                              nextStepOf(analysis.study, person),
                              person.steps.size(),
                              conditionOrderOf(person),
                              quality ? ReportTable::Cell(nameOf(skinVerdictNames, quality->verdict),
                                                          verdictLabel(quality->verdict))
                                      : ReportTable::Cell(),
                              {baseline, 2},
                              {taus ? taus->rise.count() : missing, 2},
                              {taus ? taus->decay.count() : missing, 2},
                              {heart ? heart->meanBpm : missing, 1},
                              {heart ? 1000 * heart->rmssd.count() : missing, 1}});
    }
    // Empty columns are hidden, as in a study without runs or wristbands.
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (std::ranges::all_of(table.rows, [&](const auto& row) { return row[column].shown.empty(); })) {
            table.columns[column].heading.clear();
        }
    }
    return table;
}

ReportTable backgroundTable(const StudyAnalysis& analysis) {
    std::vector<AnswerCounts> questions;
    const auto countsOf = [&](const std::string& question) -> AnswerCounts& {
        const auto found = std::ranges::find(questions, question, &AnswerCounts::question);
        return found != questions.end() ? *found : questions.emplace_back(AnswerCounts{question});
    };
    for (const Participant& person : analysis.study.participants) {
        std::set<std::string> asked;
        const int weight = analysis.study.setAside.contains(person.id) ? 0 : 1;
        const std::vector<Trial> trials =
            person.isImported ? std::vector<Trial>() : trialsOf(analysis.study, person);
        for (const FilledQuestionnaire& filled : questionnairesOf(analysis.study, person, trials)) {
            for (const SurveyQuestion& question : filled.questions) {
                countAnswer(countsOf(questionLabelOf(question.text, filled, person, asked)), question,
                            answerTo(question, filled.responses), weight);
            }
        }
    }
    ReportTable table{"background.csv",
                      {{"question", tr("Question")}, {"answer", tr("Answer")}, {"people", tr("Count")}}};
    for (const AnswerCounts& counts : questions) {
        for (const auto& [answer, people] : counts.answers) {
            table.rows.push_back(
                {counts.question, {answer, answer.empty() ? tr("No answer") : answer}, people});
        }
    }
    return table;
}

ReportTable omissionsTable(const StudyAnalysis& analysis) {
    ReportTable table{"left_out.csv",
                      {{"participant", tr("Code")},
                       {"step", tr("Their step")},
                       {"condition", tr("Run")},
                       {"what", tr("What")},
                       {"reason", tr("Why")}}};
    for (const Omission& omission : analysis.omissions) {
        ReportTable::Cell step;
        ReportTable::Cell run;
        if (omission.step) {
            const SoundCondition condition =
                runSettingsOf(analysis.study.participant(omission.participant)->steps[*omission.step])
                    ->condition;
            step = *omission.step + 1;
            run = {nameOf(soundConditionNames, condition), conditionLabel(condition)};
        }
        table.rows.push_back({omission.participant,
                              step,
                              run,
                              {nameOf(omittedNames, omission.what), omittedLabel(omission.what)},
                              omission.reason});
    }
    return table;
}

ReportTable settingsTable(const StudyAnalysis& analysis) {
    const AnalysisSettings& settings = analysis.settings;
    const WindowPlan windows;
    ReportTable table{"settings.csv", {{"setting", tr("Setting")}, {"value", tr("Value")}}};
    const auto add = [&](const std::string& name, const std::string& label, const ReportTable::Cell& value) {
        table.rows.push_back({{name, label}, value});
    };
    const auto span = [](Seconds from, Seconds to) {
        return ReportTable::Cell(Text("%1 %2").with(from.count(), to.count()),
                                 tr("%1 to %2").with(from.count(), to.count()));
    };
    const bool isSimulated = analysis.study.protocol.isSimulated;
    const auto number = [](double value) {
        return ReportTable::Cell(formatNumber(value), localisedNumber(formatNumber(value)));
    };
    const auto seconds = [number](Seconds time) { return number(time.count()); };
    add("version", tr("Frisson's version"), std::string(version()));
    add("simulated", tr("Participants are simulated"),
        {isSimulated ? "1" : "0", isSimulated ? tr("Yes") : tr("No")});
    add("seed", tr("Seed"), std::to_string(static_cast<std::uint64_t>(analysis.study.protocol.seed)));
    add("lag_s", tr("Ratings moved earlier by, s"), seconds(settings.lag));
    if (analysis.runs.empty()) {
        return table;
    }
    add("resamples", tr("Resamples of the participants"), std::to_string(concordanceResamples));
    add("normalising", tr("Each trace of a run is rescaled"), {"min-max", tr("from 0 to 1")});
    add("taus_s", tr("Time constants, s"),
        settings.skin.taus ? ReportTable::Cell(Text("%1 %2").with(settings.skin.taus->rise.count(),
                                                                  settings.skin.taus->decay.count()))
                           : ReportTable::Cell("searched", tr("Searched for each recording")));
    add("smoothing_s", tr("Smoothing of the skin's signal, s"), seconds(settings.skin.smoothing));
    add("response_window_s", tr("Response window of the skin, s"),
        span(responseWindow.from, responseWindow.to));
    add("reactive_window_s", tr("Reactive window of the trace, s"),
        span(windows.delay, windows.delay + windows.length));
    add("trace_rate_hz", tr("Rate of the traces, Hz"), number(runTraceRate));
    add("repeats_within_s", tr("Room changes passed over within, s"), seconds(windows.repeatsWithin));
    add("trace_threshold", tr("Threshold of the trace"), number(traceThreshold));
    add("tension_threshold", tr("Threshold of the tension"), number(tensionThreshold));
    add("phasic_threshold_uS", tr("Threshold of the driver, µS"), number(phasicThreshold));
    add("tonic_threshold_uS", tr("Threshold of the tonic and global means, µS"), number(tonicThreshold));
    for (const StoredRecording& recording : analysis.study.recordings) {
        if (recording.alignment == Alignment::ByHand && recording.isDated()) {
            add("offset_s " + recording.participant,
                tr("Recording of %1 moved by hand, s").with(recording.participant),
                {(recording.studySpan().from - recording.span.from - recording.clockOffset).count(), 2});
        }
    }
    return table;
}

} // namespace frisson
