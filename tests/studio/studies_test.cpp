#include "app/studio/play/play_window.h"
#include "app/studio/studies/participant/participant_window.h"
#include "app/studio/studies/results_page.h"
#include "app/studio/studies/sensors_page.h"
#include "app/studio/studies/studies_workspace.h"
#include "core/base/files.h"
#include "core/base/home.h"
#include "core/campaign/campaign_files.h"
#include "core/manor/level_file.h"
#include "core/manor/sonify.h"
#include "core/physiology/simulated_skin.h"
#include "core/stats/series.h"
#include "core/study/report/report.h"
#include "core/study/sitting.h"
#include "core/study/steps/listening_step.h"
#include "core/study/steps/page_steps.h"
#include "core/study/steps/step_kinds.h"
#include "core/study/study_skin.h"
#include "core/study/trials.h"
#include "tests/studio/annotate_fixture.h"
#include "tests/studio/sharing_moves.h"
#include "tests/support/levels.h"
#include "tests/support/signals.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"
#include "widgets/common/row_table.h"

#include <QApplication>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRadioButton>
#include <QToolButton>

namespace frisson::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class StudiesInWindow : public Annotate {
protected:
    [[nodiscard]] studio::StudiesWorkspace& studies() const {
        return window->workspace<studio::StudiesWorkspace>();
    }
    [[nodiscard]] const Study& opened() const { return studies().session().study(); }
    [[nodiscard]] studio::ParticipantWindow& seat() const {
        return find<studio::ParticipantWindow>("participantWindow");
    }

    /// Finds a widget within Studies, as other workspaces have widgets with the same names.
    template <class Widget = QWidget>
    [[nodiscard]] Widget& part(const char* name) const {
        auto* found = studies().findChild<Widget*>(name);
        return found != nullptr ? *found : throw std::logic_error(name);
    }

    void waitForStudy() const {
        ASSERT_TRUE(eventually([this] {
            return !studies().session().job().isBusy() && !studies().sensorsPage().job().isBusy();
        }));
    }

    void openSteps(const std::vector<Step>& steps) {
        std::ignore = StudyStore::create(folder / "study", {.title = "Steps", .steps = steps});
        dropOn(*window, folder / "study");
        ASSERT_TRUE(eventually([this] { return studies().isVisible() && !opened().protocol.steps.empty(); }));
    }

    void chooseStep(int row) const {
        auto& list = part<QListWidget>("steps");
        click(*list.viewport(), list.visualItemRect(list.item(row)).center());
    }

    static void waitForTheSeat() {
        ASSERT_TRUE(eventually([] {
            return qobject_cast<studio::ParticipantWindow*>(QApplication::activeWindow()) != nullptr;
        }));
    }

    /// Clicks the button once the page with this text is ready.
    void clickOnPage(const char* words, const char* button = "begin") const {
        ASSERT_TRUE(eventually([&] {
            const auto* prose = seat().findChild<QLabel*>("prose");
            const auto* found = seat().findChild<QPushButton*>(button);
            return prose != nullptr && prose->text().contains(words) && found != nullptr &&
                   found->isVisible() && found->isEnabled();
        })) << words
            << " | " << textOf("prose");
        deliverEvents();
        seat().findChild<QPushButton*>(button)->setFocus();
        press(Qt::Key_Return);
    }

    void leaveTheSeat() const {
        press(studio::ParticipantWindow::exitShortcut);
        ASSERT_TRUE(eventually([this] {
            return window->findChild<studio::ParticipantWindow*>() == nullptr && window->isActiveWindow();
        }));
    }

    void resumeTheOnlyOne() const {
        part<ui::RowTable>("participants").selectRow(0);
        click(part("resumeParticipantButton"));
    }

    void rateToTheEnd() const {
        ASSERT_TRUE(reachesState(seat().stage(), StageState::Paused))
            << seat().stage().screen().banner().toStdString();
        press(Qt::Key_Space);
        ASSERT_TRUE(playUntil([this] { return seat().stage().screen().shownTime() > 1250ms; }));
        pressEach({Qt::Key_Up, Qt::Key_Up});
        ASSERT_TRUE(playUntil([this] { return !seat().stage().isVisible(); }));
    }

