#include "core/base/files.h"
#include "core/manor/level_file.h"
#include "core/manor/sonify.h"
#include "core/study/example_study.h"
#include "core/study/materials.h"
#include "core/study/report/report_tables.h"
#include "core/study/sitting.h"
#include "core/study/skin_writer.h"
#include "core/study/steps/listening_step.h"
#include "core/study/steps/page_steps.h"
#include "core/study/steps/step_kinds.h"
#include "core/study/study_export.h"
#include "core/study/study_skin.h"
#include "core/study/templates.h"
#include "core/study/trial_tables.h"
#include "core/study/trials.h"
#include "tests/support/levels.h"
#include "tests/support/rigs.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

#include <future>
#include <set>

namespace frisson::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;

class SteppedStudy : public testing::Test {
protected:
    StudyStore playtest(Level level = sonify(rowLevel({{}, {.monster = true}, {}}), starterPalette())) {
        level.frame = {0, 1, 0.5};
        return startStudy(folder / "study", {StudyTemplate::Playtest, "Three rooms", level, "row"});
    }

    static Participant enrolAt(StudyStore& store, WallTime time) {
        Participant person = newParticipant(store.read(), nextNumberOf(store.read()));
        person.enrolled = time;
        store.put(person);
        store.put(StepAttempt{person.id, 0, time, time + 20min});
        return person;
    }

