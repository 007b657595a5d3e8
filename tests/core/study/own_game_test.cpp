#include "core/device/session_import.h"
#include "core/study/analysis/study_analysis.h"
#include "core/study/own_game/session_alignment.h"
#include "core/study/report/report.h"
#include "core/study/sitting.h"
#include "core/study/steps/own_video_step.h"
#include "core/study/stream_writer.h"
#include "core/study/study_export.h"
#include "core/study/study_skin.h"
#include "core/study/templates.h"
#include "tests/support/experiments.h"
#include "tests/support/files.h"
#include "tests/support/own_game.h"

#include <gmock/gmock.h>

namespace frisson::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class OwnGame : public testing::Test {
protected:
    [[nodiscard]] std::vector<SessionFile> scan() const {
        return scanSessionFiles(std::array{folder / "files"}, store);
    }
    void import(FlashSearch flashes = FlashSearch::Run) {
        importSessionFiles(store, scan(), flashes, warnings);
    }

    [[nodiscard]] StoredRecording recordingOf(RecordingKind kind) const {
        const Study study = store.read();
        return *std::ranges::find(study.recordings, kind, &StoredRecording::kind);
    }

    [[nodiscard]] StudyRunner begin(std::size_t index) const {
        const Study study = store.read();
        const Participant& expected = study.participants.at(index);
        return {StudyStore(store.folder()), newParticipant(study, expected.number, expected.id)};
    }

    /// Raises the rating for 5 s, a second after each scare.
    static void rate(StudyRunner& runner, const OwnGameSession& session) {
        std::vector<Rating> ratings(1);
        for (const double scare : session.scares) {
            ratings.push_back({mediaTimeAt(OwnGameSession::inVideo(scare) + 0.7), {10}});
            ratings.push_back({mediaTimeAt(OwnGameSession::inVideo(scare) + 7), {0}});
        }
        runner.agree({});
        rateStep(runner, ratings);
    }

    TempFolder folder;
    StudyStore store = startStudy(folder / "study", {.from = StudyTemplate::OwnGame, .title = "Own"});
    Warnings warnings;
    OwnGameSession brief{.length = 40, .syncs = {2.1, 13.7, 21.2, 37.9}, .scares = {8, 25}};
};

TEST_F(OwnGame, VideoLogAndSensorWithTheirOwnOffsetsAndDriftsAreAlignedWithinAFrame) {
    const OwnGameSession session{
        .length = 420, .syncs = {3.21, 147.77, 251.4, 416.05}, .scares = {0.4, 61.25, 283, 419}};
    session.write(folder / "files", "P07");
    import();
    EXPECT_THAT(warnings, testing::IsEmpty());
    const Study study = store.read();
    const StoredRecording video = recordingOf(RecordingKind::Video);
    const StoredRecording sensor = recordingOf(RecordingKind::Sensor);
    std::vector<Event> scares = study.eventsOf(video.stimulus());
    EXPECT_EQ(std::ranges::count(scares, "TTL", &Event::name), 0) << "they repeat the log's";
    std::erase_if(scares, [](const Event& event) { return event.name != "scare"; });
    ASSERT_EQ(scares.size(), session.scares.size());
    for (std::size_t index = 0; index < scares.size(); ++index) {
        const double truth = OwnGameSession::inVideo(session.scares[index]);
        const Seconds onSensor((session.scares[index] + 12.6) * (1 - 600e-6));
        EXPECT_NEAR(secondsIn(scares[index].time), truth, 1.0 / OwnGameSession::frameRate);
        EXPECT_NEAR(video.clock.toOwn(sensor.clock.toReference(onSensor)).count(), truth,
                    1.0 / OwnGameSession::frameRate);
    }
    EXPECT_EQ(study.participants.at(0).number, ParticipantNumber{7});
}

