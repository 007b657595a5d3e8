#include "core/study/report/report.h"

#include "core/base/files.h"
#include "core/sound/library/answers_file.h"
#include "core/study/report/comparison_section.h"
#include "core/study/report/correlation_section.h"
#include "core/study/report/event_section.h"
#include "core/study/report/game_report.h"
#include "core/study/report/report_pictures.h"
#include "core/study/report/report_tables.h"
#include "core/study/report/report_words.h"
#include "core/study/signal_tables.h"
#include "core/study/steps/step_kinds.h"
#include "core/study/trial_tables.h"

namespace frisson {
namespace embedded {
std::string_view reportStyleSheet();
}
namespace {

Html noteOf(const std::string& words) {
    return Html::element(R"(p class="note")", words);
}

Html figureOf(const Drawing& drawing, const std::string& caption) {
    return Html::element("figure", Html::picture(drawing, caption) + Html::element("figcaption", caption));
}

Html collapsibleSection(const std::string& title, const Html& content) {
    return Html::element("details", Html::element("summary", title) + content);
}

Html cardsOf(const std::vector<Headline>& headlines) {
    Html cards;
    for (const Headline& headline : headlines) {
        cards += Html::element(headline.isShown ? R"(div class="card shown")" : R"(div class="card")",
                               Html::element("p", headline.question) + Html::element("b", headline.answer) +
                                   noteOf(headline.evidence));
    }
    return Html::element(R"(div class="three")", cards);
}

Html summarySection(const StudyAnalysis& analysis) {
    return Html::element("p", describeParticipation(analysis)) +
           (analysis.runs.empty()
                ? Html()
                : cardsOf(headlinesOf(analysis)) +
                      noteOf(tr("Each compares one room with the next, over all runs. Tension is the level's "
                                "rule along "
                                "the route that was walked. What is not shown may still be there.")));
}

Html peopleSection(const StudyAnalysis& analysis) {
    const ReportTable background = backgroundTable(analysis);
    Html questions;
    for (auto row = background.rows.begin(); row != background.rows.end();) {
        const std::string question = row->front().shown;
        Html answers;
        for (; row != background.rows.end() && row->front().shown == question; ++row) {
            answers += Html::element("tr", Html::element("td", (*row)[1].shown) +
                                               Html::element(R"(td class="number")", (*row)[2].shown));
        }
        questions += Html::element("table", Html::element("caption", question) + answers);
    }
    return Html::element(R"(div class="answers")", questions) +
           collapsibleSection(tr("Every participant"), peopleTable(analysis).html());
}

/// Returns a warning about trials that count although they were resumed or had no sound device.
Html notesOnTrials(const StudyAnalysis& analysis) {
    auto resumed = std::ranges::count(analysis.runs, true, &AnalysedRun::isTraceResumed);
    auto silent = std::ranges::count(analysis.runs, true, &AnalysedRun::isWithoutSound);
    for (const Review& review : analysis.reviews) {
        for (const ReviewedTrace& trace : review.traces) {
            resumed += !trace.leftOut && trace.axis == Axis::First && trace.qualityFlags.resumed ? 1 : 0;
            silent += !trace.leftOut && trace.axis == Axis::First && trace.qualityFlags.withoutSound ? 1 : 0;
        }
    }
    for (const StepAttempt& attempt : analysis.study.attempts) {
        silent += attempt.isWithoutSound && !attempt.answers.empty() ? 1 : 0;
    }
    return resumed + silent == 0 ? Html()
                                 : Html::element(R"(p class="warning")",
                                                 tr("Trials that count, but were broken off and resumed: %1. "
                                                    "Those that ran with no sound device: %2.")
                                                     .with(resumed, silent));
}

Html omissionsSection(const StudyAnalysis& analysis) {
    const auto cuts = std::ranges::count_if(analysis.study.recordings,
                                            [](const StoredRecording& one) { return !one.cuts.empty(); });
    return (analysis.omissions.empty()
                ? Html::element("p", tr("No participant, run, trace or recording was left out."))
                : omissionsTable(analysis).html()) +
           (analysis.study.recordings.empty() ? Html()
                                              : noteOf(tr("A window that reaches into a gap, a flaw or a cut "
                                                          "is passed over too. Recordings that "
                                                          "the researcher has cut: %1.")
                                                           .with(cuts)));
}

Html heatSection(const StudyAnalysis& analysis) {
    Html section = noteOf(tr("Whiter tiles were stood on for longer, and a cross marks each death."));
    for (const auto& level : analysis.levels) {
        Html maps;
        const auto add = [&](const std::string& runs, const RunFilter& counts) {
            if (std::ranges::any_of(analysis.runs, [&](const AnalysedRun& run) {
                    return run.level == level.first && counts(run);
                })) {
                maps += figureOf(drawStudyHeatMap(analysis, level.first, counts, {480, 380}),
                                 tr("%1: %2").with(level.first.stem(), runs));
            }
        };
        add(tr("All runs"), [](const AnalysedRun&) { return true; });
        add(tr("First runs"), [](const AnalysedRun& run) { return run.turn == 1; });
        add(tr("Later runs"), [](const AnalysedRun& run) { return run.turn > 1; });
        for (const auto& condition : soundConditionNames) {
            add(conditionLabel(condition.value),
                [&](const AnalysedRun& run) { return run.measured.condition == condition.value; });
        }
        section += Html::element(R"(div class="three")", maps);
    }
    return section;
}

Html tracesSection(const StudyAnalysis& analysis) {
    Html section = noteOf(tr(
        "The mean trace in each room of the path, with its 95 % interval over participants. A trace has no "
        "units, so each is stretched from the frame's lowest to its highest: compare shapes, not heights."));
    for (const auto& level : analysis.levels) {
        section +=
            figureOf(drawTraceAgainstFrame(analysis, level.first, {1000, 340}), level.first.stem().string());
    }
    Html runs;
    for (const AnalysedRun& run : analysis.runs) {
        runs += figureOf(drawRunSignals(run, {330, 170}), tr("%1, run %2: %3")
                                                              .with(run.measured.participant, run.turn,
                                                                    conditionLabel(run.measured.condition)));
    }
    return section + collapsibleSection(tr("Every run"),
                                        noteOf(tr("Each line runs from its own lowest to its own highest.")) +
                                            Html::element(R"(div class="three")", runs));
}

Html videosSection(const StudyAnalysis& analysis) {
    Html section;
    for (const Review& review : analysis.reviews) {
        const ReviewedTrace& first = review.traces.front();
        section += figureOf(drawMeanTrace(review, {1000, 240}),
                            tr("%1: %2 (%3)")
                                .with(first.label.video, first.label.scale.dimensions[first.axis].name,
                                      describeProcessing(review)));
    }
    return section + agreementTable(analysis.reviews).html();
}

Html listeningSection(const StudyAnalysis& analysis) {
    const ReportTable effects = effectsTable(analysis.answers);
    return noteOf(tr("The order rests on the clear answers alone, and means little for a sound that has few. "
                     "Import answers.csv "
                     "in Sounds to learn a ranking from all of them.")) +
           Html::element(R"(div class="two")",
                         Html::element("div", Html::element("h3", tr("The order of the sounds")) +
                                                  soundOrderTable(analysis.answers).html()) +
                             (effects.rows.empty()
                                  ? Html()
                                  : Html::element("div", Html::element("h3", tr("What effects did")) +
                                                             effects.html())));
}

Html sharingSection(const StudyAnalysis& analysis) {
    const sharing::ClassResults results = resultsOf(analysis.sharingSessions);
    return cardsOf(sharingHeadlines(results)) +
           figureOf(drawCooperation(results, {1000, 340}),
                    tr("Mean cooperation, with its 95 % interval over players")) +
           sharingMeansTable(results).html() +
           collapsibleSection(tr("Every participant"), sharingRoundsTable(analysis.sharingSessions).html()) +
           noteOf(tr("The game follows Grappiolo, Cheong, Togelius, Khaled and Yannakakis (2011)."));
}

Html settingsSection(const StudyAnalysis& analysis) {
    Html steps;
    for (const Step& step : analysis.study.protocol.steps) {
        const std::string words = describeStep(step, analysis.study.stimuli);
        steps += Html::element("li", step.isBalanced && analysis.study.protocol.order != StimulusOrder::Fixed
                                         ? tr("%1 (in varied order)").with(words)
                                         : words);
    }
    return Html::element(R"(div class="two")", settingsTable(analysis).html() + Html::element("ol", steps)) +
           (analysis.runs.empty()
                ? Html()
                : noteOf(
                      tr("The analysis follows chapter 7 of Phil Lopes's thesis on Sonancia (2017), with the "
                         "pairwise correlation of Yannakakis and Hallam (2011), the decomposition of Benedek "
                         "and Kaernbach (2010), and the correction of Westfall and Young (1993)."))) +
           noteOf(tr("Every table lies beside this page as CSV."));
}

} // namespace

std::string reportPageOf(const StudyAnalysis& analysis) {
    const Protocol& protocol = analysis.study.protocol;
    Html links;
    Html sections;
    int count = 0;
    const auto add = [&](const std::string& title, const Html& content) {
        links += Html::element(Text(R"(a href="#part%1")").with(++count), title);
        sections +=
            Html::element(Text(R"(section id="part%1")").with(count), Html::element("h2", title) + content);
    };
    for (const FactorComparison& comparison : analysis.comparisons) {
        add(headlineOf(comparison).question, comparisonSection(comparison));
    }
    add(tr("Who took part"), peopleSection(analysis));
    add(tr("What was left out"), omissionsSection(analysis) + notesOnTrials(analysis));
    if (!analysis.runs.empty()) {
        add(tr("Play times"), playTimesTable(analysis).html());
        add(tr("Where they went"), heatSection(analysis));
        add(tr("Traces against the frame"), tracesSection(analysis));
    }
    if (!analysis.correlations.empty()) {
        add(tr("Correlations"), correlationSection(analysis.correlations));
    }
    if (!analysis.eventAverages.empty()) {
        add(tr("Around events"), eventSection(analysis.eventAverages));
    }
    if (!analysis.reviews.empty()) {
        add(tr("Rated videos"), videosSection(analysis));
    }
    if (!analysis.answers.empty()) {
        add(tr("Compared sounds"), listeningSection(analysis));
    }
    if (!analysis.sharingSessions.empty()) {
        add(tr("Sharing game"), sharingSection(analysis));
    }
    if (!analysis.playthroughs.empty()) {
        add(tr("Campaigns"), campaignTable(analysis.playthroughs).html());
    }
    add(tr("Settings"), settingsSection(analysis));
    const Html warning =
        protocol.isSimulated
            ? Html::element(R"(p class="warning")", tr("Simulated: these participants are bots, and their "
                                                       "answers, ratings and skin are made up. "
                                                       "Nothing here is a finding about people."))
            : Html();
    return Html::page(protocol.title, embedded::reportStyleSheet(),
                      Html::element("h1", protocol.title) + warning + Html::element("nav", links) +
                          summarySection(analysis) + sections);
}

void saveReport(const StudyAnalysis& analysis, const std::filesystem::path& folder) {
    std::vector<NamedTable> tables = answerTablesOf(analysis.study);
    for (const ReportTable& table :
         {peopleTable(analysis), omissionsTable(analysis), settingsTable(analysis)}) {
        tables.push_back({table.file, table.csv()});
    }
    for (const ReportTable& table :
         {backgroundTable(analysis), playTimesTable(analysis), runsTable(analysis), heatTable(analysis),
          feltTable(analysis), entriesTable(analysis), correlationsTable(analysis),
          agreementTable(analysis.reviews), soundOrderTable(analysis.answers), effectsTable(analysis.answers),
          sharingRoundsTable(analysis.sharingSessions), sharingDeliveriesTable(analysis.sharingSessions),
          sharingMeansTable(resultsOf(analysis.sharingSessions)), campaignTable(analysis.playthroughs)}) {
        tables.push_back({table.file, table.rows.empty() ? "" : table.csv()});
    }
    tables.push_back({"answers.csv", analysis.answers.empty() ? "" : formatAnswers(analysis.answers)});
    std::ranges::move(signalTablesOf(analysis.trialSignals), std::back_inserter(tables));
    tables.push_back(recordingsTableOf(analysis.study));
    std::vector<std::string> prefixes;
    saveNamedTables(tables, folder, [&] {
        saveFile(folder / reportFileName, reportPageOf(analysis));
        prefixes = saveComparisons(analysis.comparisons, folder);
    });
    removeOtherComparisons(prefixes, folder);
}

} // namespace frisson
