#include "core/study/analysis/factor_comparisons.h"

#include "core/study/analysis/study_analysis.h"
#include "core/study/attention_check.h"
#include "core/study/steps/own_video_step.h"
#include "core/study/trials.h"

#include <algorithm>
#include <ranges>

namespace frisson {
namespace {

/// What has been collected for one factor and one dimension.
struct FactorData {
    std::vector<TrialTrace> traces;
    std::vector<TrialScore> scores;
    bool isBounded = true;
    /// Whether the trials are runs or own recordings, in which the same second shows different things.
    bool hasRuns = false;
    int flatTraces = 0;
};

/// A factor's name and a dimension's.
using FactorAndDimension = std::pair<std::string, std::string>;

/// Returns each scale's score, and that of each rating item that is in no scale.
std::vector<std::pair<std::string, double>> measuresIn(const FilledQuestionnaire& filled) {
    std::vector<std::pair<std::string, double>> measures;
    for (const auto& [scale, score] : scaleScoresOf(filled.questions, filled.responses)) {
        if (score) {
            measures.emplace_back(scale, *score);
        }
    }
    for (const SurveyQuestion& question : filled.questions) {
        if (const auto code = codeOfAnswer(question, answerTo(question, filled.responses));
            code && question.hasRange() && question.scale.empty()) {
            measures.emplace_back(question.text, *code);
        }
    }
    return measures;
}

class FactorDataCollector {
public:
    FactorDataCollector(const StudyStore& store, const StudyAnalysis& analysis)
        : store_(store), analysis_(analysis), study_(analysis.study),
          checkScores_(checkScoresOf(store, study_)) {}

    void add(const Participant& person) {
        const std::vector<Trial> trials = trialsOf(study_, person);
        const std::vector<FilledQuestionnaire> questionnaires = questionnairesOf(study_, person, trials);
        const auto hasLevels = [](const Trial& trial) { return !trial.levels.empty(); };
        if (study_.setAside.contains(person.id) || std::ranges::none_of(trials, hasLevels)) {
            return;
        }
        std::vector<std::pair<const Trial*, Trace>> rated;
        for (const Trial& trial : trials | std::views::filter(hasLevels)) {
            if (const StoredTrace* trace = trial.trace ? study_.trace(*trial.trace) : nullptr;
                trace != nullptr && counts(person, trial, *trace)) {
                rated.emplace_back(&trial, Trace{trace->label, store_.ratingsOf(trace->id)});
            }
        }
        addTraces(person, rated);
        const auto score = checkScores_.find(person.id);
        if (score == checkScores_.end() || score->second >= checkPassMark || !rated.empty()) {
            for (const FilledQuestionnaire& filled : questionnaires) {
                addScores(person, trials, filled);
            }
        }
    }

    /// Physiology is compared by itself, so that it does not weaken the correction of the ratings' tests.
    void addPhysiology(const TrialSignals& own) {
        const Summary level = summarise(own.conductance);
        const std::array<std::pair<std::string, double>, 4> measures{
            {{tr("Skin conductance, µS"), level.count > 0 ? level.mean : missing},
             {tr("Skin responses a minute"), own.responsesPerMinute},
             {tr("Heart rate, bpm"), own.heart ? own.heart->meanBpm : missing},
             {tr("RMSSD, ms"), own.heart ? 1000 * own.heart->rmssd.count() : missing}}};
        for (const auto& [factor, factorLevel] : own.trial.levels) {
            for (const auto& [measure, value] : measures) {
                if (!isMissing(value)) {
                    data[{factor, tr("physiology")}].scores.push_back(
                        {keyOf(*study_.participant(own.participant), own.trial, factorLevel), measure,
                         value});
                }
            }
        }
    }

    std::map<FactorAndDimension, FactorData> data;
    /// How many participants never moved in any trace.
    int idleParticipants = 0;

private:
    [[nodiscard]] static bool isRun(const Participant& person, const Trial& trial) {
        return trial.step && person.steps[*trial.step].is<PlayStep>();
    }

    [[nodiscard]] const AnalysedRun* runOf(const Participant& person, const Trial& trial) const {
        const auto run = std::ranges::find_if(analysis_.runs, [&](const AnalysedRun& one) {
            return one.step == trial.step && one.measured.participant == person.id;
        });
        return run == analysis_.runs.end() ? nullptr : &*run;
    }

    [[nodiscard]] bool counts(const Participant& person, const Trial& trial, const StoredTrace& trace) const {
        return (trace.finished || person.isImported) && !forReview(study_, trace, checkScores_).leftOut &&
               (!isRun(person, trial) || runOf(person, trial) != nullptr);
    }

    [[nodiscard]] static TrialKey keyOf(const Participant& person, const Trial& trial,
                                        const std::string& level) {
        const auto sound = isRun(person, trial) ? valueNamed(soundConditionNames, level) : std::nullopt;
        return {person.id, trial.scene, sound ? conditionLabel(*sound) : level};
    }

