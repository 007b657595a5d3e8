#include "app/studio/annotate/timeline_panel.h"
#include "app/studio/studies/own_game/alignment_panel.h"
#include "app/studio/studies/own_game/own_game_page.h"
#include "app/studio/studies/results_page.h"
#include "app/studio/studies/sensors_page.h"
#include "core/study/templates.h"
#include "tests/studio/study_fixture.h"
#include "tests/support/lsl_peer.h"
#include "tests/support/own_game.h"
#include "widgets/common/row_table.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QInputDialog>
#include <QListWidget>
#include <QPushButton>

namespace frisson::test {
namespace {

using testing::HasSubstr;

class OwnGameStudy : public RunStudy {
protected:
    void startStudy() {
        press(Qt::CTRL | Qt::Key_3);
        std::ignore =
            frisson::startStudy(folder / "study", {.from = StudyTemplate::OwnGame, .title = "Cellar"});
        dropOn(*window, folder / "study");
        ASSERT_TRUE(eventually([this] { return studies().ownGamePage().isVisible(); }));
    }

    void dropFiles(const Reply& check) {
        withDialogs([this] { dropOn(*window, folder / "files"); }, {[&](QDialog& dialog) {
                        check(dialog);
                        click(*dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok));
                    }});
        ASSERT_TRUE(eventually(
            [this] { return !opened().recordings.empty() && !studies().session().job().isBusy(); }));
    }

    static void clickRow(QTableWidget& table, const QString& text) {
        deliverEvents();
        const QTableWidgetItem* item = table.findItems(text, Qt::MatchExactly).value(0);
        ASSERT_NE(item, nullptr) << text.toStdString();
        click(*table.viewport(), table.visualItemRect(item).center());
    }

    static void pick(QComboBox& box, const QString& text) {
        box.setFocus();
        for (int tries = 0; tries < 20 && !box.currentText().startsWith(text); ++tries) {
            press(box.findText(text, Qt::MatchStartsWith) < box.currentIndex() ? Qt::Key_Up : Qt::Key_Down);
        }
    }

    void pressAction(const char* name) const {
        const auto buttons = window->findChildren<QToolButton*>();
        click(**std::ranges::find(buttons, &find<QAction>(name), &QToolButton::defaultAction));
    }

    [[nodiscard]] double firstScare() const {
        const std::vector<Event> events = opened().eventsOf(opened().participants.at(0).ownVideos.at(1));
        const auto scare = std::ranges::find(events, "scare", &Event::name);
        return scare == events.end() ? missing : secondsIn(scare->time);
    }