TEST_F(OwnGame, TraceEventsAndBodyLieOnTheVideosClockInAveragesAndTables) {
    std::vector<OwnGameSession> sessions(
        3, OwnGameSession{.length = 75, .syncs = {2.1, 13.7, 41.2, 70.9}, .scares = {20, 50}});
    for (int seed = 1; OwnGameSession & session : sessions) {
        session.seed = seed;
        session.start += 3600 * seed;
        session.write(folder / "files", Text("sub-0%1").with(seed++));
    }
    import();
    for (std::size_t index = 0; index < sessions.size(); ++index) {
        StudyRunner runner = begin(index);
        rate(runner, sessions[index]);
        EXPECT_EQ(runner.phase(), StudyRunner::Phase::Finished);
    }
    const StudyAnalysis analysis = analyseStudy(store.folder(), {});
    EXPECT_THAT(analysis.omissions, testing::IsEmpty());
    std::map<EventSignal, EventAverage> scare;
    for (const EventAverage& average : analysis.eventAverages) {
        if (average.event == "scare") {
            scare[average.signal] = average;
        }
    }
    ASSERT_EQ(scare.size(), 3);
    EXPECT_EQ(scare[EventSignal::Trace].occurrences, 6);
    EXPECT_NEAR(scare[EventSignal::Trace].change.mean[0], 1, 1e-9);
    EXPECT_NEAR(scare[EventSignal::HeartRate].change.mean[0], 15, 2.5);
    // The simulated response peaks 1.5 + ln(2.5 / 0.75) / (1 / 0.75 - 1 / 2.5) = 2.79 s after the scare, at
    // 0.418 µS.
    const Series& skin = scare[EventSignal::Conductance].course.mean;
    EXPECT_NEAR(static_cast<double>(std::ranges::max_element(skin) - skin.begin()) / trialSignalRate - 2,
                2.79, 0.3);
    EXPECT_NEAR(std::ranges::max(skin), 0.418, 0.03);

    exportStudy(store, folder / "out", defaultProcessing);
    const std::string code = analysis.study.participants[0].id;
    EXPECT_THAT(columnsIn(folder / "out/events.csv", {"participant", "trial", "event"}),
                testing::Contains(code + " 1 scare").Times(2));
    EXPECT_THAT(columnsIn(folder / "out/event_responses.csv", {"event", "trace_change", "responses"}),
                testing::Contains(testing::MatchesRegex("scare 1 [12]")).Times(6));
    EXPECT_EQ(columnsIn(folder / "out/signals.csv", {"time_s", "trace", "skin_uS", "heart_bpm"}).size(),
              3 * (4 * 75 + 1));
    for (const std::string& rate : columnsIn(folder / "out/trials.csv", {"heart_bpm"})) {
        EXPECT_NEAR(std::stod(rate), 70 + 15 * 16 / 75.0, 0.5);
    }
    EXPECT_THAT(reportPageOf(analysis), HasSubstr("Around events"));
}

