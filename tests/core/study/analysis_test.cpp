#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/base/table_reader.h"
#include "core/study/example_study.h"
#include "core/study/report/report.h"
#include "core/study/report/report_words.h"
#include "core/study/sitting.h"
#include "core/study/study_skin.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"
#include "tests/support/simulated_studies.h"

#include <gmock/gmock.h>

namespace frisson::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;

TEST(RoomEntries, PassOverDitheringAndQuickRepeatsAndStartAgainAfterADeath) {
    RunSummary story;
    for (const auto& [room, second] :
         {std::pair(0, 0), {1, 10}, {0, 11}, {1, 12}, {2, 20}, {3, 21}, {2, 30}, {0, 40}, {1, 50}}) {
        story.visits.push_back({room, std::chrono::seconds(second)});
    }
    story.events = {{40s, "death"}};
    EXPECT_THAT(roomEntriesOf(story, rowLevel({{}, {.monster = true}, {.monster = true}, {.light = true}})),
                ElementsAre(RoomEntry{0s, 0}, RoomEntry{12s, 1}, RoomEntry{20s, 2}, RoomEntry{30s, 2.3},
                            RoomEntry{40s, 0}, RoomEntry{50s, 1}));
}

TEST(RunClock, LeavesOutPausesAndIgnoresJitter) {
    const WallTime start(1'700'000'000s);
    RunClock clock;
    EXPECT_TRUE(clock.note(1s, start + 1s));
    EXPECT_FALSE(clock.note(2s, start + 2010ms));
    EXPECT_TRUE(clock.note(3s, start + 63s));
    EXPECT_DOUBLE_EQ(clock.wallAt(0s).count(), 1.7e9);
    EXPECT_DOUBLE_EQ(clock.wallAt(2.5s).count(), 1.7e9 + 2.5);
    EXPECT_DOUBLE_EQ(clock.wallAt(4s).count(), 1.7e9 + 64);
}

TEST(Correlations, UseTheThesissWindowsAndThresholds) {
    RunSignals run{"A", SoundCondition::Random, {{0s, 0}, {10s, 1}, {20s, 2}, {30s, 1.5}}, Series(401, 0.0)};
    std::fill(&run.trace[105], &run.trace[165], 1);   // High for a while after the second entry,
    std::fill(&run.trace[200], &run.trace[400], 0.8); // and then less high for good.
    run.skin = {SkinFeatures{0, 0, 1}, SkinFeatures{0.025, 0, 1.025}, std::nullopt, SkinFeatures{-1, 0, 2}};
    const std::vector<CorrelationCell> cells = correlateRuns({&run, 1}, Seed{1});
    const auto tally = [&](const CorrelationKey& key) {
        const auto cell = std::ranges::find(cells, key, &CorrelationCell::key);
        return cell == cells.end() ? Concordance()
                                   : Concordance{cell->test.total.concordant, cell->test.total.discordant};
    };
    EXPECT_EQ(
        tally({SignalPair::TraceAndTension, WindowKind::Continuous, PairReach::One, WindowMeasure::Mean}),
        (Concordance{2, 0}));
    EXPECT_EQ(tally({SignalPair::TraceAndTension, WindowKind::Reactive, PairReach::One, WindowMeasure::Mean}),
              (Concordance{1, 1}));
    EXPECT_EQ(tally({SignalPair::TraceAndTension, WindowKind::Reactive, PairReach::Two, WindowMeasure::Mean}),
              (Concordance{2, 2}));
    EXPECT_EQ(tally({SignalPair::SkinAndTension, {}, PairReach::All, {}, SkinMeasure::DriverMean}),
              (Concordance{1, 2}));
    EXPECT_EQ(tally({SignalPair::SkinAndTension, {}, PairReach::All, {}, SkinMeasure::TonicMean}),
              (Concordance{2, 0}));
    EXPECT_EQ(std::ranges::count_if(
                  cells, [](const CorrelationCell& cell) { return cell.key.condition.has_value(); }),
              0);
}

TEST(SimulatedStudy, APlantedEffectIsFoundWithEightParticipants) {
    const SimulatedStudies studies;
    for (const std::uint64_t seed : {1, 2, 3, 4, 5}) {
        const std::vector<CorrelationCell> cells = studies.correlate(8, 0.6, Seed{seed});
        for (const CorrelationKey& key : std::span(plannedComparisons).first(2)) {
            const ConcordanceTest& test = std::ranges::find(cells, key, &CorrelationCell::key)->test;
            EXPECT_GT(test.coefficient, 0.2);
            EXPECT_LE(test.correctedP, 0.05);
        }
    }
}

TEST(SimulatedStudy, WithNoEffectOnlyOneInTwentyRaisesAFalseAlarmHoweverRatersDrift) {
    constexpr int count = 150;
    const SimulatedStudies studies;
    std::atomic<int> corrected = 0;
    std::atomic<int> binomial = 0;
    parallelFor(count, [&](int study) {
        const std::vector<CorrelationCell> cells =
            studies.correlate(12, 0, deriveSeed(Seed{1}, study), 0.5 + study % 3 / 10.0);
        corrected += smallestPValue(cells, &ConcordanceTest::correctedP) <= 0.05 ? 1 : 0;
        binomial += smallestPValue(cells, &ConcordanceTest::binomialP) <= 0.05 ? 1 : 0;
    });
    EXPECT_LE(corrected, 14) << "at 5 %, more than 14 come once in a hundred";
    EXPECT_GE(corrected, 2);
    EXPECT_GT(binomial, 0.9 * count);
}

class ExampleStudy : public testing::Test {
protected:
    void make(int participants) { makeExampleStudy(folder / "study", {participants, 1}); }
    StudyAnalysis analyse() { return analyseStudy(folder / "study", {.skin = {Taus{0.7s, 2.5s}}}); }

    static std::vector<std::string> omissionsOf(const StudyAnalysis& analysis) {
        std::vector<std::string> lines;
        lines.reserve(analysis.omissions.size());
        for (const Omission& one : analysis.omissions) {
            lines.push_back(
                Text("%1 %2 %3").with(one.participant, nameOf(omittedNames, one.what), one.reason));
        }
        return lines;
    }

    TempFolder folder;
};

TEST_F(ExampleStudy, NamesEachMishapAndACutSavesTheRestOfARun) {
    make(14);
    const StudyAnalysis before = analyse();
    EXPECT_THAT(omissionsOf(before),
                ElementsAre(HasSubstr("SIM04 skin The signal is disturbed"),
                            HasSubstr("SIM07 skin The signal is too weak"), HasSubstr("SIM07 skin"),
                            HasSubstr("SIM07 skin"), "SIM11 trace It never moves.",
                            "SIM14 trace It was not finished."));
    EXPECT_EQ(describeParticipation(before),
              "Participants: 14, of whom 13 finished. Runs: 41, of which 39 with a "
              "trace and 37 with skin conductance.");
    EXPECT_THAT(reportPageOf(before), HasSubstr("Simulated: these participants are bots"));

    StudyStore store(folder / "study");
    const Study study = store.read();
    StoredRecording slipped = study.recordings[3];
    for (const Flaw& flaw : qualityOf(resampleEvenly(store.samplesOf(slipped.id))).flaws) {
        slipped.cuts.push_back(flaw.stretch);
    }
    store.put(slipped);
    StoredRecording late = study.recordings[0];
    late.clock.offset = 1h;
    store.put(late);
    store.setAside("SIM07", "took the headphones off");
    store.setLeftOut(std::array{traceFor(study, study.participants[1], 1).id}, true, "sneezed");
    folder.write("study" / runFolderOf(*completedAttemptAt(study, study.participants[2], 5)) / "inputs.csv",
                 "tick\n");
    const StudyAnalysis after = analyse();
    EXPECT_THAT(omissionsOf(after),
                ElementsAre(HasSubstr("SIM01 skin No recording covers"), HasSubstr("SIM01"),
                            HasSubstr("SIM01"), "SIM02 trace It was left out in Review: sneezed",
                            testing::MatchesRegex("SIM03 run runs/SIM03/.*inputs.csv: line 1.*"),
                            "SIM07 participant took the headphones off", HasSubstr("SIM11"),
                            HasSubstr("SIM14")));
    const RunSignals& saved = std::ranges::find(after.runs, "SIM04", [](const AnalysedRun& run) {
                                  return run.measured.participant;
                              })->measured;
    for (std::size_t entry = 0; entry < saved.entries.size(); ++entry) {
        if (const MediaTime time = saved.entries[entry].time;
            time < 8s || time > 52s || (time > 12s && time < 48s)) {
            EXPECT_EQ(saved.skin.at(entry).has_value(), time < 8s || time > 52s) << secondsIn(time);
        }
    }
}

TEST_F(ExampleStudy, TheSkinIsReadByTheRunsOwnClockSoAnOffsetAndAPauseCancel) {
    make(1);
    const auto skinOf = [](const StudyAnalysis& analysis) {
        return analysis.runs.at(0).measured.skin.at(3).value_or(SkinFeatures()).globalMean;
    };
    const double before = skinOf(analyse());
    StudyStore store(folder / "study");
    const Study study = store.read();
    StoredRecording recording = study.recordings[0];
    recording.clock.offset = 7s;
    store.put(recording);
    EXPECT_NE(skinOf(analyse()), before);
    const StepAttempt& play = *completedAttemptAt(study, study.participants[0], 5);
    folder.write("study" / runFolderOf(play) / "clock.csv",
                 "tick,wall_time\n0," + isoText(play.began) + "\n60," + isoText(play.began + 8s) + "\n");
    EXPECT_NEAR(skinOf(analyse()), before, 1e-9);
}

TEST_F(ExampleStudy, AnUncutDropoutBendsNoFeatureAndACleanRecordingIsPreferredToIt) {
    make(1);
    const std::vector<std::optional<SkinFeatures>> clean = analyse().runs.at(0).measured.skin;
    StudyStore store(folder / "study");
    const Study study = store.read();
    const Participant& person = study.participants[0];
    const SkinRecording whole{SkinSource::Table, store.samplesOf(study.recordings[0].id)};
    SkinRecording slipped = whole;
    const Seconds start = unixSecondsOf(completedAttemptAt(study, person, 5)->began);
    for (SkinSample& sample : slipped.samples) {
        sample.microsiemens = sample.time > start - 13s && sample.time < start - 3s ? 0 : sample.microsiemens;
    }
    store.erase(study.recordings[0].id);
    assignRecording(store, person, slipped, "slipped");
    const SkinFeatures first = analyse().runs.at(0).measured.skin.at(0).value_or(SkinFeatures());
    EXPECT_NEAR(first.tonicMean, clean[0].value_or(SkinFeatures()).tonicMean, 0.1);
    EXPECT_NEAR(first.driverMean, clean[0].value_or(SkinFeatures()).driverMean, 0.1);

    for (SkinSample& sample : slipped.samples) {
        sample.microsiemens = std::fmod(sample.time.count(), 20) == 0 ? 0 : sample.microsiemens;
    }
    store.erase(store.read().recordings[0].id);
    assignRecording(store, person, slipped, "slipped");
    assignRecording(store, person, whole, "whole");
    const StudyAnalysis both = analyse();
    EXPECT_EQ(both.runs.at(0).recording, "whole");
    EXPECT_THAT(omissionsOf(both), ElementsAre(HasSubstr("recording \"slipped\" is not used")));
}

TEST_F(ExampleStudy, MarkupAndFormulasStayTextInTheReportAndItsTables) {
    make(2);
    StudyStore store(folder / "study");
    Study study = store.read();
    study.protocol.title = "</title><script>title()</script>";
    store.setProtocol(study.protocol);
    StepAttempt answers = *completedAttemptAt(study, study.participants[0], 1);
    answers.responses = {{"<b>Why?</b>", R"x(<img src=x onerror="run()"> & 'more')x"},
                         {"+Sum?", R"(=HYPERLINK("x",1))"}};
    store.put(answers);
    store.setAside("SIM02", "@cmd <i>x</i>");
    saveReport(analyse(), folder / "report");

    const std::string page = contentsOf(folder / "report/report.html");
    for (const char* markup : {"<script", "<img", "<b>Why", "<i>", "src=\"", "href=\"h", "url("}) {
        EXPECT_EQ(page.find(markup), std::string::npos) << markup;
    }
    EXPECT_THAT(page, HasSubstr("&#60;img src=x onerror=&#34;run()&#34;&#62; &#38; &#39;more&#39;"));
    int guarded = 0;
    for (const auto& file : std::filesystem::directory_iterator(folder / "report")) {
        const Table table =
            isTableFile(file) ? parseTable(contentsOf(file), file, Delimiter::Comma) : Table();
        for (const TableRow& row : table.rows) {
            for (const std::string& cell : row.cells) {
                EXPECT_NE(cell.find_first_of("=+@"), 0U) << file << cell;
                EXPECT_THAT(cell, testing::Not(testing::AnyOf("nan", "-nan", "inf"))) << file;
                guarded += cell.starts_with("'=HYPERLINK(\"x\",1)") || cell.starts_with("'@cmd") ? 1 : 0;
            }
        }
    }
    EXPECT_EQ(guarded, 3);
}

} // namespace
} // namespace frisson::test
