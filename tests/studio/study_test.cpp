#include "app/studio/studies/results_page.h"
#include "core/study/steps/page_steps.h"
#include "core/study/steps/step_kinds.h"
#include "tests/studio/study_fixture.h"
#include "widgets/annotate/scale_editor.h"
#include "widgets/common/row_table.h"
#include "widgets/studies/questionnaire_form.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QRadioButton>
#include <QSlider>
#include <QToolButton>

namespace frisson::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

// The set-up takes eight actions: a key, a name, a drop, two clicks, a question, a tick and a key.
TEST_F(RunStudy, FourClipsInTwoConditionsWithALikertItemSayWhetherItMattered) {
    for (int pitch = 300; const char* name : {"music/cellar.mp4", "music/attic.mp4", "silence/cellar.mp4",
                                              "silence/attic.mp4"}) {
        std::filesystem::create_directories((folder / "clips" / name).parent_path());
        ffmpeg(Text("-f lavfi -i testsrc=s=160x90:r=30:d=2 -f lavfi -i sine=%1:d=2 -pix_fmt yuv420p")
                   .with(pitch += 100),
               folder / "clips" / name);
    }
    press(Qt::CTRL | Qt::Key_3);
    withDialogs([] { press(QKeySequence::New); }, {chooseFile(folder / "study")});
    ASSERT_TRUE(eventually([this] { return opened().protocol.title == "study"; }));
    dropOn(*window, folder / "clips");
    waitForStudy();
    addStep("add-questionnaire");
    ASSERT_TRUE(eventually([] { return QApplication::focusWidget() != nullptr; }));
    QTest::keyClicks(QApplication::focusWidget(), "How afraid were you?");
    click(find<QWidget>("questionRequired"), QPointF(8, 8));
    press(Qt::ALT | Qt::Key_2);

    for (int person = 0; person < 3; ++person) {
        studio::ParticipantWindow& seat = seatBy("startParticipant");
        EXPECT_TRUE(seat.isFullScreen());
        EXPECT_THAT(textOf("participantCode"), HasSubstr(seat.participant().id));
        click(find<QWidget>("agree"));
        deliverEvents();
        pressEach({Qt::Key_Escape, Qt::CTRL | Qt::Key_Q, Qt::Key_Return});
        EXPECT_FALSE(seat.close());
        for (const Task& task : std::vector(seat.participant().tasks)) {
            const bool hasMusic =
                opened().protocol.design.find(task.stimulus)->levels.at("condition") == "music";
            rateNext(seat, hasMusic ? Qt::Key_Up : Qt::Key_Down);
            deliverEvents();
            click(find<QWidget>("handIn"));
            EXPECT_EQ(textOf("answerFault"), "Please answer this one.");
            deliverEvents();
            click(*seat.findChildren<QRadioButton*>().at(hasMusic ? 6 - person % 2 : person / 2),
                  QPointF(8, 10));
            EXPECT_EQ(textOf("answerFault"), "");
            click(find<QWidget>("handIn"));
        }
        EXPECT_THAT(textOf("prose"), HasSubstr(seat.participant().id));
        takeTheScreenBack();
    }
    EXPECT_EQ(textOf("tally"), "Finished: 3 of 3.");

    press(Qt::ALT | Qt::Key_4);
    ASSERT_TRUE(eventually([this] { return studies().resultsPage().analysis() != nullptr; }));
    EXPECT_TRUE(eventually([this] { return textOf("headline") == "Yes"; }));
    EXPECT_EQ(find<ui::RowTable>("resultTable").rowCount(), 6) << "traces that differ only in level count";
    EXPECT_THAT(textOf("plainAnswer"), HasSubstr("Yes. "));
    // The means are 20 / 3 and 4 / 3.
    EXPECT_EQ(find<ui::RowTable>("resultTable").findItems("5.33 [", Qt::MatchStartsWith).size(), 1);
    click(find<QWidget>("copyResultsButton"));
    EXPECT_THAT(
        QGuiApplication::clipboard()->text().toStdString(),
        testing::AllOf(HasSubstr("linear mixed model"), HasSubstr("“How afraid were you?” was higher")));

    withDialogs([] { press(Qt::CTRL | Qt::SHIFT | Qt::Key_E); }, {chooseFile(folder / "tables")});
    waitForStudy();
    EXPECT_THAT(exported("trials.csv", {"condition", "trace_peak", "how_afraid_were_you"}),
                testing::AllOf(
                    testing::SizeIs(12),
                    testing::Each(testing::AnyOf("music 2 7", "music 2 6", "silence -2 1", "silence -2 2"))));
    EXPECT_THAT(exported("participants.csv", {"number", "tasks_finished"}), ElementsAre("1 4", "2 4", "3 4"));
}