TEST_F(OwnGame, FilesAreMatchedByNameOrTimeAndOneThatFitsNobodyIsNamed) {
    const auto file = [](const char* name, RecordingKind kind, double from = 0) {
        return SessionFile{name,
                           name,
                           kind,
                           {},
                           from > 0 ? std::optional(TimeSpan{Seconds(from), Seconds(from + 600)})
                                    : std::nullopt};
    };
    Study study;
    study.participants = {{"PBCDFGHJK", ParticipantNumber{1}}};
    using enum RecordingKind;
    std::vector files{file("logs/P02.csv", EventLog, 1.7e9),
                      file("2023-11-14 22-13-25.mkv", Video, 1.7e9 + 5),
                      file("sub-P003/ses-S001/eeg/sub-P003_ses-S001_run-001.xdf", Sensor, 1.8e9),
                      file("pbcdfghjk.mp4", Video),
                      file("anna/screen.mp4", Video),
                      file("anna/log.csv", EventLog),
                      file("12.edf", Sensor, 1.8e9 + 20),
                      file("ambient.edf", Sensor, 1.8e9 + 10),
                      file("P4 and P5.mp4", Video),
                      file("late.edf", Sensor, 1.9e9),
                      file("clip2.mp4", Video)};
    matchFiles(files, study);
    const auto owners = [&] {
        std::vector<int> numbers;
        std::ranges::transform(files, std::back_inserter(numbers), [](const SessionFile& one) {
            return static_cast<int>(one.owner.value_or(ParticipantNumber()));
        });
        return numbers;
    };
    EXPECT_THAT(owners(), ElementsAre(2, 2, 3, 1, 4, 4, 12, 0, 0, 0, 0));
    EXPECT_EQ(files[7].explanation, "Its time fits several participants: 3, 12.");
    EXPECT_EQ(files[8].explanation, "Its name fits several participants: 4, 5.");
    EXPECT_THAT(files[9].explanation, HasSubstr("its time is nobody's"));
    EXPECT_THAT(files[10].explanation, HasSubstr("it has no date"));
    files[0].owner = ParticipantNumber{9};
    files[0].reason = MatchReason::Chosen;
    matchFiles(files, study);
    EXPECT_EQ(owners()[1], 9) << "it follows the researcher's choice";

    files = {file("anna/a.mp4", Video, 1.7e9), file("anna/a.csv", EventLog, 1.7e9),
             file("bob/b.mp4", Video, 1.7e9), file("bob/b.csv", EventLog, 1.7e9)};
    matchFiles(files, study);
    EXPECT_THAT(owners(), ElementsAre(2, 2, 3, 3)) << "they played at once, on two machines";

    files = {file("P1_dark.mp4", Video), file("P1_lit.mp4", Video), file("P2_lit.mp4", Video),
             file("P2_dark.mp4", Video)};
    matchFiles(files, study);
    suggestConditions(files);
    EXPECT_EQ(files[2].condition + files[3].condition, "litdark");
}

TEST_F(OwnGame, WithoutMarkersClocksAlignAndAFileWithNoDateIsLeftUnused) {
    brief.writeVideo(folder / "files/P1 2026-03-01 14-05-09.mp4");
    folder.write("files/P1.log", "2026-03-01 14:05:19.5 door\n");
    folder.write("files/P1-undated.csv", "time,event\n3,key\n");
    folder.write("files/P1-abroad.log", "2026-03-01 16:05:19.5 exit\n");
    folder.write("files/P1-notes.docx", "PK");
    EXPECT_THAT(scan().at(2).fault, HasSubstr("P1-notes.docx"));
    import(FlashSearch::Skip);
    EXPECT_THAT(warnings, testing::UnorderedElementsAre(
                              HasSubstr("\"P1-undated.csv\" is not aligned: it has no date"),
                              HasSubstr("\"P1-abroad.log\" lies 2 h from the screen recording")));
    EXPECT_THAT(store.read().eventsOf(recordingOf(RecordingKind::Video).stimulus()),
                ElementsAre(Event{mediaTimeAt(10.5), "door"}));
    EXPECT_EQ(scan().at(0).fault, "It is in the study already.");
}

TEST_F(OwnGame, WhoeverHasNoRecordingYetWaitsForItAndResumes) {
    StudyRunner runner(StudyStore(store.folder()), newParticipant(store.read(), ParticipantNumber{1}));
    runner.agree({});
    EXPECT_EQ(runner.trace().stimulus, OwnVideoStep::notThereYet);
    EXPECT_THAT(clipTasksLeft(runner.study(), runner.participant()), testing::IsEmpty());
    brief.write(folder / "files", "P1");
    import();
    runner.refresh();
    EXPECT_EQ(runner.trace().stimulus, recordingOf(RecordingKind::Video).stimulus());
    EXPECT_EQ(store.read().participants.size(), 1);
}