    static constexpr WallTime noon{1'700'000'000s};
    TempFolder folder;
};

TEST_F(SteppedStudy, ChapterSevenHasNineQuestionsABaselineAndThreeBalancedAnnotatedRuns) {
    const Study study = playtest().read();
    EXPECT_THAT(faultsOf(study.protocol), testing::IsEmpty());
    EXPECT_THAT(faultsOfMaterials(study, study.protocol.steps), testing::IsEmpty());
    std::set<std::vector<SoundCondition>> orders;
    for (int number = 1; number <= 6; ++number) {
        const Participant person = newParticipant(study, ParticipantNumber{number});
        ASSERT_EQ(person.steps.size(), 11U);
        EXPECT_EQ(person.steps[1].as<QuestionnaireStep>()->questions.size(), 9U);
        EXPECT_EQ(person.steps[4].as<BaselineStep>()->length, 30s);
        std::vector<SoundCondition> order;
        for (const std::size_t step : {5, 7, 9}) {
            const RunSetup setup = runSetupFor(study, person, step);
            EXPECT_EQ(setup.options.timeLimit, Ticks(4min));
            EXPECT_EQ(setup.level.rooms[0].sound.has_value(),
                      setup.options.condition != SoundCondition::GameOnly);
            EXPECT_EQ(person.tasks[taskOfStep(person, step + 1)].stimulus, videoIdOfRun(person.id, step));
            order.push_back(setup.options.condition);
        }
        EXPECT_EQ(std::set(order.begin(), order.end()).size(), 3U);
        orders.insert(order);
    }
    EXPECT_EQ(orders.size(), 6U);
    EXPECT_THAT(errorOf([&] { playtest(); }), HasSubstr("holds a study already"));
}

TEST(Steps, EachFaultNamesItsStep) {
    std::vector<Step> steps;
    for (const char* kind : {"annotate", "consent", "play", "rate", "compare", "break"}) {
        steps.push_back(defaultStep(kind));
    }
    EXPECT_THAT(faultsOf({.title = {}, .steps = steps}),
                ElementsAre("Step 1, Annotate that run: no run comes before it.",
                            HasSubstr("Step 2, Consent: it must come first"), HasSubstr("no level"),
                            HasSubstr("no video"), HasSubstr("too few sounds")));
}

TEST_F(SteppedStudy, ALevelBringsItsOwnSoundsAlongAndAMissingOneIsNamed) {
    Level level = rowLevel({{}, {}, {}});
    writeTone(folder / "mine/hum.wav", 100, 0.2);
    level.rooms[1].sound = folder / "mine/hum.wav";
    std::ignore = playtest(level);
    std::filesystem::remove_all(folder / "mine");
    std::filesystem::rename(folder / "study", folder / "moved");
    const Study study = StudyStore(folder / "moved").read();
    EXPECT_THAT(faultsOfMaterials(study, study.protocol.steps), testing::IsEmpty());
    std::filesystem::remove(folder / "moved/media/hum.wav");
    EXPECT_THAT(faultsOfMaterials(study, study.protocol.steps),
                ElementsAre(HasSubstr("hum.wav: is missing")));
    EXPECT_THAT(
        errorOf([&] { std::ignore = copyLevelIntoStudy(study.folder, gridLevel(2, 2, {}), "walled"); }),
        HasSubstr("walled: cannot be played"));
}

TEST_F(SteppedStudy, AListeningTestDealsEverySoundEquallyOftenAndItsAnswersAreTallied) {
    ListeningStep compare;
    for (int sound = 0; sound < 6; ++sound) {
        writeTone(folder / compare.sounds.emplace_back(std::to_string(sound) + ".wav"), 200 + 100 * sound,
                  0.3);
    }
    compare.plainPairs = compare.treatedPairs = 2;
    const Study study =
        StudyStore::create(folder.path(), {.title = "Tones", .steps = {Step(compare)}}).read();
    std::map<std::string, int> plain;
    std::map<std::string, int> treated;
    Answers answers;
    for (int number = 1; number <= 3; ++number) {
        for (const SoundPair& pair :
             soundPairsFor(study, newParticipant(study, ParticipantNumber{number}), 0)) {
            const auto& [a, b] = pair.question.sides;
            ASSERT_EQ(a.name == b.name, a.effects != b.effects);
            ++(a.name == b.name ? treated : plain)[a.name];
            ++(a.name == b.name ? treated : plain)[b.name];
            const bool prefersFirst = a.name > b.name || !a.effects.empty();
            answers.push_back(
                {.sides = pair.question.sides, .verdict = prefersFirst ? Verdict::First : Verdict::Second});
        }
    }
    EXPECT_THAT(plain, testing::AllOf(testing::SizeIs(6), testing::Each(testing::Pair(testing::_, 2))));
    EXPECT_EQ(treated, plain);
    EXPECT_THAT(soundOrderTable(answers).csv(),
                testing::AllOf(HasSubstr("tension,5.wav,1,2"), HasSubstr("tension,0.wav,-1,2")));
    EXPECT_THAT(effectsTable(answers).csv(),
                testing::MatchesRegex("[a-z,]+\n(tension,[a-z-]+,[1-6],0,0\n)+"));
}

TEST_F(SteppedStudy, LiveValuesOutlastAFullDiskAndAreAlignedByTheQuickestOfThem) {
    StudyStore store = playtest();
    SkinWriter writer(folder / "study", enrolAt(store, noon).id);
    const auto send = [&](double deviceSecond, WallTime received) {
        return writer.add({SkinSource::Live, {{Seconds(deviceSecond), 2}}, {Seconds(deviceSecond)}},
                          received);
    };
    EXPECT_EQ(send(100, noon + 900ms), "");
    {
        const FullDisk full;
        EXPECT_THAT(send(101, noon + 1100ms), HasSubstr("study.sqlite"));
    }
    EXPECT_EQ(send(160, noon + 61s), "") << "after a gap";
    EXPECT_EQ(send(3, noon + 70s), "") << "the server has started again";
    const Study study = store.read();
    ASSERT_EQ(study.recordings.size(), 2U);
    EXPECT_THAT(store.samplesOf(study.recordings[0].id),
                ElementsAre(SkinSample{100s, 2}, SkinSample{101s, 2}, SkinSample{160s, 2}));
    EXPECT_EQ(study.recordings[0].tags.size(), 3U);
    EXPECT_NEAR((101s + study.recordings[0].clock.offset - unixSecondsOf(noon)).count(), 1.1, 1e-6);
    EXPECT_NEAR((3s + study.recordings[1].clock.offset - unixSecondsOf(noon)).count(), 70, 1e-6);
}

TEST_F(SteppedStudy, AFileGoesToWhoeverSatAtItsTimeAndOnlyOnce) {
    StudyStore store = playtest();
    const std::vector people{enrolAt(store, noon), enrolAt(store, noon + 1h), enrolAt(store, noon + 5h)};
    SkinRecording day{SkinSource::EmpaticaE4};
    for (Seconds since = -10min; since < 2h; since += 1s) {
        day.samples.push_back({unixSecondsOf(noon) + since, 1});
    }
    EXPECT_THAT(participantsDuring(store.read(), day), ElementsAre(people[0].id, people[1].id));
    const SkinRecording part = partDuring(store.read(), people[1], day);
    EXPECT_EQ(part.samples.size(), 20U * 60 + 1);
    const RecordingId id = assignRecording(store, people[1], part, "day");
    StoredRecording aligned = store.read().recordings.at(0);
    aligned.clock.offset = 2s;
    store.put(aligned);
    EXPECT_EQ(assignRecording(store, people[1], part, "again"), id);
    EXPECT_THAT(store.read().recordings, ElementsAre(aligned));
    assignRecording(store, people[2], SkinRecording{SkinSource::Table, {{5s, 1}, {6s, 1}}}, "own clock");
    EXPECT_EQ(5s + store.read().recordings.at(1).clock.offset, unixSecondsOf(noon + 5h));
}

TEST_F(SteppedStudy, AMergeBringsRunsAndSkinAndAWithdrawalLeavesNoByteOfEither) {
    makeExampleStudy(folder / "lab", {2});
    StudyStore lab(folder / "lab");
    const Study whole = lab.read();
    StudyStore home = StudyStore::create(folder / "home", whole.protocol, whole.id);
    Warnings warnings;
    for (int time = 0; time < 2; ++time) {
        home.merge(folder / "lab", warnings);
    }
    const Study merged = home.read();
    EXPECT_THAT(warnings, testing::IsEmpty());
    EXPECT_TRUE(merged.attempts == whole.attempts && merged.recordings == whole.recordings &&
                merged.participants == whole.participants);
    EXPECT_EQ(correlationsTable(analyseStudy(folder / "home", {.skin = {Taus()}})).csv(),
              correlationsTable(analyseStudy(folder / "lab", {.skin = {Taus()}})).csv());

    StoredRecording cut = whole.recordings[1];
    cut.cuts = {{1s, 2s}};
    cut.changed = noon;
    lab.put(cut);
    lab.setAside("SIM02", "late");
    lab.withdraw("SIM01");
    lab.merge(folder / "home", warnings);
    home.merge(folder / "lab", warnings);
    for (const StudyStore* store : {&home, &lab}) {
        EXPECT_THAT(store->read().recordings, ElementsAre(cut));
        EXPECT_EQ(store->read().setAside.at("SIM02"), "late");
        EXPECT_EQ(store->read().withdrawals, 1);
    }
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder.path())) {
        EXPECT_EQ((entry.path().string() + (entry.is_regular_file() ? contentsOf(entry) : "")).find("SIM01"),
                  std::string::npos)
            << entry;
    }
    home.erase(cut.id);
    home.merge(folder / "lab", warnings);
    lab.merge(folder / "home", warnings);
    EXPECT_TRUE(home.read().recordings.empty() && lab.read().recordings.empty());
}

