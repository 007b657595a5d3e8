#include "app/studio/play/play_window.h"
#include "core/manor/level_file.h"
#include "tests/studio/annotate_fixture.h"
#include "tests/support/levels.h"
#include "widgets/common/messages.h"

#include <QApplication>
#include <QPushButton>
#include <QSlider>
#include <QTableWidget>
#include <QToolButton>

namespace frisson::test {

using testing::HasSubstr;

class Playing : public Annotate {
protected:
    void SetUp() override {
        std::filesystem::remove_all(defaultRunsFolder());
        Annotate::SetUp();
        Level level = rowLevel({{.light = true}, {}});
        level.frame = {0.5, 2};
        saveLevel(level, folder / "two.json");
        dropOn(*window, folder / "two.json");
        ASSERT_TRUE(eventually([this] { return document().file().filename() == "two.json"; }));
    }

    [[nodiscard]] studio::Playtester& playtester() const {
        return window->workspace<studio::LevelsWorkspace>().playtester();
    }
    [[nodiscard]] studio::PlayWindow& game() const { return find<studio::PlayWindow>("playWindow"); }
    [[nodiscard]] const GameState& state() const { return game().frame().state; }

    void startPlaying() const {
        press(Qt::Key_F5);
        ASSERT_TRUE(eventually([this] { return state().time > Ticks(0); }));
    }