TEST_F(OwnGame, DecliningDeletesTheirFilesForGoodEvenAfterAMergeOrAnotherDrop) {
    const auto emptySize = std::filesystem::file_size(store.folder() / studyFileName);
    brief.write(folder / "files", "P1");
    import();
    std::filesystem::copy(store.folder(), folder / "copy", std::filesystem::copy_options::recursive);
    StudyRunner runner = begin(0);
    ASSERT_EQ(runner.phase(), StudyRunner::Phase::Consent);
    runner.decline();
    store.merge(folder / "copy", warnings);
    import();
    const Study study = store.read();
    EXPECT_TRUE(study.participants.empty() && study.recordings.empty() && study.stimuli.empty());
    EXPECT_THAT(entriesOf(store.folder() / "media"), testing::IsEmpty());
    EXPECT_LT(std::filesystem::file_size(store.folder() / studyFileName), emptySize + 20'000)
        << "the channels took 100 kB more";
    EXPECT_EQ(scan().at(0).explanation, "It was deleted from this study.");
}

TEST_F(OwnGame, ACopyBringsItsFilesItsRatingsAndItsNewerAlignment) {
    std::filesystem::copy(store.folder(), folder / "copy", std::filesystem::copy_options::recursive);
    brief.write(folder / "files", "P1");
    import();
    StudyStore copy(folder / "copy");
    copy.merge(store.folder(), warnings);
    StudyRunner runner = begin(0);
    rate(runner, brief);
    const StoredRecording sensor = recordingOf(RecordingKind::Sensor);
    store.update(std::array{sensor.movedTo({sensor.clock.offset + Seconds(1), 1e-4})});
    copy.merge(store.folder(), warnings);
    const Study ours = store.read();
    const Study theirs = copy.read();
    EXPECT_EQ(theirs.recordings, ours.recordings);
    EXPECT_EQ(theirs.participants, ours.participants);
    EXPECT_EQ(theirs.traces, ours.traces);
    EXPECT_EQ(copy.channelOf(sensor, 1).values, store.channelOf(sensor, 1).values);
    EXPECT_TRUE(std::filesystem::exists(theirs.fileOf(theirs.stimuli.at(0))));
    EXPECT_THAT(errorOf([&] { store.erase(recordingOf(RecordingKind::Video).id); }),
                HasSubstr("has been rated"));
}

TEST_F(OwnGame, DeletingOneParticipantLeavesTheSensorOfAnotherWhoseVideoIsUndatedToo) {
    for (const char* name : {"P1", "P2"}) {
        ++brief.seed;
        brief.length += name[1] == '1' ? 10 : -10;
        brief.writeVideo(folder / "files" / (std::string(name) + ".mp4"));
    }
    folder.write("files/P2.csv", brief.sensor());
    import();
    const StoredRecording before = recordingOf(RecordingKind::Sensor);
    ASSERT_EQ(before.alignment, Alignment::ByMarkers);
    store.withdraw(store.read().participants.at(0).id);
    EXPECT_EQ(recordingOf(RecordingKind::Sensor), before);
}

TEST_F(OwnGame, SomeoneWhoWithdrewBeforeTheirFilesCameLeavesThemToNobody) {
    StudyRunner runner(StudyStore(store.folder()), newParticipant(store.read(), ParticipantNumber{1}));
    runner.agree({});
    runner.withdraw();
    folder.write("files/P01.csv", brief.log());
    EXPECT_EQ(nextNumberOf(store.read()), ParticipantNumber{2});
    EXPECT_EQ(scan().at(0).explanation, "The data of no. 1 was deleted from this study.");
}

TEST_F(OwnGame, TwoSessionsOfAScriptedGameStayApart) {
    for (const char* name : {"P1 dark", "P1 lit"}) {
        ++brief.seed;
        brief.start += 3600;
        brief.scares = {8.0 + brief.seed};
        brief.write(folder / "files", name);
    }
    import();
    const Study study = store.read();
    EXPECT_EQ(study.protocol.steps.at(2).as<OwnVideoStep>()->videoNumber, 2);
    for (const auto& [number, video] : study.participants.at(0).ownVideos) {
        std::vector<Event> events = study.eventsOf(video);
        std::erase_if(events, [](const Event& event) { return event.name != "scare"; });
        ASSERT_EQ(events.size(), 1);
        EXPECT_NEAR(secondsIn(events[0].time), 9 + number, 0.05);
    }
}

TEST_F(OwnGame, ALaterFileDoesNotMoveAVideoFromWhatWasAlignedToItByHand) {
    brief.writeVideo(folder / "files/P1.mp4");
    folder.write("files/P1-notes.csv", "time,event\n5,door\n");
    import();
    const StoredRecording video = recordingOf(RecordingKind::Video);
    store.update(std::array{recordingOf(RecordingKind::EventLog).movedTo(video.clock)});
    folder.write("files/P1.csv", brief.log());
    import();
    EXPECT_THAT(store.read().eventsOf(video.stimulus()),
                testing::AllOf(testing::Contains(Event{mediaTimeAt(5), "door"}),
                               testing::Contains(testing::Field(&Event::name, "scare"))));
}

TEST_F(OwnGame, CopiesThatEachAddedTheSameFilesKeepThemApart) {
    std::filesystem::copy(store.folder(), folder / "copy", std::filesystem::copy_options::recursive);
    brief.write(folder / "files", "P1");
    import();
    const Study before = store.read();
    StudyStore copy(folder / "copy");
    importSessionFiles(copy, scanSessionFiles(std::array{folder / "files"}, copy), FlashSearch::Skip,
                       warnings);
    copy.withdraw(copy.read().participants.at(0).id);
    store.merge(copy.folder(), warnings);
    EXPECT_EQ(store.read().recordings, before.recordings);
}

TEST_F(OwnGame, AVideoThatOneCopyDeletedGoesWithTheOthersRatingOfIt) {
    brief.write(folder / "files", "P1");
    import();
    std::filesystem::copy(store.folder(), folder / "copy", std::filesystem::copy_options::recursive);
    StudyStore(folder / "copy").erase(recordingOf(RecordingKind::Video).id);
    StudyRunner runner = begin(0);
    rate(runner, brief);
    store.merge(folder / "copy", warnings);
    EXPECT_TRUE(store.read().traces.empty() && store.read().stimuli.empty());
    EXPECT_THAT(entriesOf(store.folder() / "media"), testing::IsEmpty());
}

TEST(SensorsInAStudy, MissingValuesOfAStreamLeaveAGapAndMoveNothing) {
    const TempFolder folder;
    StudyStore store = makeMusicExperiment(folder / "study", 2, std::chrono::seconds(30));
    Channel gaze{.name = "Gaze",
                 .times = SampleTimes({Seconds(1.7e9), Seconds(0.01), 1000}),
                 .values = std::vector<float>(1000, 1)};
    std::fill_n(gaze.values.begin() + 500, 90, std::nanf(""));
    StreamWriter writer(store.folder(), "P1", "Eyes");
    writer.add({SkinSource::Lsl, {gaze}}, 100);
    ASSERT_EQ(writer.flush(), "");
    const Channel stored = store.channelOf(store.read().recordings.at(0), 0);
    ASSERT_EQ(stored.values.size(), 910);
    EXPECT_NEAR(stored.times[500].count(), 1.7e9 + 5.9, 1e-3);
}

TEST_F(OwnGame, AChannelWithNoUnitIsNamedAndUsedOnceItsUnitIsStated) {
    std::string table = brief.sensor();
    table.replace(table.find(" (uS)"), 5, "");
    SensorRecording sensors{SkinSource::Edf, {Channel{"EDA"}, Channel{"ECG"}}};
    EXPECT_EQ(rolesOf(sensors, "a.edf", warnings), (ChannelRoles{.heart = 1}));
    EXPECT_THAT(warnings, ElementsAre(HasSubstr("a.edf: the channel \"EDA\" has no unit")));
    folder.write("files/P1.csv", table);
    import();
    StoredRecording recording = recordingOf(RecordingKind::Sensor);
    recording.roles.skin = 0;
    EXPECT_THAT(errorOf([&] { std::ignore = skinSamplesOf(store, recording); }), HasSubstr("has no unit"));
    recording.channels[0].unit = "kΩ";
    EXPECT_NEAR(skinSamplesOf(store, recording).front().microsiemens, 1000 / 3.975, 1);
}

TEST(SensorsInAStudy, TheBodyOfARaterLiesOnTheClipsClockExceptAroundAPause) {
    const TempFolder folder;
    StudyStore store = makeMusicExperiment(folder / "study", 2, std::chrono::seconds(30));
    const WallTime start(std::chrono::seconds(1'772'373'909));
    WallTime now = start;
    StudyRunner runner(StudyStore(store.folder()), newParticipant(store.read(), ParticipantNumber{1}),
                       {.wall = [&] { return now; }});
    runner.agree({true});
    const auto at = [&](int clip, int wall) {
        return Rating{std::chrono::seconds(clip), {1.0 * clip}, start + std::chrono::seconds(wall)};
    };
    now += std::chrono::seconds(45);
    rateStep(runner, {at(0, 5), at(10, 15), at(20, 35)}); // It was paused for 10 s.
    SkinRecording ramp;
    for (int index = 0; index < 4 * 60; ++index) {
        ramp.samples.push_back({unixSecondsOf(start) + Seconds(index / 4.0), 5 + index / 400.0});
    }
    assignRecording(store, runner.participant(), ramp, "band");
    const Series skin =
        signalsOfStudy(store.read(), runner.participant().tasks[0].stimulus).at(0).conductance;
    EXPECT_NEAR(skin.at(4 * 2), 5.07, 1e-6);
    EXPECT_TRUE(isMissing(skin.at(4 * 15)));
    EXPECT_NEAR(skin.at(4 * 25), 5.40, 1e-6);
}

TEST(SensorsInAStudy, AWithdrawalTakesTheirHeartOutOfAnotherParticipantsChannels) {
    const TempFolder folder;
    StudyStore store = makeMusicExperiment(folder / "study", 2, std::chrono::seconds(30));
    const WallTime start(std::chrono::seconds(1'772'373'909));
    std::vector<Participant> people;
    for (const int number : {1, 2}) {
        Participant& person = people.emplace_back(newParticipant(store.read(), ParticipantNumber{number}));
        person.enrolled = start + std::chrono::seconds(100 * number);
        store.put(person);
        store.put(StepAttempt{person.id, 0, person.enrolled, person.enrolled + std::chrono::seconds(50)});
    }
    BodyRecording both;
    both.channels = {{.name = "ECG",
                      .times = SampleTimes({unixSecondsOf(start), Seconds(1), 300}),
                      .values = std::vector<float>(300, 1)}};
    both.markers = {{unixSecondsOf(start) + Seconds(120), "first"},
                    {unixSecondsOf(start) + Seconds(220), "second"}};
    assignRecording(store, people[0], both, "amplifier");
    store.withdraw(people[1].id);
    const StoredRecording left = store.read().recordings.at(0);
    const Channel ecg = store.channelOf(left, 0);
    EXPECT_EQ(ecg.values.size(), 300 - 51);
    EXPECT_EQ(ecg.times.within(TimeSpan{Seconds(200), Seconds(250)}.shifted(unixSecondsOf(start))).count(),
              0);
    EXPECT_THAT(left.markers, ElementsAre(both.markers[0]));
}

} // namespace
} // namespace frisson::test
