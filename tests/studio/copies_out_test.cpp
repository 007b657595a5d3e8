// Tests the ways out of Browse, its folder tree and its columns.
#include "app/studio/library/library_session.h"
#include "app/studio/sounds/copy_commands.h"
#include "core/base/home.h"
#include "tests/studio/sounds_fixture.h"
#include "tests/support/other_readers.h"
#include "tests/support/signals.h"
#include "widgets/common/convert.h"

#include <QCheckBox>
#include <QDesktopServices>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSignalSpy>
#include <QTextBrowser>
#include <QToolButton>
#include <QTreeView>

namespace frisson::test {
namespace {

void keepPictureOf(QWidget& widget, const QString& name) {
    if (const QString pictures = qEnvironmentVariable("FRISSON_SCREENSHOTS"); !pictures.isEmpty()) {
        widget.grab().save(pictures + "/" + name + ".png");
    }
}

void clickMenuEntry(QMenu& menu, const QString& text) {
    ASSERT_TRUE(eventually([&] { return menu.isVisible(); }));
    const QList<QAction*> entries = menu.actions();
    const auto entry = std::ranges::find(entries, text, &QAction::text);
    ASSERT_NE(entry, entries.end());
    click(menu, menu.actionGeometry(*entry).center());
}

} // namespace

TEST_F(Sounds, CopiesCarryTheDescriptionCategoryAndTagsUnderUcsNames) {
    clickCell(0, ui::SoundTableModel::Name);
    const std::string pitch = std::to_string(listed()[0]);
    const std::string original = contentsOf(folder / "tones" / (pitch + ".wav"));
    typeInto(find<QLineEdit>("tags"), "cellar");
    press(Qt::Key_Return);
    withDialogs([] { press(Qt::CTRL | Qt::SHIFT | Qt::Key_T); }, {[](QDialog& dialog) {
                    QLineEdit& category = *dialog.findChild<QComboBox*>("category")->lineEdit();
                    QPushButton& accept =
                        *dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
                    typeInto(*dialog.findChild<QLineEdit*>("description"), "Hinge in the attic");
                    typeInto(category, "zz");
                    EXPECT_FALSE(accept.isEnabled());
                    typeInto(category, "DOORGate");
                    keepPictureOf(dialog, "describe");
                    click(accept);
                }});
    settle();
    withDialogs([] { press(Qt::CTRL | Qt::SHIFT | Qt::Key_E); },
                {[&](QDialog& dialog) {
                     click(*dialog.findChild<QCheckBox*>("ucs"), QPointF(8, 8));
                     click(*dialog.findChild<QCheckBox*>("scores"), QPointF(8, 8));
                     typeInto(*dialog.findChild<QLineEdit*>("creator"), "AB");
                     EXPECT_EQ(dialog.findChild<QLabel*>("exampleName")->text().toStdString(),
                               "DOORGate_" + pitch + "_AB_NONE.wav");
                     keepPictureOf(dialog, "copies");
                     press(Qt::Key_Return);
                 },
                 chooseFile(folder.write("out/other.txt", "").parent_path())});
    ASSERT_TRUE(eventually([this] { return !window->findChild<studio::CopyCommands*>()->job().isBusy(); }));
    const std::filesystem::path copy = folder / "out" / ("DOORGate_" + pitch + "_AB_NONE.wav");
    EXPECT_EQ(readFields(SoundReader(copy)), (SoundFields{.name = pitch,
                                                          .description = "Hinge in the attic",
                                                          .category = "DOORGate",
                                                          .tags = {"cellar"},
                                                          .creator = "AB"}));
    EXPECT_EQ(probedTags(copy)["ikey"], "cellar");
    EXPECT_TRUE(contentsOf(folder / "tones" / (pitch + ".wav")) == original);

    const auto described = [this] {
        return library().marks().contains({ShelfKind::Description, "Hinge in the attic"});
    };
    restart();
    settle();
    EXPECT_TRUE(described());
    press(Qt::CTRL | Qt::Key_2);
    typeInto(find<QLineEdit>("search"), "\"attic\"");
    EXPECT_THAT(listed(), testing::ElementsAre(std::stoi(pitch)));
}

TEST_F(Sounds, ARegionIsDraggedAsItselfInFrissonAndAsALastingFileElsewhere) {
    const Region region{
        .file = folder / "tones/400.wav", .start = Seconds(0.02), .end = Seconds(0.07), .reversed = true};
    const Fingerprint id = newRegionId();
    ASSERT_TRUE(library().putRegion({id, region, "Hum: back"}));
    settle();
    table().goTo(library().catalogue().find(id).value_or(0));
    EXPECT_EQ(table().currentIndex().data().toString(), "Hum: back");
    keepPictureOf(*window, "region");

    std::unique_ptr<QMimeData> dragged(table().rows().mimeData(table().selectionModel()->selectedIndexes()));
    EXPECT_THAT(ui::droppedPaths(*dragged), testing::ElementsAre(addressOf(region)));
    EXPECT_FALSE(std::filesystem::exists(homeFolder() / "dragged"));
    const QByteArray list = dragged->data("text/uri-list");
    const std::filesystem::path file = ui::toPath(QUrl::fromEncoded(list.trimmed()).toLocalFile());
    dragged.reset();
    restart();
    EXPECT_EQ(file.filename(), "Hum  back.wav");
    EXPECT_EQ(probedFormat(file), probedFormat(region.file));
    EXPECT_TRUE(decodedByFfmpeg(file) == decodedByFfmpeg(region.file, "atrim=0.02:0.07,areverse"));
}

TEST_F(Sounds, TheFolderTreeFiltersAndIsRemembered) {
    writeTone(folder / "tones/deep/er/50.wav", 50, 0.1);
    writeTone(folder / "tones/deep/70.wav", 70, 0.1);
    press(Qt::Key_F5);
    settle();
    click(find<QToolButton>("showFolderTreeButton"));
    auto& tree = find<QTreeView>("folderTree");
    const QModelIndex deep = tree.model()->index(0, 0, tree.model()->index(1, 0));
    EXPECT_EQ(deep.data().toString() + deep.siblingAtColumn(1).data().toString(), "deep2");
    click(*tree.viewport(), tree.visualRect(deep).center());
    EXPECT_THAT(listed(), testing::UnorderedElementsAre(50, 70));
    pressEach({Qt::Key_Right, Qt::Key_Down});
    EXPECT_THAT(listed(), testing::ElementsAre(50));
    keepPictureOf(*window, "tree");

    writeTone(folder / "tones/deep/er/60.wav", 60, 0.1);
    press(Qt::Key_F5);
    settle();
    EXPECT_THAT(listed(), testing::UnorderedElementsAre(50, 60));
    EXPECT_EQ(tree.currentIndex().data().toString(), "er");
    press(Qt::Key_Escape);
    EXPECT_EQ(listed().size(), 9U);
    EXPECT_EQ(tree.currentIndex().row(), 0);
    EXPECT_LE(window->minimumSizeHint().width(), 1280);

    restart();
    press(Qt::CTRL | Qt::Key_2);
    settle();
    EXPECT_TRUE(find<QTreeView>("folderTree").isVisible());
}

TEST_F(Sounds, ColumnsAreChosenOnTheHeadingsAndRemembered) {
    const auto chooseEntry = [this](const QString& text) {
        QWidget& headings = *table().horizontalHeader()->viewport();
        QContextMenuEvent event(QContextMenuEvent::Mouse, {60, 8}, headings.mapToGlobal(QPoint(60, 8)));
        QCoreApplication::sendEvent(&headings, &event);
        clickMenuEntry(find<QMenu>("columns"), text);
    };
    chooseEntry("Description");
    chooseEntry("Valence");
    restart();
    press(Qt::CTRL | Qt::Key_2);
    settle();
    EXPECT_FALSE(table().isColumnHidden(ui::SoundTableModel::Description));
    EXPECT_TRUE(table().isColumnHidden(ui::SoundTableModel::Valence));
    EXPECT_EQ(table().rows().index(0, ui::SoundTableModel::Description).data().toString(),
              listed()[0] < 500 ? "a dull hum" : "a thin whistle");
    keepPictureOf(*window, "columns");
    chooseEntry("As Many as &Fit");
    EXPECT_TRUE(table().isColumnHidden(ui::SoundTableModel::Description));
    EXPECT_FALSE(table().isColumnHidden(ui::SoundTableModel::Valence));
}

TEST_F(Sounds, ShowInFolderOpensTheFolderUnlessItIsGone) {
    QTextBrowser desktop; // It has a signal that takes a URL, and stands in for the file manager.
    const QSignalSpy opened(&desktop, &QTextBrowser::anchorClicked);
    QDesktopServices::setUrlHandler("file", &desktop, "anchorClicked");
    clickCell(0, ui::SoundTableModel::Name);
    find<QAction>("showInFolder").trigger();
    std::filesystem::remove_all(folder / "tones");
    find<QAction>("showInFolder").trigger();
    QDesktopServices::unsetUrlHandler("file");
    ASSERT_EQ(opened.size(), 1);
    EXPECT_EQ(ui::toPath(opened[0][0].toUrl().toLocalFile()), folder / "tones");
}

} // namespace frisson::test