TEST_F(SteppedStudy, AQuestionThatIsAskedAgainIsCountedApart) {
    Step ask = defaultStep("questionnaire");
    ask.as<QuestionnaireStep>()->questions = {{"Afraid?", {"no", "yes"}}};
    StudyStore store =
        StudyStore::create(folder.path(), {.title = "Thrice", .steps = {ask, ask, defaultStep("play"), ask}});
    const Participant person = newParticipant(store.read(), ParticipantNumber{1});
    store.put(person);
    for (const std::size_t step : {0, 1, 3}) {
        store.put(StepAttempt{person.id, step, noon, noon, {{"Afraid?", step == 3 ? "yes" : "no"}}});
    }
    EXPECT_EQ(backgroundTable(analyseStudy(folder.path(), {})).csv(),
              "question,answer,people\nAfraid?,no,1\nAfraid?,yes,0\nAfraid? (again in step 2),no,1\nAfraid? "
              "(again in step 2),yes,0\n"
              "Afraid? (after: Ranked sounds),no,0\nAfraid? (after: Ranked sounds),yes,1\n");
    EXPECT_THAT(answerTablesOf(store.read()).at(0).csv,
                testing::EndsWith(",Afraid?,yes,4,ranked,0,,,,afraid,2\n"));
}

TEST(Sitting, NoIdLeadsOutOfTheStudysFolder) {
    EXPECT_EQ(runFolderOf({"../../etc", 4, WallTime(1'700'000'000'250ms)}),
              "runs/etc/step-5-20231114T221320250Z");
}

TEST_F(SteppedStudy, TwoStudiosThatWriteAtOnceLoseNothing) {
    std::ignore = startStudy(folder / "study", {StudyTemplate::Blank, "Shared"});
    const auto enrolMany = [this] {
        StudyStore store(folder / "study");
        for (int turn = 0; turn < 30; ++turn) {
            enrolAt(store, noon);
        }
    };
    std::future<void> other = std::async(std::launch::async, enrolMany);
    enrolMany();
    other.get();
    const Study study = StudyStore(folder / "study").read();
    EXPECT_EQ(study.participants.size(), 60U);
    EXPECT_EQ(study.attempts.size(), 60U);
}

TEST_F(SteppedStudy, Version2Opens) {
    std::filesystem::copy(projectFile("tests/samples/study-v2"), folder / "study",
                          std::filesystem::copy_options::recursive);
    const StudyAnalysis analysis = analyseStudy(folder / "study", {});
    const Study& study = analysis.study;
    const Participant& person = study.participants.at(0);
    EXPECT_EQ(person.steps, study.protocol.steps);
    EXPECT_THAT(questionnairesOf(study, person, {}).at(0).responses, ElementsAre(Response{"Play?", "yes"}));
    EXPECT_THAT(study.recordings.at(0).cuts, ElementsAre(TimeSpan{1700000050s, 1700000051s}));
    EXPECT_EQ(study.recordings.at(0).clock.offset, 0.5s);
    EXPECT_EQ(analysis.answers.at(0).verdict, Verdict::Both);
    EXPECT_THAT(analysis.omissions, testing::IsEmpty());
    EXPECT_FALSE(analysis.runs.at(0).measured.trace.empty() || analysis.runs.at(0).measured.skin.empty());
}

} // namespace
} // namespace frisson::test