    [[nodiscard]] studio::PlayWindow& startTheRun() const {
        clickOnPage("Find the statue");
        auto& game = find<studio::PlayWindow>("playWindow");
        EXPECT_TRUE(eventually([&] { return game.frame().state.time > Ticks(0); }));
        return game;
    }

    void walkToTheStatue(studio::PlayWindow& game) const {
        QTest::keyPress(seat().windowHandle(), Qt::Key_W);
        ASSERT_TRUE(eventually([&] { return game.frame().door.has_value(); }));
        press(Qt::Key_E);
        ASSERT_TRUE(playUntil([this] { return seat().findChild<studio::PlayWindow*>() == nullptr; }));
        QTest::keyRelease(seat().windowHandle(), Qt::Key_W);
    }

    void connectTo(const ReplayServer& server) const {
        typeInto(part("serverAddress"), ui::toQt(server.address().text()));
        press(Qt::Key_Return);
    }

    void saveTwoRooms() {
        Level level = sonify(rowLevel({{.light = true}, {}}), starterPalette());
        level.frame = {0.5, 2};
        saveLevel(level, folder / "two.json");
    }
};

TEST_F(StudiesInWindow, OneParticipantGoesThroughTheTemplateAndADroppedConnectionLosesNothing) {
    saveTwoRooms();
    dropOn(*window, folder / "two.json");
    ASSERT_TRUE(eventually([this] { return document().file().filename() == "two.json"; }));
    press(Qt::CTRL | Qt::Key_4);
    withDialogs([] { press(QKeySequence::New); }, {chooseFile(folder / "study")});
    ASSERT_TRUE(eventually([this] { return opened().protocol.title == "study"; }));
    chooseStep(3);
    dropOn(*window, makeNumberedClip(folder / "warm-up.mp4", ClipEncoding::H264WithBFrames, 2));
    waitForStudy();
    chooseStep(4);
    typeInto(part("stepLength"), "6");
    press(Qt::ALT | Qt::Key_2);

    std::vector<SkinSample> sent;
    std::optional<ReplayServer> server(
        ReplayOptions{.simulatesQuirks = true, .sent = [&](const SkinSample& one) { sent.push_back(one); }});
    connectTo(*server);
    ASSERT_TRUE(eventually([this] { return studies().wristband().isSending(); }));
    withDialogs([this] { click(part("startParticipant")); }, {pressButton(QMessageBox::Yes, "a replay")});
    waitForTheSeat();
    clickOnPage("frightening game", "agree");
    const Seconds agreed = unixSecondsOf(wallTimeNow());
    deliverEvents();
    click(*seat().findChildren<QRadioButton*>().at(1), QPointF(8, 10));
    clickOnPage("leave out any", "handIn");
    clickOnPage("the same house three times");
    clickOnPage("practice");
    rateToTheEnd();
    ASSERT_TRUE(
        eventually([this] { return seat().findChild<QLabel*>("skinVerdict")->text().contains("is good"); }));
    clickOnPage("rest your arm");
    TimeSpan paused;
    for (int run = 0; run < 3; ++run) {
        studio::PlayWindow& game = startTheRun();
        if (run == 1) {
            server->dropConnection(2s);
            paused.from = unixSecondsOf(wallTimeNow());
            press(Qt::Key_Escape);
            // The replay server keeps real time.
            ASSERT_TRUE(eventually([&] { return unixSecondsOf(wallTimeNow()) > paused.from + 1.5s; }));
            press(Qt::Key_Escape);
            paused.to = unixSecondsOf(wallTimeNow());
        }
        walkToTheStatue(game);
        clickOnPage("watch what you have just played");
        rateToTheEnd();
    }
    const Seconds finished = unixSecondsOf(wallTimeNow());
    EXPECT_THAT(textOf("prose"), HasSubstr("Your code is " + seat().participant().id));
    leaveTheSeat();
    server.reset();

    const Participant& person = opened().participants.at(0);
    EXPECT_TRUE(hasFinished(opened(), person));
    EXPECT_EQ(questionnairesOf(opened(), person, {}).at(0).responses.at(0), (Response{"Your gender", "Man"}));
    ASSERT_EQ(opened().recordings.size(), 1U);
    const std::vector<SkinSample> stored = StudyStore(folder / "study").samplesOf(opened().recordings[0].id);
    ASSERT_GT(stored.size(), 4U * 6) << "the baseline alone lasts six seconds";
    EXPECT_LT(stored.front().time, agreed + 0.3s);
    EXPECT_GT(stored.back().time, finished - 1s);
    std::erase_if(sent, [&](const SkinSample& one) {
        return one.time < stored.front().time - 1ms || one.time > stored.back().time + 1ms;
    });
    ASSERT_EQ(stored.size(), sent.size());
    for (std::size_t place = 0; place < sent.size(); ++place) {
        ASSERT_NEAR(stored[place].microsiemens, sent[place].microsiemens, 1e-6);
    }
    const SkinSignal signal = resampleEvenly(stored);
    EXPECT_EQ(signal.contiguousRuns().size(), 2U);
    EXPECT_TRUE(isMissing(signal.values.at(signal.within(paused.shifted(1s)).first)));
    EXPECT_NEAR(opened().recordings[0].clock.offset.count(), 0, 0.1) << "both are on this machine's clock";

    const std::filesystem::path second =
        folder / "study" / runFolderOf(*completedAttemptAt(opened(), person, 7));
    const RunClock clock = readRunClock(second);
    const Seconds length = Ticks(std::ssize(readRun(second).inputs));
    EXPECT_LT(clock.wallAt({}), paused.from + 0.1s);
    std::vector<Seconds> steps;
    for (Ticks time{1}; time <= length; ++time) {
        steps.push_back(clock.wallAt(time) - clock.wallAt(time - Ticks(1)));
    }
    EXPECT_GT(std::ranges::max(steps), paused.length() - 0.3s) << "the pause is on the wall's clock alone";

    press(Qt::ALT | Qt::Key_4);
    ASSERT_TRUE(eventually([this] { return studies().resultsPage().analysis() != nullptr; }));
    EXPECT_THAT(textOf("turnout"), HasSubstr("Runs: 3, of which 3 with a trace and 0 with skin"));
    withDialogs([] { press(Qt::CTRL | Qt::Key_E); }, {chooseFile(folder / "report")});
    waitForStudy();
    EXPECT_THAT(contentsOf(folder / "report/left_out.csv"), HasSubstr("came from the replay server"));
    EXPECT_EQ(contentsOf(folder / "report/report.html"), reportPageOf(analyseStudy(folder / "study", {})));
    click(part("reviewTracesButton"));
    EXPECT_TRUE(
        eventually([this] { return workspace().reviewPage().isVisible() && study().traces.size() == 4; }));
}

