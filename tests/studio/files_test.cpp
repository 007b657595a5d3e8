#include "core/manor/level_file.h"
#include "tests/studio/studio_fixture.h"
#include "tests/support/signals.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"

#include <QApplication>
#include <QMimeData>
#include <QSettings>
#include <QTableView>
#include <QToolButton>

namespace frisson::test {

using testing::HasSubstr;

TEST_F(Studio, AsksBeforeUnsavedWorkIsLost) {
    press(Qt::Key_2);
    const Level edited = level();
    withDialogs([] { press(Qt::CTRL | Qt::Key_W); }, {pressButton(QMessageBox::Cancel)});
    withDialogs([] { press(Qt::CTRL | Qt::Key_Q); },
                {pressButton(QMessageBox::Save), [](QDialog&) { press(Qt::Key_Escape); }});
    ASSERT_TRUE(window->isVisible());
    EXPECT_TRUE(level() == edited);

    withDialogs([] { press(Qt::CTRL | Qt::Key_Q); },
                {pressButton(QMessageBox::Save), chooseFile(folder / "kept.json")});
    EXPECT_FALSE(window->isVisible());
    EXPECT_TRUE(readLevel(folder / "kept.json") == edited);
}

TEST_F(Studio, AFailedSaveLeavesTheWorkUnsavedAndTheWindowOpen) {
    std::filesystem::create_directory(folder / "usb");
    withDialogs([] { press(QKeySequence::Save); }, {chooseFile(folder / "usb/l.json")});
    std::filesystem::remove_all(folder / "usb");
    press(Qt::Key_2);
    withDialogs([] { press(Qt::CTRL | Qt::Key_Q); },
                {pressButton(QMessageBox::Save), pressButton(QMessageBox::Ok, "l.json: cannot be written")});
    EXPECT_TRUE(window->isVisible());
    EXPECT_TRUE(window->isWindowModified());
}

TEST_F(Studio, RefusesABadFileAndKeepsWhatWasOpen) {
    press(Qt::Key_2);
    const Level edited = level();
    const auto newer = folder.write("new.json", R"({"format": "frisson-level", "version": 4})");
    withDialogs([] { press(QKeySequence::Open); },
                {chooseFile(newer), pressButton(QMessageBox::Ok, "new.json: was saved by a newer")});
    const auto frame = folder.write("f.csv", "1\n<b>x\n");
    withDialogs([&] { dropOn(*window, frame); },
                {pressButton(QMessageBox::Ok, "f.csv: line 2: \"<b>x\" is not a number")});
    EXPECT_TRUE(level() == edited);
}

TEST_F(Studio, SavingAddsTheExtensionAndWarnsOfAManorLeftBehind) {
    press(Qt::Key_Insert);
    withDialogs([] { press(QKeySequence::Save); }, {chooseFile(folder / "manor v1.2")});
    EXPECT_EQ(readLevel(folder / "manor v1.2.json").frame.size(), 11U);
    const auto* notice = window->findChild<ui::NoticeBar*>();
    EXPECT_THAT(notice->text().toStdString(), HasSubstr("does not follow its curve"));
    settle();
    gallery().card(1)->setFocus();
    pressEach({Qt::Key_Return, Qt::CTRL | Qt::Key_S});
    EXPECT_FALSE(notice->isVisible());
}

TEST_F(Studio, ALevelsOwnSoundsAreNotReplacedUnawares) {
    Level own = level();
    own.rooms[0].sound = folder / "mine.wav";
    writeTone(folder / "mine.wav", 200, 0.2);
    saveLevel(own, folder / "own.json");
    dropOn(*window, folder / "own.json");
    settle();
    EXPECT_THAT(window->findChild<ui::NoticeBar*>()->text().toStdString(), HasSubstr("other sounds"));
    click(*gallery().card(0));
    EXPECT_TRUE(level() == own);
}

TEST_F(Studio, FramesGoInAndOutAndSoDoPicturesAndWalks) {
    dropOn(*window, projectFile("tests/samples/level-v1.json"));
    withDialogs([] { press(Qt::CTRL | Qt::SHIFT | Qt::Key_O); },
                {chooseFile(folder.write("in.csv", "0;1,25;3"))});
    withDialogs([] { press(Qt::CTRL | Qt::SHIFT | Qt::Key_F); }, {chooseFile(folder / "out")});
    EXPECT_EQ(contentsOf(folder / "out.csv"), "room,tension\n1,0\n2,1.25\n3,3\n");
    const auto exported = [this] { return find<QAction>("exportWalk").isEnabled(); };
    withDialogs([] { press(Qt::CTRL | Qt::Key_E); }, {chooseFile(folder / "map")});
    ASSERT_TRUE(eventually(exported));
    EXPECT_FALSE(QImage(ui::toQt(folder / "map.png")).isNull());
    withDialogs([] { press(Qt::CTRL | Qt::SHIFT | Qt::Key_E); }, {chooseFile(folder / "walk")});
    ASSERT_TRUE(eventually(exported));
    EXPECT_EQ(std::ssize(readWholeWav(folder / "walk.wav")), 8 * sampleRate);
    for (const char* name : {"walk.rpp", "mix.wav"}) {
        withDialogs([] { press(Qt::CTRL | Qt::ALT | Qt::Key_E); }, {chooseFile(folder / name)});
        ASSERT_TRUE(eventually(exported));
    }
    EXPECT_THAT(contentsOf(folder / "walk.rpp"), HasSubstr("walk.media/"));
    EXPECT_EQ(std::ssize(readWholeWav(folder / "mix.stems/bed.wav")), 8 * sampleRate);
}

TEST_F(Studio, ADroppedFolderTakesTheStarterLoopsPlaceAndIsRemembered) {
    for (const int hertz : {100, 700, 3000}) {
        writeTone(folder / "mine" / (std::to_string(hertz) + ".wav"), hertz, 0.5);
    }
    folder.write("mine/broken.wav", "RIFF");
    const Level before = level();
    const auto usesMine = [](const Level& any) {
        return std::ranges::all_of(any.rooms,
                                   [](const Room& room) { return room.sound && room.sound->index() == 1; });
    };
    dropOn(*window, folder / "mine");
    settle();
    EXPECT_TRUE(usesMine(level()) && usesMine(gallery().suggestions().at(4)));
    const auto* notice = window->findChild<ui::NoticeBar*>();
    EXPECT_TRUE(notice->isVisible());
    EXPECT_THAT(notice->text().toStdString(), HasSubstr("broken.wav"));
    press(QKeySequence::Undo);
    EXPECT_TRUE(level() == before);

    restart();
    settle();
    EXPECT_TRUE(usesMine(gallery().suggestions().at(0)));
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(Studio, TheSoundsDialogShowsTheRankingAndChangesTheSelection) {
    const Level before = level();
    withDialogs([&] { click(find<QToolButton>("soundsButton")); }, {[&](QDialog& dialog) {
                    const QAbstractItemModel& table = *dialog.findChild<QTableView*>()->model();
                    EXPECT_EQ(table.rowCount(), std::ssize(starterPalette()));
                    EXPECT_THAT(table.index(0, 1).data().toString().toStdString(), HasSubstr("±"));
                    find<QComboBox>("selection").setFocus();
                    pressEach({Qt::Key_Down, Qt::Key_Escape});
                }});
    EXPECT_TRUE(level() == sonify(before, starterPalette(), {Selection::HallOfFame}));
}

TEST_F(Studio, ReadsSettingsOfVersionOne) {
    const QSettings sample(ui::toQt(projectFile("tests/samples/settings-v1.ini")), QSettings::IniFormat);
    for (const QString& key : sample.allKeys()) {
        QSettings().setValue(key, sample.value(key));
    }
    restart();
    EXPECT_EQ(window->workspace<studio::LevelsWorkspace>().sounds().sonification(),
              (Sonification{Selection::Equidistant, Allocation::LowRanking, Dimension::Arousal}));
}

} // namespace frisson::test
