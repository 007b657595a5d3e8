#include "core/study/trial_tables.h"

#include "core/base/files.h"
#include "core/base/number.h"
#include "core/base/table_writer.h"
#include "core/base/write_guard.h"
#include "core/study/attention_check.h"
#include "core/study/design/codebook.h"
#include "core/study/sitting.h"
#include "core/study/steps/manor_steps.h"
#include "core/study/steps/page_steps.h"
#include "core/study/study_review.h"
#include "core/study/trials.h"
#include "core/trace/comparison/trial_traces.h"

#include <algorithm>
#include <set>

namespace frisson {
namespace {

TableWriter::Cell numberOrBlank(std::optional<double> number) {
    return number && !isMissing(*number) ? TableWriter::Cell(*number) : std::string();
}

/// A table whose columns appear as its rows name them.
class WideTable {
public:
    explicit WideTable(std::vector<std::string> columns) : columns_(std::move(columns)) {}

    void addRow(std::vector<TableWriter::Cell> firstCells) {
        filled_ = {columns_.begin(), columns_.begin() + std::ssize(firstCells)};
        rows_.push_back(std::move(firstCells));
    }
    /// Sets a cell of the last row. If the row has that cell already, the column's name gets a suffix.
    void set(std::string column, TableWriter::Cell cell) {
        while (!filled_.insert(column).second) {
            column += "_again";
        }
        const auto index = static_cast<std::size_t>(std::ranges::find(columns_, column) - columns_.begin());
        if (index == columns_.size()) {
            columns_.push_back(column);
        }
        std::vector<TableWriter::Cell>& row = rows_.back();
        row.resize(std::max(row.size(), index + 1));
        row[index] = std::move(cell);
    }

