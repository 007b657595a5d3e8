#include "core/physiology/skin_tables.h"
#include "core/study/report/report_pictures.h"
#include "core/study/report/report_tables.h"
#include "core/study/steps/manor_steps.h"

#include <algorithm>

namespace frisson {
namespace {

using ReportRow = std::vector<ReportTable::Cell>;

ReportTable::Cell conditionCell(SoundCondition condition) {
    return {nameOf(soundConditionNames, condition), conditionLabel(condition)};
}

template <class Value, std::size_t Count>
std::string nameOrBlank(const NameTable<Value, Count>& names, std::optional<Value> value) {
    return value ? nameOf(names, *value) : "";
}

/// Returns the columns that identify the run that a row is about.
const std::vector<ReportTable::Column>& runColumns() {
    static const std::vector<ReportTable::Column> columns{
        {"participant"}, {"step"}, {"turn"}, {"level"}, {"condition"}};
    return columns;
}

ReportRow runCells(const AnalysedRun& run, std::initializer_list<ReportTable::Cell> more) {
    ReportRow row{run.measured.participant, run.step + 1, run.turn, run.level.stem().string(),
                  conditionCell(run.measured.condition)};
    row.insert(row.end(), more);
    return row;
}

ReportTable tableOfRuns(const std::string& file, std::initializer_list<const char*> more) {
    ReportTable table{file, runColumns()};
    for (const char* name : more) {
        table.columns.push_back({name});
    }
    return table;
}

void addPlayTimes(ReportTable& table, const StudyAnalysis& analysis, const ReportTable::Cell& group,
                  const RunFilter& counts) {
    Series seconds;
    int completed = 0;
    double deaths = 0;
    for (const AnalysedRun& run : analysis.runs) {
        if (counts(run)) {
            seconds.push_back(Seconds(run.story.length).count());
            completed += run.story.ending == Ending::Completed ? 1 : 0;
            deaths += static_cast<double>(run.story.deaths.size());
        }
    }
    if (const Summary times = summarise(seconds); times.count > 0) {
        table.rows.push_back({group,
                              times.count,
                              completed,
                              {times.mean, 1},
                              {medianOf(seconds), 1},
                              {times.range.low, 1},
                              {times.range.high, 1},
                              {deaths / times.count, 2}});
    }
}

} // namespace

ReportTable playTimesTable(const StudyAnalysis& analysis) {
    ReportTable table{"play_times.csv",
                      {{"group", tr("Runs")},
                       {"runs", tr("Count")},
                       {"completed", tr("Reached the statue")},
                       {"mean_s", tr("Mean, s")},
                       {"median_s", tr("Median, s")},
                       {"shortest_s", tr("Shortest, s")},
                       {"longest_s", tr("Longest, s")},
                       {"mean_deaths", tr("Deaths a run")}}};
    addPlayTimes(table, analysis, {"all", tr("All")}, [](const AnalysedRun&) { return true; });
    const int turns =
        analysis.runs.empty() ? 0 : std::ranges::max_element(analysis.runs, {}, &AnalysedRun::turn)->turn;
    for (int turn = 1; turn <= turns; ++turn) {
        addPlayTimes(table, analysis,
                     {"turn " + std::to_string(turn), tr("Each one's run no. %1").with(turn)},
                     [turn](const AnalysedRun& run) { return run.turn == turn; });
    }
    for (const auto& condition : soundConditionNames) {
        addPlayTimes(table, analysis, conditionCell(condition.value),
                     [&](const AnalysedRun& run) { return run.measured.condition == condition.value; });
    }
    for (const auto& level : analysis.levels) {
        if (const std::string name = level.first.stem().string(); analysis.levels.size() > 1) {
            addPlayTimes(table, analysis, {"level " + name, name},
                         [&](const AnalysedRun& run) { return run.level == level.first; });
        }
    }
    return table;
}

ReportTable runsTable(const StudyAnalysis& analysis) {
    ReportTable table = tableOfRuns("runs.csv", {"ending", "duration_s", "hits", "deaths", "windows",
                                                 "has_trace", "has_skin", "recording", "no_sound",
                                                 "trace_resumed", "heart_bpm", "sdnn_ms", "rmssd_ms"});
    for (const AnalysedRun& run : analysis.runs) {
        table.rows.push_back(runCells(run, {nameOrBlank(endingNames, run.story.ending),
                                            {Seconds(run.story.length).count(), 1},
                                            run.story.hits,
                                            run.story.deaths.size(),
                                            run.measured.entries.size(),
                                            !run.measured.trace.empty(),
                                            !run.measured.skin.empty(),
                                            run.recording,
                                            run.isWithoutSound,
                                            run.isTraceResumed,
                                            {run.heart ? run.heart->meanBpm : missing, 1},
                                            {run.heart ? 1000 * run.heart->sdnn.count() : missing, 1},
                                            {run.heart ? 1000 * run.heart->rmssd.count() : missing, 1}}));
    }
    return table;
}

ReportTable heatTable(const StudyAnalysis& analysis) {
    const bool hasStoreys = std::ranges::any_of(
        analysis.levels, [](const auto& entry) { return entry.second.storeys.count() > 1; });
    ReportTable table = hasStoreys ? tableOfRuns("heat.csv", {"tile_x", "tile_y", "seconds", "storey"})
                                   : tableOfRuns("heat.csv", {"tile_x", "tile_y", "seconds"});
    for (const AnalysedRun& run : analysis.runs) {
        const auto level = analysis.levels.find(run.level);
        const StoreyLayout layout = StoreyLayout::ofGrid(
            run.story.heat.size(), level == analysis.levels.end() ? StoreyRange() : level->second.storeys);
        run.story.heat.bounds().forEachTile([&](Tile tile) {
            if (const int ticks = run.story.heat[tile]; ticks > 0) {
                const Tile place = layout.onPlot(tile);
                table.rows.push_back(runCells(run, {place.x, place.y, {ticks * tickSeconds, 2}}));
                if (hasStoreys) {
                    table.rows.back().emplace_back(static_cast<int>(layout.storeyOf(tile)));
                }
            }
        });
    }
    return table;
}

ReportTable feltTable(const StudyAnalysis& analysis) {
    ReportTable table{"felt.csv",
                      {{"level"},
                       {"condition"},
                       {"room"},
                       {"frame"},
                       {"tension"},
                       {"felt"},
                       {"low"},
                       {"high"},
                       {"people"}}};
    for (const auto& [name, level] : analysis.levels) {
        const std::vector<double> tensions = traceTension(level).curve();
        for (const auto& [condition, band] : roomTraceCurvesOf(analysis, name)) {
            for (std::size_t room = 0; room < tensions.size(); ++room) {
                table.rows.push_back(
                    {name.stem().string(),
                     conditionCell(condition),
                     room + 1,
                     {level.frame.size() == tensions.size() ? level.frame[room] : missing, 2},
                     {tensions[room], 2},
                     {band.mean[room], 2},
                     {band.low[room], 2},
                     {band.high[room], 2},
                     band.count[room]});
            }
        }
    }
    return table;
}

ReportTable entriesTable(const StudyAnalysis& analysis) {
    constexpr std::array kinds{WindowKind::Continuous, WindowKind::Reactive};
    ReportTable table = tableOfRuns("room_windows.csv", {"time_s", "tension"});
    for (const WindowKind kind : kinds) {
        for (const auto& measure : windowMeasureNames) {
            table.columns.push_back({Text("%1_%2").with(nameOf(windowKindNames, kind), measure.name)});
        }
    }
    for (const TableWriter::Cell& name : skinFeatureColumns()) {
        table.columns.push_back({std::get<std::string>(name)});
    }
    table.columns.push_back({"heart_change_bpm"});
    for (const AnalysedRun& run : analysis.runs) {
        const RunSignals& all = run.measured;
        const std::array windows{traceFeaturesOf(all.trace, all.entries, kinds[0], all.lag),
                                 traceFeaturesOf(all.trace, all.entries, kinds[1], all.lag)};
        for (std::size_t place = 0; place < all.entries.size(); ++place) {
            ReportRow& row = table.rows.emplace_back(
                runCells(run, {{secondsIn(all.entries[place].time), 2}, {all.entries[place].tension, 2}}));
            for (const auto& ofKind : windows) {
                const std::optional<WindowFeatures>& features = ofKind[place];
                for (const auto& measure : windowMeasureNames) {
                    row.emplace_back(features ? (*features)[measure.value] : missing, 3);
                }
            }
            for (const TableWriter::Cell& cell :
                 skinFeatureCells(all.skin.empty() ? std::nullopt : all.skin[place])) {
                row.emplace_back().stored = cell;
            }
            row.emplace_back(changeAfter(run.heartRate, all.entries[place].time), 2);
        }
    }
    return table;
}

ReportTable correlationsTable(const StudyAnalysis& analysis) {
    ReportTable table{"correlations.csv",
                      {{"signals"},
                       {"windows"},
                       {"reach"},
                       {"trace_feature"},
                       {"skin_feature"},
                       {"condition"},
                       {"correlation"},
                       {"low"},
                       {"high"},
                       {"chance"},
                       {"concordant"},
                       {"discordant"},
                       {"people"},
                       {"p_binomial"},
                       {"p_people"},
                       {"p_corrected"}}};
    for (const auto& [key, test] : analysis.correlations) {
        const Interval interval = test.interval.value_or(Interval{missing, missing});
        table.rows.push_back({nameOf(signalPairNames, key.signalPair),
                              nameOrBlank(windowKindNames, key.windows),
                              nameOf(pairReachNames, key.reach),
                              nameOrBlank(windowMeasureNames, key.trace),
                              nameOrBlank(skinMeasureNames, key.skin),
                              key.condition ? nameOf(soundConditionNames, *key.condition) : "all",
                              {test.coefficient, 2},
                              {interval.low, 2},
                              {interval.high, 2},
                              {test.chance, 2},
                              test.total.concordant,
                              test.total.discordant,
                              test.people,
                              {test.binomialP, 3},
                              {test.permutationP, 3},
                              {test.correctedP, 3}});
    }
    return table;
}

} // namespace frisson
