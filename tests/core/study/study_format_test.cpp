#include "core/study/report/report_tables.h"
#include "core/study/sitting.h"
#include "core/study/steps/clip_steps.h"
#include "core/study/study_export.h"
#include "tests/support/experiments.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace frisson::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class StudySample : public testing::Test {
protected:
    std::filesystem::path copyOf(const std::string& version, const std::string& name = "study") {
        const std::filesystem::path sample = projectFile("tests/samples/study-" + version);
        std::filesystem::create_directory(folder / name);
        if (std::filesystem::is_directory(sample)) {
            std::filesystem::copy(sample, folder / name, std::filesystem::copy_options::recursive);
        } else {
            std::filesystem::copy(sample.string() + ".sqlite", folder / name / studyFileName);
        }
        return folder / name;
    }

    /// Changes a study of that version without migrating it.
    static void runOnVersion(const std::filesystem::path& study, std::size_t version,
                             std::initializer_list<std::string> statements) {
        const std::vector<std::string_view> migrations(version);
        Database database(study / studyFileName, {0x46725374, migrations});
        for (const std::string& statement : statements) {
            database.run(statement);
        }
    }

    TempFolder folder;
};

// The expected tables were exported by a program from before version 5.
TEST_F(StudySample, EachExportsTheSameRatingsAndAnswersAsBefore) {
    for (const std::string version : {"v1", "v2", "v3", "v4"}) {
        SCOPED_TRACE(version);
        const std::filesystem::path out = folder / (version + "-out");
        exportStudy(StudyStore(copyOf(version, version)), out, defaultProcessing);
        const auto expectSame = [&](const std::string& table, std::initializer_list<const char*> columns) {
            EXPECT_EQ(std::filesystem::exists(out / table) ? columnsIn(out / table, columns)
                                                           : std::vector<std::string>(),
                      columnsIn(projectFile(std::string("tests/samples/study-exports/")
                                                .append(version)
                                                .append("-")
                                                .append(table)),
                                columns));
        };
        expectSame("ratings.csv", {"participant", "session", "video", "dimension", "mode", "time_s", "value",
                                   "dimension_2", "value_2", "button", "wall_time", "scale_low", "scale_high",
                                   "bin_s", "watched_s", "left_out"});
        expectSame("questionnaire.csv", {"participant", "question", "answer", "after_run"});
    }
}

TEST_F(StudySample, AHalfFinishedRaterOfVideosResumesAtTheirClipAndCopiesStillMerge) {
    const std::filesystem::path whole = copyOf("v1", "whole");
    const std::filesystem::path half = copyOf("v1", "half");
    runOnVersion(half, 1, {"UPDATE traces SET finished = 0, reached_us = 4000000 WHERE session = '2'"});
    StudyStore store(half);
    const Study study = store.read();
    EXPECT_THAT(faultsOf(study.protocol, study.stimuli), testing::IsEmpty());
    EXPECT_EQ(newParticipant(study, study.participants.at(0).number).tasks, study.participants.at(0).tasks);
    const StudyRunner runner(StudyStore(half), study.participants.at(0));
    ASSERT_EQ(runner.phase(), StudyRunner::Phase::Step);
    EXPECT_EQ(runner.trace().label.session, "2");
    EXPECT_EQ(runner.trace().label.reached, std::chrono::seconds(4));
    Warnings warnings;
    store.merge(whole, warnings);
    EXPECT_THAT(warnings, testing::IsEmpty());
    EXPECT_EQ(store.read().attempts, StudyStore(whole).read().attempts);
}

TEST_F(StudySample, AQuestionnaireAfterEachCounterbalancedVideoIsCountedByThatVideo) {
    const std::string scale = "json((SELECT scale FROM traces LIMIT 1))";
    const auto stepsWith = [&](int first, int second) {
        const auto rate = [&](int clip) {
            return std::string(
                Text("json_object('kind','rate','words','','balanced',json('true'),'clip',%1,'scale',%2)")
                    .with(clip, scale));
        };
        const std::string ask =
            R"(json('{"kind":"questionnaire","words":"","balanced":false,"questions":[{"text":"Fear","choices":[]}]}'))";
        return std::string(Text("json_array(%1,%3,%2,%3)").with(rate(first), rate(second), ask));
    };
    const auto answer = [](const char* who, int step, int value) {
        return std::string(
            Text(
                R"(INSERT INTO passages VALUES ('%1', %2, 5, 6, '[{"question":"Fear","answer":"%3"}]', '', '', '', 0))")
                .with(who, step, value));
    };
    const std::filesystem::path study = copyOf("v4");
    runOnVersion(study, 4,
                 {"INSERT INTO stimuli VALUES (1, 'scary', '', 1, 'media'), (2, 'calm', '', 1, 'media')",
                  "UPDATE study SET protocol = json_set(protocol, '$.order', 'latin-square', '$.steps', " +
                      stepsWith(1, 2) + ")",
                  "INSERT INTO participants VALUES ('A', 1, 1, '', '[]', '', " + stepsWith(1, 2) + ")",
                  "INSERT INTO participants VALUES ('B', 2, 1, '', '[]', '', " + stepsWith(2, 1) + ")",
                  answer("A", 1, 7), answer("A", 3, 1), answer("B", 1, 1), answer("B", 3, 7)});
    EXPECT_THAT(
        backgroundTable(analyseStudy(study, {})).csv(),
        testing::AllOf(HasSubstr("Fear (after: scary),7,2\n"), HasSubstr("Fear (after: calm),1,2\n")));
}

TEST_F(StudySample, Version5Opens) {
    exportStudy(StudyStore(copyOf("v5")), folder / "out", defaultProcessing);
    EXPECT_THAT(
        columnsIn(folder / "out/trials.csv", {"participant", "stimulus", "condition", "scene", "afraid"}),
        ElementsAre("P1 clip1 with scene1 7", "P1 clip2 without scene1 1"));
}

// The sample is one scripted participant from Prolific, whose clip stalled at half a second.
TEST_F(StudySample, Version7Opens) {
    const StudyStore store(copyOf("v7"));
    exportStudy(store, folder / "out", defaultProcessing);
    EXPECT_THAT(columnsIn(folder / "out/participants.csv", {"online", "tasks_finished"}), ElementsAre("1 1"));
    EXPECT_THAT(columnsIn(folder / "out/interruptions.csv", {"time_s", "kind"}), ElementsAre("0.5 stall"));
    EXPECT_THAT(outsideIdsTable(store), HasSubstr(",example-id,1"));
    EXPECT_EQ(store.onlineSettings().recruiter, Recruiter::Prolific);
}

// The sample is a simulated session of 40 s, with scares at 8 and 25 s and a sensor at 200 Hz for 65 s.
TEST_F(StudySample, Version6Opens) {
    const StudyStore store(copyOf("v6"));
    exportStudy(store, folder / "out", defaultProcessing);
    EXPECT_THAT(columnsIn(folder / "out/recordings.csv", {"kind", "alignment"}),
                testing::UnorderedElementsAre("video markers", "log clock", "sensor hand"));
    EXPECT_THAT(columnsIn(folder / "out/event_responses.csv", {"event", "trace_change"}),
                testing::Contains("scare 1").Times(2));
    const Study study = store.read();
    EXPECT_EQ(
        store
            .channelOf(*std::ranges::find(study.recordings, RecordingKind::Sensor, &StoredRecording::kind), 1)
            .values.size(),
        200 * 65);
}

} // namespace
} // namespace frisson::test
