#include "core/sound/library/folder_list.h"
#include "tests/support/libraries.h"

#include <gmock/gmock.h>

namespace frisson::test {
namespace {

std::string outlineOfFolders(const std::vector<LibraryFolder>& folders, int index) {
    std::string text = Text("%1=%2(").with(folders[index].name(), folders[index].sounds);
    for (const int child : folders[index].children) {
        EXPECT_EQ(folders[folders[child].parent].children[folders[child].row], child);
        text += outlineOfFolders(folders, child);
    }
    return text + ")";
}

TEST(FolderList, StartsAtTheAddedFoldersAndCountsWhatIsBelow) {
    std::vector<LibrarySound> sounds;
    for (const char* path : {"/home/fx/take 10/a.wav", "/home/fx/take 9/x/y/b.wav", "/home/fx/take 9/c.wav",
                             "/home/fx/take 9/c.wav#t=1,2", "/home/fx2/single.wav"}) {
        sounds.push_back(syntheticSound(path, static_cast<int>(sounds.size())));
    }
    EXPECT_EQ(outlineOfFolders(foldersOf(Catalogue(sounds, {"/home/fx", "/home/fx2/single.wav"})), 0),
              "=5(fx=4(take 9=3(x=1(y=1()))take 10=1())fx2=1())");
}

} // namespace
} // namespace frisson::test
