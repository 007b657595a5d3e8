#include "app/studio/levels/levels_workspace.h"
#include "core/manor/level_file.h"
#include "tests/studio/studio_fixture.h"
#include "tests/support/levels.h"

#include <QAction>

namespace frisson::test {

TEST_F(Studio, OneKeyExportsAGodotProjectAndEverySaveUpdatesIt) {
    saveLevel(rowLevel({{}, {}}), folder / "row.json");
    dropOn(*window, folder / "row.json");
    ASSERT_TRUE(eventually([this] { return document().file().filename() == "row.json"; }));
    std::filesystem::create_directory(folder / "game");
    const auto exported = [this] { return find<QAction>("exportAgain").isEnabled(); };
    withDialogs([] { press(Qt::Key_F12); }, {chooseFile(folder / "game")});
    ASSERT_TRUE(eventually(exported));
    EXPECT_THAT(contentsOf(folder / "game/project.godot"), testing::HasSubstr("addons/frisson"));

    const auto nameRoom = [this](const char* name) {
        Level named = level();
        named.rooms[0].name = name;
        document().edit(named, "Name");
    };
    const auto holds = [&](const char* name) {
        return eventually(exported) && contentsOf(folder / "game/manor.glb").find(name) != std::string::npos;
    };
    nameRoom("Pantry");
    press(QKeySequence::Save);
    EXPECT_FALSE(holds("Pantry"));
    press(Qt::Key_F12);
    EXPECT_TRUE(holds("Pantry"));
    find<QAction>("exportOnSave").trigger();
    nameRoom("Scullery");
    press(QKeySequence::Save);
    EXPECT_TRUE(holds("Scullery"));
}

/// The sample was recorded in Godot, by a script that walked this house's path.
TEST_F(Studio, ARunFromGodotOpensOverItsLevel) {
    dropOn(*window, projectFile("tests/samples/level-v3.json"));
    ASSERT_TRUE(eventually([this] { return document().file().filename() == "level-v3.json"; }));
    dropOn(*window, projectFile("tests/samples/engine-run-v1.csv"));
    const studio::Playtester& playtester = window->workspace<studio::LevelsWorkspace>().playtester();
    ASSERT_TRUE(eventually([&] { return playtester.shownRun() != nullptr; }));
    std::vector<RoomIndex> rooms;
    std::ranges::transform(playtester.shownRun()->story.visits, std::back_inserter(rooms), &RoomVisit::room);
    EXPECT_THAT(rooms, testing::ElementsAre(0, 5, 6, 5, 0, 2, 3, 9, 10));
    EXPECT_EQ(playtester.shownRun()->story.ending, Ending::Completed);
    EXPECT_FALSE(find<QAction>("deleteRun").isEnabled());
    settle();
    keepPictureOf(*window, "godot-run");
}

} // namespace frisson::test