TEST_F(RunStudy, EveryKindOfQuestionIsAnsweredClearedAndExported) {
    openStudyOf({"cellar.mp4"}, 1);
    changeSteps([](std::vector<Step>& steps) {
        ConsentStep consent;
        consent.statements = {"I am 18 or over"};
        QuestionnaireStep asked;
        asked.questions = {
            {"I was afraid", {"Not at all", "Very much"}, QuestionType::Likert, {1, 5}, false, false, "fear"},
            {"I was calm", {"Not at all", "Very much"}, QuestionType::Likert, {1, 5}, false, true, "fear"},
            {"Loudness", {"Soft", "Loud"}, QuestionType::Slider, {0, 10}},
            {"Age", {}, QuestionType::Number, {18, 99}},
            {"Hand", {"Left", "Right"}},
            {"Genres", {"Horror", "Racing"}, QuestionType::MultipleChoice}};
        steps = {Step(consent, "# Welcome\n\nThis is **safe**. <img src=x>\n\n- It takes a minute."),
                 Step(asked)};
    });
    studio::ParticipantWindow& seat = seatBy("startParticipant");
    EXPECT_THAT(textOf("prose"), testing::AllOf(HasSubstr(">safe</span>"), HasSubstr("&lt;img")));
    EXPECT_FALSE(find<QWidget>("agree").isEnabled());
    click(*seat.findChild<QCheckBox*>(), QPointF(8, 8));
    click(find<QWidget>("agree"));
    deliverEvents();
    const auto radios = seat.findChildren<QRadioButton*>();
    for (const int index : {4, 6, 10}) {
        click(*radios.at(index), QPointF(8, 10));
    }
    auto& form = *seat.findChild<ui::QuestionnaireForm*>();
    EXPECT_THAT(form.answers(), ElementsAre("5", "2", "", "", "Left", ""));
    click(*seat.findChildren<QPushButton*>("clearAnswer").at(3));
    seat.findChild<QSlider*>()->setFocus();
    press(Qt::Key_End);
    click(*seat.findChildren<QCheckBox*>().at(1), QPointF(8, 10));
    typeInto(*seat.findChild<QLineEdit*>(), "20,000");
    click(find<QWidget>("handIn"));
    EXPECT_EQ(seat.findChildren<QLabel*>("answerFault").at(3)->text(), "Please give a number from 18 to 99.");
    typeInto(*seat.findChild<QLineEdit*>(), "30.5");
    find<QWidget>("handIn").setFocus();
    press(Qt::Key_Return);
    takeTheScreenBack();
    withDialogs([] { press(Qt::CTRL | Qt::SHIFT | Qt::Key_E); }, {chooseFile(folder / "tables")});
    waitForStudy();
    EXPECT_THAT(exported("participants.csv", {"i_was_afraid", "i_was_calm", "fear", "loudness", "age", "hand",
                                              "genres.1", "genres.2"}),
                ElementsAre("5 2 4.5 10 30.5  0 1"));
    EXPECT_FALSE(std::filesystem::exists(folder / "tables/ratings.csv"));
}

TEST_F(RunStudy, AParticipantStopsInTheMiddleOfAClipAndKeepsOrDeletesTheirData) {
    openStudyOf({"cellar.mp4"}, 4);
    for (const auto button : {QMessageBox::Save, QMessageBox::Discard}) {
        studio::ParticipantWindow& seat = seatBy("startParticipant");
        ASSERT_TRUE(reachesState(seat.stage(), StageState::Paused));
        pressEach({Qt::Key_Space, Qt::Key_Up});
        withDialogs([this] { click(find<QWidget>("stopTakingPart")); }, {pressButton(QMessageBox::Cancel)});
        EXPECT_EQ(seat.stage().state(), StageState::Paused);
        withDialogs([] { press(Qt::ALT | Qt::Key_S); }, {pressButton(button, "stop taking part")});
        EXPECT_TRUE(eventually([this] { return textOf("prose").starts_with("You have stopped"); }));
        takeTheScreenBack();
        EXPECT_EQ(opened().participants.size(), 1U);
        EXPECT_EQ(opened().traces.size(), 1U);
    }
    EXPECT_THAT(find<ui::RowTable>("participants").item(0, 5)->text().toStdString(),
                HasSubstr("Chose to stop at step 1"));
}