    void waitForTheRun() const {
        ASSERT_TRUE(playUntil([this] {
            return playtester().shownRun() != nullptr &&
                   QGuiApplication::focusWindow() == window->windowHandle();
        }));
    }
};

TEST_F(Playing, PlayFinishAnnotateAndSeeTheTraceOverTheFrame) {
    startPlaying();
    QTest::keyPress(game().windowHandle(), Qt::Key_W);
    ASSERT_TRUE(eventually([this] { return game().frame().door.has_value(); }));
    press(Qt::Key_E);
    // Stays in the second room long enough to react to it.
    ASSERT_TRUE(eventually([this] { return state().player.room == 1; }));
    QTest::keyRelease(game().windowHandle(), Qt::Key_W);
    ASSERT_TRUE(playUntil([this, until = state().time + 2 * reactionLag] { return state().time > until; }));
    QTest::keyPress(game().windowHandle(), Qt::Key_W);
    waitForTheRun();
    EXPECT_THAT(textOf("playtestSummary"), HasSubstr("Reached the statue in 0:0"));
    EXPECT_FALSE(map().overlay().marks.empty());
    const Seconds inSecondRoom = playtester().shownRun()->story.visits.at(1).from;

    click(find<QToolButton>("annotateRunButton"));
    ASSERT_TRUE(reachesState(stage(), StageState::Paused));
    ASSERT_TRUE(workspace().isVisible());
    const Study own = StudyStore(ownStudyFolder()).read();
    EXPECT_THAT(own.eventsOf(own.stimuli.at(0).id),
                testing::Contains(Event{mediaTimeAt(inSecondRoom.count()), "room_change"}));
    press(Qt::Key_Space);
    ASSERT_TRUE(playUntil([&] { return stage().screen().shownTime() > inSecondRoom + reactionLag; }));
    pressEach({Qt::Key_Up, Qt::Key_Up, Qt::Key_Up});
    ASSERT_TRUE(reachesState(stage(), StageState::Done));

    click(find<QPushButton>("compareWithFrame"));
    ASSERT_TRUE(eventually([this] { return editor().isVisible() && editor().evidence().felt.size() == 2; }));
    EXPECT_NEAR(editor().evidence().felt[0], 0.5, 0.1);
    EXPECT_GT(editor().evidence().felt[1], 1.25);
    moveMouse(editor(), editor().pixelOf(1, 1));
    EXPECT_THAT(textOf("frameCaption"), HasSubstr("You felt"));

    restart();
    dropOn(*window, folder / "two.json");
    ASSERT_TRUE(eventually([this] { return !document().file().empty(); }));
    press(Qt::Key_F7);
    EXPECT_TRUE(eventually([this] { return editor().evidence().felt.size() == 2; }))
        << "it is still there the next day";
    press(Qt::Key_M);
    click(map(), onMap(1));
    EXPECT_TRUE(editor().evidence().felt.empty() && map().overlay().marks.empty() && gallery().isVisible())
        << "another house";
}

TEST_F(Playing, TheMouseLooksAndEscapePausesWithSettingsAndAWayOut) {
    studio::PlaySettings settings;
    settings.filming = studio::Filming::WhilePlaying;
    settings.remember();
    startPlaying();
    const QPointF middle = game().rect().center();
    moveMouse(game(), middle);
    const double before = state().player.heading;
    moveMouse(game(), middle + QPointF(100, 0));
    EXPECT_TRUE(eventually([&] { return state().player.heading > before + 0.2; }));

    press(Qt::Key_Escape);
    ASSERT_TRUE(game().isPaused());
    // A frame that was being drawn may still arrive, so the time is read from one that shows a new setting.
    const auto brightnessAfter = [this](Qt::Key key) {
        press(key);
        return qGray(game().frame().picture.scaled(1, 1, {}, Qt::SmoothTransformation).pixel(0, 0));
    };
    find<QSlider>("brightness").setFocus();
    const int dim = brightnessAfter(Qt::Key_End);
    EXPECT_TRUE(eventually([&] { return brightnessAfter(Qt::Key_End) > 1.2 * dim; }));
    const Ticks paused = state().time;
    const int bright = brightnessAfter(Qt::Key_Home);
    EXPECT_TRUE(playUntil([&] { return brightnessAfter(Qt::Key_Home) < bright / 1.2; }));
    EXPECT_EQ(state().time, paused);
    press(Qt::Key_End);
    EXPECT_EQ(studio::PlaySettings::recall().view.brightness, 3);
    EXPECT_TRUE(playtester().filmer().isBusy()) << "the video is being made meanwhile";

    click(find<QPushButton>("endRun"));
    waitForTheRun();
    EXPECT_EQ(playtester().shownRun()->story.ending, Ending::Quit);
    const std::filesystem::path run = playtester().shownRun()->kept.folder;
    EXPECT_TRUE(eventually([&] { return std::filesystem::exists(run / runVideoName); }));
}

TEST_F(Playing, FromAboveWithATimeLimit) {
    studio::PlaySettings settings;
    settings.viewpoint = Viewpoint::Above;
    settings.options = {.timeLimit = std::chrono::seconds(1), .condition = SoundCondition::GameOnly};
    settings.remember();
    startPlaying();
    waitForTheRun();
    EXPECT_THAT(textOf("playtestSummary"),
                HasSubstr("Ran out of time at 0:01 with 0 hits and 0 deaths, hearing game sounds only."));
    const std::filesystem::path run = playtester().shownRun()->kept.folder;
    EXPECT_EQ(readRunSetup(run).viewpoint, Viewpoint::Above);

    // A video that is made later still shows what was seen.
    ASSERT_TRUE(eventually([this] { return !playtester().isFilming(); }));
    const std::string first = contentsOf(run / runVideoName);
    std::filesystem::remove(run / runVideoName);
    studio::PlaySettings().remember();
    press(Qt::Key_F8);
    ASSERT_TRUE(reachesState(stage(), StageState::Paused));
    EXPECT_TRUE(contentsOf(run / runVideoName) == first);
}

TEST_F(Playing, AHundredBotsGiveATableAHeatMapAndABandAndABrokenMapIsRefused) {
    press(Qt::Key_F6);
    ASSERT_TRUE(eventually([this] { return playtester().shownTrial() != nullptr; }));
    EXPECT_EQ(find<QTableWidget>("botTable").item(3, 1)->text(), "100 of 100");
    EXPECT_EQ(editor().evidence().met.size(), 2U);
    EXPECT_GT(map().overlay().marks.size(), 4U);
    click(find<QToolButton>("closePlaytestButton"));
    EXPECT_TRUE(gallery().isVisible() && editor().evidence().met.empty());

    press(Qt::Key_D);
    click(map(), map().pixelOf(level().doors[0].centre()));
    press(Qt::Key_F5);
    EXPECT_EQ(window->findChild<studio::PlayWindow*>(), nullptr);
    EXPECT_THAT(window->findChild<ui::NoticeBar*>()->text().toStdString(), HasSubstr("cannot be played"));
    press(QKeySequence::Undo);
    EXPECT_FALSE(window->findChild<ui::NoticeBar*>()->isVisible());
}

} // namespace frisson::test