    /// A flat trace counts if the participant gave another value anywhere: they then felt no change.
    void addTraces(const Participant& person, std::span<const std::pair<const Trial*, Trace>> rated) {
        constexpr Processing processing;
        std::vector<std::tuple<const Trial*, const Scale*, Axis, Series>> all;
        for (const auto& [trial, trace] : rated) {
            for (const Axis axis : trace.label.scale.axes()) {
                all.emplace_back(
                    trial, &trace.label.scale, axis,
                    process(trace, axis, processing, processing.sampleCountUpTo(trace.label.reached)));
            }
        }
        const auto isFlat = [](const auto& one) { return summarise(std::get<Series>(one)).isFlat(); };
        const auto levelOf = [](const auto& one) { return summarise(std::get<Series>(one)).range.low; };
        if (std::ranges::all_of(
                all, [&](const auto& one) { return isFlat(one) && levelOf(one) == levelOf(all.front()); })) {
            idleParticipants += all.empty() ? 0 : 1;
            return;
        }
        for (const auto& one : all) {
            const auto& [trial, scale, axis, values] = one;
            for (const auto& [factor, level] : trial->levels) {
                FactorData& own = data[{factor, scale->dimensions[axis].name}];
                own.traces.push_back({keyOf(person, *trial, level), values});
                own.isBounded = own.isBounded && scale->isBounded();
                own.hasRuns = own.hasRuns || isRun(person, *trial) ||
                              (trial->step && person.steps[*trial->step].is<OwnVideoStep>());
                own.flatTraces += isFlat(one) ? 1 : 0;
            }
        }
    }

    [[nodiscard]] std::string dimensionOf(const Trial& trial) const {
        const StoredTrace* trace = trial.trace ? study_.trace(*trial.trace) : nullptr;
        return trace != nullptr ? trace->label.scale.dimensions.first.name : std::string();
    }

    /// A questionnaire outside the trials measures the participant's group, if it comes after their first
    /// trial.
    void addScores(const Participant& person, std::span<const Trial> trials,
                   const FilledQuestionnaire& filled) {
        Trial trial = filled.trial.value_or(trials.front());
        if (!filled.trial) {
            trial.levels =
                filled.step > trial.step ? groupOf(study_.protocol.design, trials) : LevelsByFactor();
            trial.scene.clear();
        } else if (const StoredTrace* trace = trial.trace ? study_.trace(*trial.trace) : nullptr;
                   (trace != nullptr && trace->leftOut) ||
                   (isRun(person, trial) && runOf(person, trial) == nullptr)) {
            return;
        }
        for (const auto& [factor, level] : trial.levels) {
            for (const auto& [measure, value] : measuresIn(filled)) {
                data[{factor, dimensionOf(trial)}].scores.push_back(
                    {keyOf(person, trial, level), measure, value});
            }
        }
    }

    const StudyStore& store_;
    const StudyAnalysis& analysis_;
    const Study& study_;
    std::map<std::string, double> checkScores_;
};

/// Returns the levels that the protocol plans, and then any others that the data has.
std::vector<std::string> levelsToCompare(const Protocol& protocol, const std::string& factor,
                                         const FactorData& data) {
    std::vector<std::string> levels = levelsOf(protocol.design, factor);
    const auto add = [&](const std::string& level) {
        if (std::ranges::count(levels, level) == 0) {
            levels.push_back(level);
        }
    };
    for (const Step& step : protocol.steps) {
        if (step.is<PlayStep>() && factor == soundFactorName) {
            add(conditionLabel(step.as<PlayStep>()->run.condition));
        }
    }
    std::ranges::for_each(data.traces, add, [](const TrialTrace& trace) { return trace.trial.condition; });
    std::ranges::for_each(data.scores, add, [](const TrialScore& score) { return score.trial.condition; });
    return levels;
}

} // namespace

std::string FactorComparison::title() const {
    return result.options.dimension.empty()
               ? factor
               : std::string(tr("%1 (%2)").with(factor, result.options.dimension));
}

std::vector<FactorComparison> compareFactors(const StudyStore& store, const StudyAnalysis& analysis,
                                             const Progress& progress) {
    FactorDataCollector collector(store, analysis);
    for (const Participant& person : analysis.study.participants) {
        progress.throwIfCancelled();
        collector.add(person);
    }
    for (const TrialSignals& own : analysis.trialSignals) {
        collector.addPhysiology(own);
    }
    std::vector<FactorComparison> comparisons;
    for (auto& [key, data] : collector.data) {
        ComparisonOptions options{.conditions = levelsToCompare(analysis.study.protocol, key.first, data),
                                  .dimension = key.second,
                                  .scaling =
                                      data.isBounded ? TraceScaling::None : TraceScaling::ByParticipant,
                                  .seed = analysis.study.protocol.seed};
        options.permutations = data.hasRuns ? 0 : options.permutations;
        if (options.conditions.size() < 2) {
            continue;
        }
        FactorComparison& comparison = comparisons.emplace_back(FactorComparison{key.first, {options}});
        if (options.conditions.size() > maxComparedConditions) {
            comparison.result.notes.push_back(
                tr("It has more than %1 levels, which are too many to compare.").with(maxComparedConditions));
            continue;
        }
        comparison.result = compareConditions(std::move(data.traces), data.scores, options, progress.quiet());
        if (collector.idleParticipants > 0 && key.second != std::string(tr("physiology"))) {
            comparison.result.notes.push_back(
                tr("Participants whose traces are left out, as none of them moves: %1.")
                    .with(collector.idleParticipants));
        }
        if (data.flatTraces > 0) {
            comparison.result.notes.push_back(
                tr("Traces that never move, but count here as their raters moved in other trials: %1.")
                    .with(data.flatTraces));
        }
    }
    std::ranges::stable_partition(comparisons, [](const FactorComparison& comparison) {
        return comparison.result.options.dimension != std::string(tr("physiology"));
    });
    return comparisons;
}

} // namespace frisson