TEST_F(RunStudy, AnInterruptedRunResumesAndItsParticipantCanBeDeleted) {
    openStudyOf({"cellar.mp4"}, 4);
    studio::RatingStage* rating = &seatBy("startParticipant").stage();
    ASSERT_TRUE(reachesState(*rating, StageState::Paused));
    pressEach({Qt::Key_Space, Qt::Key_Up});
    ASSERT_TRUE(playUntil([&] { return frameOnDisplay(rating->screen()) >= 30; }));
    takeTheScreenBack();
    EXPECT_THAT(find<ui::RowTable>("participants").item(0, 5)->text().toStdString(),
                HasSubstr("Stopped at step 1, Rate one video: cellar"));
    press(Qt::ALT | Qt::Key_1);
    addStep("add-break");
    press(Qt::ALT | Qt::Key_2);

    studio::ParticipantWindow& seat = seatBy("resumeParticipantButton");
    ASSERT_TRUE(
        playUntil([&] { return seat.stage().screen().shownTime() >= std::chrono::milliseconds(950); }));
    rateNext(seat, Qt::Key_Up);
    takeTheScreenBack();
    ASSERT_EQ(opened().traces.size(), 1U);
    EXPECT_EQ(StudyStore(folder / "study").ratingsOf(opened().traces[0].id).back().values.first, 3);

    withDialogs([this] { click(find<QWidget>("deleteParticipantButton")); },
                {pressButton(QMessageBox::Yes, "Delete all data"),
                 pressButton(QMessageBox::Yes, "Are these videos theirs?")});
    waitForStudy();
    EXPECT_TRUE(opened().participants.empty() && opened().traces.empty());
    EXPECT_FALSE(std::filesystem::exists(folder / "study/media/cellar.mp4"));

    // Undo must not list the erased clip again.
    const Protocol afterErasing = opened().protocol;
    pressEach({Qt::ALT | Qt::Key_1, Qt::CTRL | Qt::Key_Z});
    waitForStudy();
    EXPECT_TRUE(opened().protocol == afterErasing);
}

TEST_F(RunStudy, ARehearsalAndARefusedConsentKeepNothing) {
    openStudyOf({"cellar.mp4"}, 1);
    rateNext(seatBy("rehearse"), Qt::Key_Up);
    takeTheScreenBack();
    changeSteps([](std::vector<Step>& steps) { steps.emplace(steps.begin(), ConsentStep(), "May we?"); });
    seatBy("startParticipant");
    click(find<QWidget>("decline"));
    takeTheScreenBack();
    EXPECT_TRUE(opened().participants.empty() && opened().traces.empty());
}

TEST_F(RunStudy, NobodySitsDownWhileAStimulusCannotPlay) {
    openStudyOf({"cellar.mp4", "attic.mp4"}, 1);
    ASSERT_TRUE(eventually([this] { return textOf("readiness").starts_with("Every step is ready"); }));
    folder.write("study/media/attic.mp4", "spoilt");
    withDialogs([this] { click(find<QWidget>("startParticipant")); },
                {pressButton(QMessageBox::Ok, "attic.mp4: is not a video")});
    EXPECT_THAT(textOf("readiness"), HasSubstr("“attic” cannot play"));
    EXPECT_TRUE(opened().participants.empty());
}

TEST_F(RunStudy, ChangesToTheSetUpAreStoredAndCanBeUndone) {
    openStudyOf({"cellar.mp4", "attic.mp4"}, 1);
    press(Qt::ALT | Qt::Key_1);
    const Protocol before = opened().protocol;
    addStep("add-check");
    find<QWidget>("steps").setFocus();
    pressEach({Qt::CTRL | Qt::Key_Up, Qt::CTRL | Qt::Key_D});
    std::vector<TaskRole> roles;
    for (const Task& task : newParticipant(StudyStore(folder / "study").read(), {}).tasks) {
        roles.push_back(task.role);
    }
    EXPECT_THAT(roles, ElementsAre(TaskRole::Check, TaskRole::Check, TaskRole::Rating, TaskRole::Rating));
    for (int change = 0; change < 4; ++change) {
        press(QKeySequence::Undo);
    }
    EXPECT_TRUE(StudyStore(folder / "study").read().protocol == before);
}

