#include "app/studio/library/library_session.h"
#include "app/studio/library/region_commands.h"
#include "core/sound/library/manifest.h"
#include "tests/studio/sounds_fixture.h"

#include <QComboBox>
#include <QUndoStack>

namespace frisson::test {

TEST_F(Sounds, ARegionIsListedAdjustedAndRemovedWithUndo) {
    QUndoStack history;
    studio::RegionCommands commands(library(), history);
    const Region region{rootOf(folder / "tones/400.wav"), Seconds(0.02), Seconds(0.06)};
    const Fingerprint id = commands.add(region, " 401  cut").value_or(Fingerprint{});
    const auto stored = [&] {
        settle();
        const auto place = library().catalogue().find(id);
        return place ? namedRegionOf(library().catalogue()[*place]) : std::nullopt;
    };
    const NamedRegion first{id, region, "401 cut"};
    EXPECT_EQ(stored(), first);
    EXPECT_THAT(listed(), testing::Contains(401));
    const NamedRegion longer{id, {region.file, Seconds(0), Seconds(0.08)}, first.name};
    commands.adjust(first, longer.region);
    EXPECT_EQ(stored(), longer);
    commands.remove(longer);
    EXPECT_EQ(stored(), std::nullopt);
    history.undo();
    history.undo();
    EXPECT_EQ(stored(), first);
}

TEST_F(Sounds, FavouritesAreCollectedIntoAFolderThatBringsItsMarksAlong) {
    for (const int row : {0, 2}) {
        clickCell(row, 1);
        press(Qt::CTRL | Qt::Key_D);
    }
    const std::vector<int> favourites{listed()[0], listed()[2]};
    const Reply chooseFavourites = [](QDialog& dialog) {
        const auto contents = [&] { return dialog.findChild<QLabel*>("collectContents")->text(); };
        EXPECT_TRUE(contents().startsWith("1 sound"));
        QTest::keyClick(dialog.findChild<QComboBox*>("collectSource"), Qt::Key_End);
        EXPECT_TRUE(contents().startsWith("2 sound"));

        QTest::keyClick(&dialog, Qt::Key_Return);
    };
    withDialogs([&] { find<QAction>("collectSounds").trigger(); },
                {chooseFavourites, chooseFile(folder / "for Ann")});
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder / "for Ann" / manifestFileName); }));

    for (const auto& [shelf, members] : Marks(library().marks())) {
        library().setMarked(shelf, {members.begin(), members.end()}, false);
    }
    library().removeRoot(rootOf(folder / "tones"));
    settle();
    dropOn(*window, folder / "for Ann");
    settle();
    EXPECT_EQ(listed(), favourites);
    EXPECT_EQ(library().marks().at({ShelfKind::Favourites}).size(), 2U);
}

} // namespace frisson::test
