#include "app/studio/levels/import_dialog.h"
#include "app/studio/levels/import_roles.h"
#include "core/manor/export/exporter.h"
#include "tests/studio/studio_fixture.h"
#include "tests/support/houses.h"

#include <QPushButton>
#include <QRegularExpression>

namespace frisson::test {
namespace {

/// Returns the numbers of rooms, doors, monsters and lights in the summary, once the level and its picture
/// are ready.
std::string importSummary(QDialog& dialog) {
    EXPECT_TRUE(eventually([&] { return !dynamic_cast<studio::ImportDialog&>(dialog).isWorking(); }));
    return dialog.findChild<QLabel*>("importSummary")
        ->text()
        .replace(QRegularExpression("\\D+"), " ")
        .trimmed()
        .toStdString();
}

QTreeWidgetItem* importRow(QDialog& dialog, const char* name) {
    return dialog.findChild<QTreeWidget*>()->findItems(name, Qt::MatchRecursive).value(0);
}

/// Chooses with the arrow keys.
void chooseRole(QDialog& dialog, const char* row, const char* role) {
    auto* choice =
        qobject_cast<QComboBox*>(dialog.findChild<QTreeWidget*>()->itemWidget(importRow(dialog, row), 2));
    choice->setFocus();
    press(Qt::Key_Home);
    while (choice->currentText() != role && choice->currentIndex() + 1 < choice->count()) {
        press(Qt::Key_Down);
    }
}

void clickOpenImported(QDialog& dialog) {
    click(*dialog.findChild<QPushButton*>("openImported"));
}

} // namespace

TEST_F(Studio, ADroppedMapIsPreviewedCorrectedAndOpenedAsAnUnsavedLevel) {
    const Reply correct = [](QDialog& dialog) {
        EXPECT_EQ(importSummary(dialog), "6 5 2 1");
        auto* preview = dialog.findChild<QWidget*>("importPreview");
        const QImage unmarked = preview->grab().toImage();
        auto* tree = dialog.findChild<QTreeWidget*>();
        click(*tree->viewport(),
              tree->visualItemRect(importRow(dialog, "House/Walls")).topLeft() + QPoint(60, 10));
        importSummary(dialog);
        EXPECT_NE(preview->grab().toImage(), unmarked);
        chooseRole(dialog, "House/Floor", "Nothing");
        EXPECT_EQ(importSummary(dialog), "");
        EXPECT_THAT(dialog.findChild<QLabel*>("verdict")->text().toStdString(),
                    testing::StartsWith("The map has no floor"));
        EXPECT_FALSE(dialog.findChild<QPushButton*>("openImported")->isEnabled());
        click(*dialog.findChild<QWidget*>("emptyIsFloor"), QPointF(8, 8));
        chooseRole(dialog, "torch", "Monster");
        EXPECT_EQ(importSummary(dialog), "6 5 3 0");
        clickOpenImported(dialog);
    };
    withDialogs([this] { dropOn(*window, projectFile("tests/samples/tile-maps/gzip.tmx")); }, {correct});
    ASSERT_EQ(level().rooms.size(), 6U);
    EXPECT_TRUE(level().rooms[2].contents.monster);
    EXPECT_THAT(level().frame, testing::ElementsAre(0, 0, 0, 1, 2, 1.5));
    EXPECT_TRUE(document().isModified() && document().file().empty());
}

TEST_F(Studio, FileOpenGivesTheLevelOfTheCommandLineAndCancellingChangesNothing) {
    const std::filesystem::path file = projectFile("tests/samples/tile-maps/house.ldtk");
    const Level before = level();
    withDialogs([] { press(QKeySequence::Open); },
                {chooseFile(file), [](QDialog&) { press(Qt::Key_Escape); }});
    EXPECT_TRUE(level() == before);
    withDialogs([] { press(QKeySequence::Open); }, {chooseFile(file), [](QDialog& dialog) {
                                                        importSummary(dialog);
                                                        press(Qt::Key_Return);
                                                    }});
    const tilemap::TileMap read = tilemap::readTileMap(file);
    EXPECT_TRUE(level() == importLevel(read, guessChoices(read)).level);
}

TEST_F(Studio, OurOwnMapOpensWithoutQuestionsAndABadOneSaysWhy) {
    Warnings warnings;
    exportLevel(threeStoreyHouse(), folder / "own.tmx", warnings);
    dropOn(*window, folder / "own.tmx");
    EXPECT_TRUE(eventually([this] { return level() == threeStoreyHouse(); }));
    withDialogs([this] { dropOn(*window, folder.write("iso.tmx", R"(<map orientation="isometric"/>)")); },
                {pressButton(QMessageBox::Ok, "isometric")});
}

} // namespace frisson::test