    OwnGameSession session{.length = 24, .syncs = {1.1, 6.7, 10.2, 22.9}, .scares = {4, 14}};
};

TEST_F(OwnGameStudy, AFolderIsCheckedTheyRateTheirOwnRecordingAndAllLiesOnItsClock) {
    session.write(folder / "files", "P01");
    session.seed = 2;
    session.start += 3600;
    session.write(folder / "files", "P02");
    std::filesystem::rename(folder / "files/P02-body.csv", folder / "files/amplifier.csv");
    startStudy();
    dropFiles([](QDialog& dialog) {
        auto& table = *dialog.findChild<ui::RowTable*>("sessionFiles");
        EXPECT_EQ(dialog.findChild<QLabel*>("filesSummary")->text(),
                  "To be added: 5 files, of 2 participants. Left out: 1.");
        EXPECT_THAT(table.item(5, 4)->text().toStdString(), HasSubstr("it has no date"));
        clickRow(table, "amplifier.csv");
        pick(*dialog.findChild<QComboBox*>("fileOwner"), "No. 2");
        click(*dialog.findChild<QCheckBox*>("hasFlashes"), QPointF(8, 8));
    });
    EXPECT_EQ(opened().recordings.size(), 6);
    EXPECT_NEAR(firstScare(), OwnGameSession::inVideo(4), 1.0 / 30);
    clickRow(find<ui::RowTable>("ownFiles"), "P01-body.csv");
    EXPECT_THAT(textOf("alignmentState"), HasSubstr("By 4 markers"));

    press(Qt::ALT | Qt::Key_2);
    EXPECT_EQ(find<QSpinBox>("participantNumber").value(), 3)
        << "a newcomer must not get somebody's recording";
    for (const int number : {1, 2}) {
        typeInto(find<QSpinBox>("participantNumber"), QString::number(number));
        studio::ParticipantWindow& seat = seatBy("startParticipant");
        click(find<QWidget>("agree"));
        deliverEvents();
        click(find<QWidget>("begin"));
        ASSERT_TRUE(reachesState(seat.stage(), StageState::Paused));
        press(Qt::Key_Space);
        ASSERT_TRUE(playUntil([&] { return seat.stage().screen().shownTime() > std::chrono::seconds(4); }));
        press(Qt::Key_Up);
        ASSERT_TRUE(playUntil([&] { return seat.findChild<QLabel*>("lastPage") != nullptr; }));
        takeTheScreenBack();
    }
    ASSERT_EQ(opened().participants.size(), 2);
    EXPECT_EQ(opened().traces.at(0).stimulus,
              opened().participant(opened().traces.at(0).label.participant)->ownVideos.at(1));

    press(Qt::ALT | Qt::Key_3);
    ASSERT_TRUE(eventually([this] { return studies().sensorsPage().panel().view() != nullptr; }));
    EXPECT_THAT(textOf("heartSummary"), HasSubstr("Heart: 76."))
        << "70, and 15 more for 16 of the 36.4 s from the video on";
    pick(find<QComboBox>("sensorView"), "All channels");
    ASSERT_TRUE(eventually([this] { return studies().sensorsPage().panel().lanes().lanes().size() == 3; }));

    press(Qt::ALT | Qt::Key_4);
    ASSERT_TRUE(eventually([this] { return studies().resultsPage().analysis() != nullptr; }));
    EXPECT_EQ(find<QComboBox>("resultSubject").currentText(), "Around events");
    EXPECT_TRUE(find<QWidget>("eventChart").isVisible());
    pressAction("reviewTraces");
    const ui::ChannelPlot& lanes = workspace().reviewPage().timeline().lanes();
    ASSERT_TRUE(eventually([&] { return lanes.isVisible() && lanes.lanes().size() == 2; }));
    const Channel& skin = lanes.lanes()[0].signal->channel();
    const auto early = std::span(skin.values).first(4 * 12);
    EXPECT_NEAR(skin.times[std::ranges::max_element(early) - early.begin()].count(), 4 + 2.79, 0.3);
}

TEST_F(OwnGameStudy, ALogWithNoDateIsAlignedByAFrameByHandOrByMarkersAndThatCanBeUndone) {
    session.writeVideo(folder / "files/P1.mp4");
    folder.write("files/P1.csv", "time,event\n101.1,sync\n104,scare\n106.7,sync\n110.2,sync\n122.9,sync\n");
    startStudy();
    dropFiles([](QDialog&) {});
    clickRow(find<ui::RowTable>("ownFiles"), "P1.csv");
    EXPECT_THAT(textOf("alignmentState"), HasSubstr("is not aligned: it has no date"));
    EXPECT_TRUE(isMissing(firstScare()));

    studio::AlignmentPanel& panel = studies().ownGamePage().panel();
    ASSERT_TRUE(eventually([&] { return !panel.screen().picture().isNull(); }));
    click(panel.plot(), QPointF(panel.plot().xOf(Seconds(9)), 20));
    ASSERT_TRUE(eventually([&] { return panel.screen().shownTime() > std::chrono::seconds(8); }));
    withDialogs([this] { pressAction("alignFileByFrame"); }, {[](QDialog& dialog) {
                    pick(*dialog.findChild<QComboBox*>(), "scare");
                    press(Qt::Key_Return);
                }});
    EXPECT_NEAR(firstScare(), 9, 0.1);
    typeInto(find<QDoubleSpinBox>("fileStart"), "-98");
    press(Qt::Key_Return);
    EXPECT_NEAR(firstScare(), 6, 1e-3);
    pressAction("alignFileByMarkers");
    ASSERT_TRUE(eventually([this] { return firstScare() < 5; }));
    EXPECT_NEAR(firstScare(), OwnGameSession::inVideo(4), 1.0 / 30);
    press(QKeySequence::Undo);
    EXPECT_NEAR(firstScare(), 6, 1e-3);
}

TEST_F(OwnGameStudy, StreamsAreFoundOnRequestAndRecordedAndRatingsAndStepsGoOut) {
    if (!useLslOnLoopback()) {
        GTEST_SKIP() << "it needs liblsl, or FRISSON_LIBLSL";
    }
    openStudyOf({"a.mp4"}, 1);
    auto game = startLslPeer({"mark", "before"});
    auto& streams = find<QListWidget>("lslStreams");
    ASSERT_TRUE(eventually([&] {
        if (streams.count() == 0 && !studies().lsl().isSearching()) {
            pressAction("findStreams");
        }
        return streams.count() == 1;
    }));
    deliverEvents();
    click(*streams.viewport(), QPointF(10, streams.visualItemRect(streams.item(0)).center().y()));
    ASSERT_TRUE(eventually([&] { return streams.item(0)->text().endsWith("received: 1"); }));
    click(find<QCheckBox>("sendToLsl"), QPointF(8, 8));
    const auto markers = startLslPeer({"listen", "Frisson markers", "5"}, folder / "markers");
    const auto ratings = startLslPeer({"listen", "Frisson ratings", "2"}, folder / "ratings");
    const auto prints = [this](const char* file, const char* text) {
        return eventually([&] {
            return std::filesystem::exists(folder / file) &&
                   contentsOf(folder / file).find(text) != std::string::npos;
        });
    };
    ASSERT_TRUE(prints("markers", "open") && prints("ratings", "open"));

    studio::ParticipantWindow& seat = seatBy("startParticipant");
    game.reset();
    const auto restarted = startLslPeer({"mark", "door", "key"});
    ASSERT_TRUE(
        eventually([&] { return studies().lsl().samplesReceived(studies().lsl().streams().at(0)) == 3; }));
    rateNext(seat, Qt::Key_Up);
    takeTheScreenBack();
    EXPECT_TRUE(prints("markers",
                       "participant 1\nstep 1 shown: rate\nstep 1 begins: rate\nvideo plays\nvideo stops\n"))
        << contentsOf(folder / "markers");
    EXPECT_TRUE(prints("ratings", "\n1")) << contentsOf(folder / "ratings");
    ASSERT_EQ(opened().recordings.size(), 1);
    EXPECT_THAT(opened().recordings[0].markers, testing::ElementsAre(testing::Field(&Marker::text, "door"),
                                                                     testing::Field(&Marker::text, "key")));
}

} // namespace
} // namespace frisson::test