    [[nodiscard]] bool isEmpty() const { return rows_.empty(); }
    [[nodiscard]] std::string csv() const {
        TableWriter table;
        table.addRow({columns_.begin(), columns_.end()});
        for (std::vector<TableWriter::Cell> row : rows_) {
            row.resize(columns_.size());
            table.addRow(row);
        }
        return table.text();
    }

private:
    std::vector<std::string> columns_;
    std::vector<std::vector<TableWriter::Cell>> rows_;
    /// The columns that the last row has a cell of, even a blank one.
    std::set<std::string> filled_;
};

const std::vector<std::string> participantColumns{
    "participant", "number", "enrolled",  "tasks",   "tasks_finished", "check_r", "check_passed",
    "left_out",    "reason", "condition", "stopped", "imported",       "online",  "headphones"};
const std::vector<std::string> firstTrialColumns{"participant", "trial",     "stimulus", "condition",
                                                 "scene",       "dimension", "finished", "left_out"};

/// Names the items in the order of the protocol, so that the names do not depend on who took part.
Codebook codebookOf(const Study& study) {
    std::vector<std::string> reserved = participantColumns;
    reserved.insert(reserved.end(), firstTrialColumns.begin(), firstTrialColumns.end());
    std::ranges::transform(study.protocol.design.factors, std::back_inserter(reserved), &Factor::name);
    Codebook codebook(reserved);
    for (const Step& step : study.protocol.steps) {
        for (const SurveyQuestion& question : step.is<QuestionnaireStep>()
                                                  ? step.as<QuestionnaireStep>()->questions
                                                  : std::vector<SurveyQuestion>()) {
            codebook.nameOf(question);
        }
    }
    return codebook;
}

/// Adds a column for each item, for each choice where several may be chosen, and for each scale.
void addAnswerColumns(WideTable& table, const FilledQuestionnaire& filled, Codebook& codebook) {
    for (std::size_t index = 0; index < filled.questions.size(); ++index) {
        const SurveyQuestion& question = filled.questions[index];
        const std::string& answer = filled.responses[index].answer;
        const std::string name = codebook.nameOf(question);
        if (question.type != QuestionType::MultipleChoice) {
            table.set(name, question.isScored() ? numberOrBlank(codeOfAnswer(question, answer)) : answer);
            continue;
        }
        for (int code = 1; const std::string& choice : question.choices) {
            table.set(Text("%1.%2").with(name, code++),
                      answer.empty() ? TableWriter::Cell()
                                     : static_cast<double>(isAmongChosen(choice, answer)));
        }
    }
    for (const auto& [scale, score] : scaleScoresOf(filled.questions, filled.responses)) {
        table.set(codebook.nameOfScale(scale), numberOrBlank(score));
    }
}

void addTraceColumns(WideTable& table, const Trace& trace, const Processing& processing) {
    for (const Axis axis : trace.label.scale.axes()) {
        const Series values =
            process(trace, axis, processing, processing.sampleCountUpTo(trace.label.reached));
        const bool isLongEnough =
            std::ranges::count_if(values, [](double value) { return !isMissing(value); }) >= 2;
        for (const auto& feature : traceFeatureNames) {
            table.set("trace_" + std::string(feature.name) + (axis == Axis::Second ? "_2" : ""),
                      numberOrBlank(isLongEnough ? traceFeatureOf(values, processing.rate, feature.value)
                                                 : missing));
        }
    }
}

void addPhysiologyColumns(WideTable& table, std::span<const TrialSignals> physiology,
                          const Participant& person, const Trial& trial) {
    const auto own = std::ranges::find_if(physiology, [&](const TrialSignals& one) {
        return one.trial.number == trial.number && one.participant == person.id;
    });
    if (own == physiology.end()) {
        return;
    }
    if (const Summary level = summarise(own->conductance); level.count > 0) {
        table.set("skin_mean_uS", level.mean);
        table.set("skin_responses_per_min", numberOrBlank(own->responsesPerMinute));
    }
    if (const std::optional<HeartVariability>& heart = own->heart) {
        table.set("heart_bpm", heart->meanBpm);
        table.set("sdnn_ms", 1000 * heart->sdnn.count());
        table.set("rmssd_ms", 1000 * heart->rmssd.count());
    }
}

void addParticipantRow(WideTable& table, const Study& study, const Participant& person,
                       std::span<const Trial> trials, const std::map<std::string, double>& checkScores) {
    const auto score = checkScores.find(person.id);
    const auto aside = study.setAside.find(person.id);
    const auto session = study.onlineSessions.find(person.id);
    const Headphones headphones =
        session != study.onlineSessions.end() ? session->second.headphones : Headphones::Unchecked;
    const auto ifEnrolled = [&](const TableWriter::Cell& cell) {
        return person.isImported ? TableWriter::Cell() : cell;
    };
    const auto ifChecked = [&](auto value) {
        return score != checkScores.end() ? TableWriter::Cell(value(score->second)) : TableWriter::Cell();
    };
    table.addRow(
        {person.id, ifEnrolled(static_cast<double>(person.number)),
         ifEnrolled(person.isExpected() ? "" : isoText(person.enrolled)),
         ifEnrolled(static_cast<double>(person.tasks.size())),
         ifEnrolled(static_cast<double>(nextTaskOf(study, person))), ifChecked([](double r) { return r; }),
         ifChecked([](double r) { return r >= checkPassMark ? 1.0 : 0.0; }),
         aside != study.setAside.end() ? 1.0 : 0.0, aside != study.setAside.end() ? aside->second : "",
         conditionNameOf(study.protocol.design, groupOf(study.protocol.design, trials)),
         hasChosenToStop(study, person) ? 1.0 : 0.0, person.isImported ? 1.0 : 0.0,
         session != study.onlineSessions.end() ? 1.0 : 0.0,
         headphones == Headphones::Unchecked ? TableWriter::Cell()
                                             : static_cast<double>(headphones == Headphones::Passed)});
    for (const auto& [name, value] : columnsOfRater(study, person)) {
        table.set(name, value);
    }
}

/// `trace` is null for a trial without one.
void addTrialRow(WideTable& table, const Study& study, const Participant& person, const Trial& trial,
                 const StoredTrace* trace, const std::map<std::string, double>& checkScores) {
    const bool isLeftOut =
        trace != nullptr ? forReview(study, *trace, checkScores).leftOut : study.setAside.contains(person.id);
    table.addRow({person.id, static_cast<double>(trial.number), trial.stimulus, trial.condition, trial.scene,
                  trace != nullptr ? trace->label.scale.dimensions.first.name : "",
                  trace == nullptr || trace->finished ? 1.0 : 0.0, isLeftOut ? 1.0 : 0.0});
    for (const auto& [factor, level] : trial.levels) {
        if (factor != defaultFactorName || trial.levels.size() > 1) {
            table.set(factor == defaultFactorName ? "condition_level" : factor, level);
        }
    }
}

/// Adds a row for each answer. Outside a trial, its condition is the participant's `group`.
void addAnswerRows(TableWriter& table, const Study& study, const Participant& person,
                   const FilledQuestionnaire& filled, const std::string& group, Codebook& codebook) {
    const std::optional<std::size_t> run = runBefore(person.steps, filled.step);
    const std::string runSounds =
        run ? nameOf(soundConditionNames, runSettingsOf(person.steps[*run])->condition) : "";
    const std::string trial = filled.trial ? std::to_string(filled.trial->number) : "";
    const std::string stimulus = filled.trial ? filled.trial->stimulus : "";
    const std::string condition = filled.trial ? filled.trial->condition : group;
    for (std::size_t index = 0; index < filled.questions.size(); ++index) {
        const SurveyQuestion& question = filled.questions[index];
        const std::string& answer = filled.responses[index].answer;
        // A spreadsheet would take a negative number written as text for a formula.
        const auto number = answer.starts_with('-') ? parseNumber(answer) : std::nullopt;
        table.addRow({person.id, question.text, number ? TableWriter::Cell(*number) : answer,
                      static_cast<double>(filled.step + 1), runSounds,
                      study.setAside.contains(person.id) ? 1.0 : 0.0, trial, stimulus, condition,
                      codebook.nameOf(question), numberOrBlank(codeOfAnswer(question, answer))});
    }
}

/// Adds to `codebook` the items that the protocol no longer has, and the scales.
std::vector<NamedTable> answerTablesWith(const Study& study, Codebook& codebook) {
    TableWriter table;
    table.addRow({"participant", "question", "answer", "step", "after_run", "left_out", "trial", "stimulus",
                  "condition", "item", "value"});
    for (const Participant& person : study.participants) {
        const std::vector<Trial> trials = person.isImported ? std::vector<Trial>() : trialsOf(study, person);
        const std::string group =
            conditionNameOf(study.protocol.design, groupOf(study.protocol.design, trials));
        for (const FilledQuestionnaire& filled : questionnairesOf(study, person, trials)) {
            addAnswerRows(table, study, person, filled, group, codebook);
            for (const ScaleScore& score : scaleScoresOf(filled.questions, filled.responses)) {
                codebook.nameOfScale(score.scale);
            }
        }
    }
    return {{"questionnaire.csv", codebook.items().empty() ? "" : table.text()},
            {"codebook.csv", codebook.items().empty() ? "" : codebook.csv()}};
}

} // namespace

std::vector<NamedTable> answerTablesOf(const Study& study) {
    Codebook codebook = codebookOf(study);
    return answerTablesWith(study, codebook);
}

std::vector<NamedTable> trialTablesOf(const StudyStore& store, const Study& study, Processing processing,
                                      std::span<const TrialSignals> physiology, const Progress& progress) {
    processing.normalising = Normalising::None;
    const std::map<std::string, double> checkScores = checkScoresOf(store, study);
    Codebook codebook = codebookOf(study);
    std::vector<NamedTable> tables = answerTablesWith(study, codebook);
    WideTable participants(participantColumns);
    WideTable trialRows(firstTrialColumns);
    for (const Participant& person : study.participants) {
        progress.throwIfCancelled();
        const std::vector<Trial> trials = trialsOf(study, person);
        const std::vector<FilledQuestionnaire> questionnaires = questionnairesOf(study, person, trials);
        const std::size_t stepsDone = nextStepOf(study, person);
        addParticipantRow(participants, study, person, trials, checkScores);
        for (const FilledQuestionnaire& filled : questionnaires) {
            if (!filled.trial) {
                addAnswerColumns(participants, filled, codebook);
            }
        }
        for (const Trial& trial : trials) {
            const StoredTrace* trace = trial.trace ? study.trace(*trial.trace) : nullptr;
            const bool isDone = trial.step && *trial.step < stepsDone;
            if (trace == nullptr && (!isDone || trial.stimulus.empty())) { // A skipped step had no stimulus.
                continue;
            }
            addTrialRow(trialRows, study, person, trial, trace, checkScores);
            if (trace != nullptr) {
                addTraceColumns(trialRows, {trace->label, store.ratingsOf(trace->id)}, processing);
            }
            addPhysiologyColumns(trialRows, physiology, person, trial);
            for (const FilledQuestionnaire& filled : questionnaires) {
                if (filled.trial && filled.trial->number == trial.number) {
                    addAnswerColumns(trialRows, filled, codebook);
                }
            }
        }
    }
    tables.push_back({"participants.csv", participants.csv()});
    tables.push_back({"trials.csv", trialRows.isEmpty() ? "" : trialRows.csv()});
    return tables;
}

void saveNamedTables(std::span<const NamedTable> tables, const std::filesystem::path& folder,
                     const std::function<void()>& saveMore) {
    createFolder(folder);
    saveTogether([&] {
        saveMore();
        for (const auto& [file, csv] : tables) {
            if (!csv.empty()) {
                saveFile(folder / file, csv);
            }
        }
    });
    for (const auto& [file, csv] : tables) {
        if (csv.empty()) {
            removeStaleOutput(folder / file);
        }
    }
}

void removeStaleOutput(const std::filesystem::path& file) {
    std::error_code failure;
    if (std::filesystem::is_regular_file(file, failure) &&
        (WriteGuard::current() == nullptr || WriteGuard::current()->isSafeToReplace(file)) &&
        !std::filesystem::remove(file, failure) && failure) {
        throw Error(file, tr("cannot be deleted: %1").with(failure.message()));
    }
}

} // namespace frisson