TEST_F(StudiesInWindow, ASittingThatIsBrokenOffInARunResumesAtThatStep) {
    saveTwoRooms();
    Step rest = defaultStep("break");
    rest.as<BreakStep>()->length = 1s;
    openSteps({rest, defaultStep("play"), defaultStep("annotate")});
    EXPECT_THAT(textOf("protocolFaults"), HasSubstr("Step 2, Play a level: it has no level"));
    chooseStep(1);
    dropOn(*window, folder / "two.json");
    waitForStudy();
    press(Qt::ALT | Qt::Key_2);
    click(part("startParticipant"));
    waitForTheSeat();
    clickOnPage("short rest");
    std::ignore = startTheRun();
    restart(); // Imitates a crash: the participant's window is not told.

    press(Qt::CTRL | Qt::Key_4);
    ASSERT_TRUE(eventually(
        [this] { return opened().participants.size() == 1 && part("startParticipant").isVisible(); }));
    EXPECT_EQ(part<ui::RowTable>("participants").item(0, 5)->text(),
              "Stopped at step 2, Play a level: Ranked sounds");
    resumeTheOnlyOne();
    waitForTheSeat();
    walkToTheStatue(startTheRun());
    leaveTheSeat(); // The video is still being made.
    resumeTheOnlyOne();
    waitForTheSeat();
    clickOnPage("watch what you have just played");
    rateToTheEnd();
    leaveTheSeat();
    const StudyAnalysis analysis = analyseStudy(folder / "study", {});
    ASSERT_EQ(analysis.omissions.size(), 1U);
    EXPECT_EQ(analysis.omissions[0].reason, "It was broken off, and played again.");
    EXPECT_FALSE(analysis.runs.at(0).measured.trace.empty());
}