TEST_F(RunStudy, ATrialStaysWholeAsStepsAreAddedAndMoved) {
    openStudyOf({"cellar.mp4"}, 1);
    press(Qt::ALT | Qt::Key_1);
    const auto outline = [this] {
        std::string text;
        for (const Step& step : opened().protocol.steps) {
            text.append(step.followsTrial ? "+" : " ").append(step->kindName());
        }
        return text;
    };
    auto& steps = find<QListWidget>("steps");
    addStep("add-questionnaire");
    for (const char* kind : {"add-break", "add-compare"}) {
        steps.setCurrentRow(0);
        addStep(kind);
    }
    EXPECT_EQ(outline(), " trials+break+questionnaire compare");
    steps.setFocus();
    press(Qt::CTRL | Qt::Key_Up);
    EXPECT_EQ(outline(), " compare trials+break+questionnaire");
    pressEach({Qt::Key_Down, Qt::Key_Delete});
    EXPECT_EQ(outline(), " compare break questionnaire");
}

TEST_F(RunStudy, AStudyWithNoStepsCanBeGivenOne) {
    std::ignore = StudyStore::create(folder / "study", {});
    dropOn(*window, folder / "study");
    find<QWidget>("steps").setFocus();
    pressEach({Qt::Key_Delete, Qt::CTRL | Qt::Key_Down, Qt::CTRL | Qt::Key_D});
    EXPECT_FALSE(find<QWidget>("stepWords").isEnabled());
    addStep("add-trials");
    EXPECT_EQ(opened().protocol.steps.size(), 1U);
}

TEST_F(RunStudy, LevelsAreTypedIntoTheTableAndAGapInTheDesignIsNamed) {
    openStudyOf({"cellar.mp4", "attic.mp4"}, 1);
    press(Qt::ALT | Qt::Key_1);
    auto& menu = find<QMenu>("factorsMenu");
    emit menu.aboutToShow();
    withDialogs([&] { menu.actions().back()->trigger(); }, {[](QDialog& dialog) {
                    typeInto(*dialog.findChild<QLineEdit*>(), "music");
                    press(Qt::Key_Return);
                }});
    auto& table = find<QTableWidget>("studyClips");
    const auto typeLevel = [&](int row, const char* level) {
        click(*table.viewport(), table.visualItemRect(table.item(row, 1)).center());
        press(Qt::Key_F2);
        QTest::keyClicks(QApplication::focusWidget(), level);
        press(Qt::Key_Return);
        deliverEvents();
    };
    typeLevel(0, "with");
    EXPECT_THAT(textOf("protocolFaults"), testing::AllOf(HasSubstr("attic"), HasSubstr("has no level")));
    typeLevel(1, "without");
    EXPECT_EQ(textOf("protocolFaults"), "");
    EXPECT_THAT(levelsOf(opened().protocol.design, "music"), ElementsAre("with", "without"));
}

TEST_F(RunStudy, ReviewDoesNotSwapTheVideoOfAStudy) {
    openStudyOf({"cellar.mp4"}, 1);
    StudyStore store(folder / "study");
    enrol(store, 1, {});
    pressEach({Qt::CTRL | Qt::Key_3, Qt::ALT | Qt::Key_2});
    dropOn(*window, folder / "study");
    waitForWork();
    const auto other = makeNumberedClip(folder / "other.webm", ClipEncoding::WebM, 1);
    withDialogs([this] { find<QAction>("findClip").trigger(); }, {chooseFile(other)});
    waitForWork();
    EXPECT_THAT(notice(), HasSubstr("other.webm: is not the video"));
    EXPECT_EQ(store.read().stimuli.at(0).file, "media/cellar.mp4");
}

TEST_F(RunStudy, ACopyThatIsDroppedIsMerged) {
    openStudyOf({"cellar.mp4"}, 1);
    std::filesystem::copy(folder / "study", folder / "copy", std::filesystem::copy_options::recursive);
    StudyStore copy(folder / "copy");
    enrol(copy, 1, {});
    withDialogs([this] { dropOn(*window, folder / "copy"); }, {pressButton(QMessageBox::Yes, "Merge")});
    waitForStudy();
    EXPECT_EQ(textOf("tally"), "Finished: 1 of 1.");
}

} // namespace
TEST(ScaleEditing, KeepsWhatHasNoField) {
    const Scale scale{.mode = RatingMode::Bounded, .bounds = {1, 9}, .bin = std::chrono::seconds(1)};
    ui::ScaleEditor editor;
    editor.setScale(scale);
    EXPECT_TRUE(editor.scale() == scale);
}

} // namespace frisson::test
