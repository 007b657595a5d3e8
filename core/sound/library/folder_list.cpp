#include "core/sound/library/folder_list.h"

#include "core/base/folding.h"

#include <algorithm>

namespace frisson {
namespace {

std::string_view folderAbove(std::string_view path) {
    const std::size_t slash = path.rfind('/');
    return path.substr(0, slash == std::string_view::npos ? 0 : slash);
}

void sortChildrenByName(std::vector<LibraryFolder>& folders) {
    std::vector<std::string> keys(folders.size());
    std::ranges::transform(folders, keys.begin(), [](const LibraryFolder& folder) {
        return sortingKey(foldedForSearch(folder.name())) + '\0' + folder.path;
    });
    for (LibraryFolder& folder : folders) {
        std::ranges::sort(folder.children, {}, [&](int child) -> const std::string& { return keys[child]; });
        for (int row = 0; row < std::ssize(folder.children); ++row) {
            folders[folder.children[row]].row = row;
        }
    }
}

} // namespace

std::vector<LibraryFolder> foldersOf(const Catalogue& catalogue) {
    std::unordered_map<std::string_view, int> directCounts;
    for (const LibrarySound& sound : catalogue.sounds()) {
        ++directCounts[folderAbove(sound.path)];
    }
    const std::set<std::string_view> roots(catalogue.roots().begin(), catalogue.roots().end());
    std::vector<LibraryFolder> folders{{.path = {}, .sounds = catalogue.size()}};
    std::unordered_map<std::string_view, int> indices;
    std::vector<std::string_view> chain;
    for (const auto& [path, count] : directCounts) {
        // The chain leads from the folder up to the highest one that is listed.
        chain.clear();
        std::size_t listed = 0;
        for (std::string_view above = path; !above.empty(); above = folderAbove(above)) {
            chain.push_back(above);
            listed =
                listed == 0 || roots.contains(above) || directCounts.contains(above) ? chain.size() : listed;
        }
        for (int parent = 0; listed-- > 0;) {
            const auto [entry, isNew] = indices.try_emplace(chain[listed], static_cast<int>(folders.size()));
            if (isNew) {
                folders[parent].children.push_back(entry->second);
                folders.push_back({.path = std::string(chain[listed]), .parent = parent});
            }
            parent = entry->second;
            folders[parent].sounds += count;
        }
    }
    sortChildrenByName(folders);
    return folders;
}

} // namespace frisson