TEST_F(StudiesInWindow, TheSharingGameGoesOnWhereItStoppedAndIsInTheResults) {
    openSteps({defaultStep("share")});
    dropOn(*window, folder.write("short.json", sharing::formatDesign({.hasProbe = false})));
    ASSERT_TRUE(eventually([this] { return textOf("stepFiles") == "short"; }));
    press(Qt::ALT | Qt::Key_2);
    click(part("startParticipant"));
    waitForTheSeat();
    clickOnPage("collect happy faces");
    giveAllToRed(find<studio::SharingWindow>("sharingWindow"));
    leaveTheSeat();
    resumeTheOnlyOne();
    waitForTheSeat();
    clickOnPage("collect happy faces");
    const sharing::Session session = find<studio::SharingWindow>("sharingWindow").play().session();
    EXPECT_EQ(session.rounds.size(), 1U);
    EXPECT_EQ(session.condition, seat().participant().steps[0].as<SharingStep>()->condition);
    leaveTheSeat();
    press(Qt::ALT | Qt::Key_4);
    ASSERT_TRUE(eventually([this] { return studies().resultsPage().analysis() != nullptr; }));
    EXPECT_EQ(part<ui::RowTable>("resultTable").item(0, 4)->text(), "0.50");
}

TEST_F(StudiesInWindow, ACampaignIsPlayedThroughAndItsSecondFrameFollowsTheFirstRun) {
    saveTwoRooms();
    const Chapter chapter = chapterOf(readLevel(folder / "two.json"), "Two rooms");
    saveFile(folder / "nights.json",
             formatCampaign({{chapter, chapter}, {.step = 0.1, .reach = 3}}, folder / "nights.json"));
    openSteps({defaultStep("campaign")});
    EXPECT_THAT(textOf("protocolFaults"), HasSubstr("it has no campaign"));
    dropOn(*window, folder / "nights.json");
    ASSERT_TRUE(eventually([this] { return textOf("stepFiles") == "nights"; }));
    press(Qt::ALT | Qt::Key_2);
    click(part("startParticipant"));
    waitForTheSeat();
    walkToTheStatue(startTheRun());
    walkToTheStatue(startTheRun());
    leaveTheSeat();
    EXPECT_TRUE(hasFinished(opened(), opened().participants.at(0)));
    const Playthrough playedChapters = playthroughOf(opened().attempts.at(0));
    EXPECT_NEAR(summarise(playedChapters.at(1).frame).mean,
                std::max(0.2, 0.9 * playedChapters[0].shown + 0.125), 0.005);
}

TEST_F(StudiesInWindow, AVideoThatEveryoneRatesGetsItsAgreementInTheResults) {
    openSteps({defaultStep("rate")});
    dropOn(*window, makeNumberedClip(folder / "cellar.webm", ClipEncoding::WebM, 2));
    waitForStudy();
    press(Qt::ALT | Qt::Key_2);
    for (int person = 0; person < 2; ++person) {
        click(part("startParticipant"));
        waitForTheSeat();
        clickOnPage("Watch this video");
        rateToTheEnd();
        leaveTheSeat();
    }
    press(Qt::ALT | Qt::Key_4);
    ASSERT_TRUE(eventually([this] { return studies().resultsPage().analysis() != nullptr; }));
    EXPECT_EQ(part<ui::RowTable>("resultTable").item(0, 0)->text(), "cellar");
    EXPECT_THAT(reportPageOf(*studies().resultsPage().analysis()), HasSubstr("<figcaption>cellar: Tension"));
}

TEST_F(StudiesInWindow, DrySkinIsCaughtBeforeAndAfterTheBaselineWhichCanBeRepeated) {
    Step baseline = defaultStep("baseline");
    baseline.as<BaselineStep>()->length = 1s;
    openSteps({baseline});
    press(Qt::ALT | Qt::Key_2);
    typeInto(part("serverAddress"), "no address");
    withDialogs([] { press(Qt::Key_Return); }, {pressButton(QMessageBox::Ok, "no address")});
    Random random(Seed{1});
    const ReplayServer server({resampleEvenly(simulateSkin({{0s, 600s}, 0.1}, random))});
    connectTo(server);
    ASSERT_TRUE(
        eventually([this] { return part<QLabel>("skinVerdict").text().contains("as from dry skin"); }));
    click(part("rehearse"));
    waitForTheSeat();
    EXPECT_THAT(seat().findChild<QLabel*>("skinVerdict")->text().toStdString(),
                HasSubstr("Moisten the skin"));
    clickOnPage("rest your arm");
    clickOnPage("as from dry skin", "repeatBaseline");
    clickOnPage("rest your arm");
    clickOnPage("as from dry skin", "acceptBaseline");
    EXPECT_THAT(textOf("prose"), HasSubstr("Your code is"));
    leaveTheSeat();
    EXPECT_TRUE(opened().participants.empty() && opened().recordings.empty());
}

TEST_F(StudiesInWindow, StepsAreArrangedByKeysWithUndoAndAListeningTestGoesOnWhereItWas) {
    openSteps({Step(InstructionsStep(), "Hello")});
    part<QAction>("add-compare").trigger();
    writeTone(folder / "tones/low.wav", 200, 0.3);
    writeTone(folder / "tones/high.wav", 900, 0.3);
    dropOn(*window, folder / "tones");
    waitForStudy();
    typeInto(part("plainPairs"), "1");
    typeInto(part("treatedPairs"), "0");
    click(part("arousalAsked"), QPointF(6, 8));
    chooseStep(1);
    press(Qt::CTRL | Qt::Key_Up);
    ListeningStep wanted;
    wanted.sounds = {"media/high.wav", "media/low.wav"};
    wanted.dimensions = {Dimension::Valence, Dimension::Tension};
    wanted.plainPairs = 1;
    wanted.treatedPairs = 0;
    EXPECT_TRUE(opened().protocol.steps.at(0)->equals(wanted));
    press(Qt::Key_Delete);
    EXPECT_EQ(opened().protocol.steps.size(), 1U);
    press(QKeySequence::Undo);
    ASSERT_EQ(opened().protocol.steps.size(), 2U);

    press(Qt::ALT | Qt::Key_2);
    click(part("startParticipant"));
    for (const char* question : {"pleasant", "tenser"}) {
        waitForTheSeat();
        clickOnPage("pairs of sounds");
        ASSERT_TRUE(eventually([this] { return seat().findChild<QAction*>("answerB")->isEnabled(); }));
        EXPECT_THAT(seat().findChild<QLabel*>("question")->text().toStdString(), HasSubstr(question));
        pressEach({Qt::Key_5, Qt::Key_2});
        leaveTheSeat();
        if (question == std::string("pleasant")) {
            resumeTheOnlyOne();
        }
    }
    const Answers answers = analyseStudy(folder / "study", {}).answers;
    ASSERT_EQ(answers.size(), 2U);
    EXPECT_EQ(answers[1].rater, opened().participants[0].id);
    EXPECT_EQ(answers[1].verdict, Verdict::Second);
    EXPECT_EQ(nextStepOf(opened(), opened().participants[0]), 1U);
}

TEST_F(StudiesInWindow, AFileIsGivenToAParticipantAlignedByItsTagAndCut) {
    openSteps({defaultStep("baseline")});
    const WallTime noon(1'700'000'000s);
    studies().session().change([&](StudyStore& store) {
        Participant person = newParticipant(opened(), ParticipantNumber{1});
        person.enrolled = noon;
        store.put(person);
        store.put(StepAttempt{person.id, 0, noon + 20s, noon + 120s});
    });
    Random random(Seed{1});
    std::string text = "1700003600\n4\n"; // The wristband's clock is an hour ahead.
    for (const SkinSample& sample : simulateSkin({{0s, 120s}}, random)) {
        text += std::to_string(sample.time > 80s && sample.time < 100s ? 0 : sample.microsiemens) + "\n";
    }
    folder.write("band/EDA.csv", text);
    folder.write("band/tags.csv", "1700003615\n");
    dropOn(*window, folder / "band");
    waitForStudy();
    EXPECT_THAT(textOf("recordingVerdict"), HasSubstr("disturbed"));
    EXPECT_TRUE(opened().recordings.empty());
    part("recordingOwner").setFocus();
    press(Qt::Key_Down);
    waitForStudy();
    EXPECT_THAT(textOf("recordingVerdict"), HasSubstr("The sitting began 59:40 before this recording"));
    withDialogs([this] { click(part("alignByMarkerButton")); }, {[](QDialog&) { press(Qt::Key_Return); }});
    EXPECT_EQ(opened().recordings.at(0).clock.offset, -3595s);
    EXPECT_EQ(part<QDoubleSpinBox>("skinOffset").value(), -3595);
    EXPECT_EQ(part<ui::RowTable>("skinFeatures").item(0, 0)->text(), "0:15.0");

    click(part("cutFlawsButton"));
    waitForStudy();
    EXPECT_THAT(textOf("recordingVerdict"), HasSubstr("is good"));
    ui::SkinPlot& plot = studies().sensorsPage().panel().plot();
    deliverEvents();
    dragMouse(plot, {{plot.xOf(1700003630s), 80}, {plot.xOf(1700003640s), 80}});
    press(Qt::Key_Delete);
    ASSERT_EQ(opened().recordings[0].cuts.size(), 2U);
    EXPECT_NEAR(opened().recordings[0].cuts[0].length().count(), 10, 0.5);
    for (int change = 0; change < 3; ++change) {
        press(QKeySequence::Undo);
    }
    EXPECT_TRUE(opened().recordings[0].cuts.empty() && opened().recordings[0].clock.offset == 0s);

    dropOn(*window, folder.write("notes.csv", "a,b,c\n1,2,3\n"));
    waitForStudy();
    EXPECT_THAT(studies().findChild<ui::NoticeBar*>()->text().toStdString(),
                HasSubstr("notes.csv: is no recording"));
}

TEST_F(StudiesInWindow, OpensOnTheSimulatedExampleWhichFitsASmallScreenAndTakesNoPeople) {
    press(Qt::CTRL | Qt::Key_4);
    ASSERT_TRUE(eventually([this] { return studies().resultsPage().analysis() != nullptr; }));
    EXPECT_TRUE(part("simulatedStudy").isVisible());
    EXPECT_EQ(textOf("headline"), "Yes");
    EXPECT_EQ(part<ui::RowTable>("resultTable").rowCount(), 4);
    part("signalPair").setFocus();
    press(Qt::Key_End);
    EXPECT_EQ(part<ui::RowTable>("resultTable").rowCount(), 16);
    for (const Qt::Key key : {Qt::Key_1, Qt::Key_3, Qt::Key_2}) {
        press(Qt::ALT | key);
        waitForStudy();
        EXPECT_EQ(window->minimumSizeHint().expandedTo({1280, 720}), QSize(1280, 720));
    }
    withDialogs([this] { click(part("startParticipant")); }, {pressButton(QMessageBox::Ok, "is simulated")});
    part<ui::RowTable>("participants").selectRow(0);
    withDialogs([this] { click(part("setAsideButton")); }, {[](QDialog& dialog) {
                    QTest::keyClicks(dialog.findChild<QLineEdit*>(), "pilot");
                    press(Qt::Key_Return);
                }});
    EXPECT_EQ(opened().setAside.at("SIM01"), "pilot");
    press(QKeySequence::Undo);
    EXPECT_TRUE(opened().setAside.empty());
}

} // namespace
} // namespace frisson::test
