#pragma once

#include "core/sound/library/catalogue.h"

namespace frisson {

/// A folder that holds sounds of the library, directly or in its subfolders.
struct LibraryFolder {
    std::string path;
    /// The number of sounds in it and below it.
    int sounds = 0;
    /// Indices into the same list. The children are sorted by name.
    int parent = 0;
    std::vector<int> children = {};
    /// Its position among its parent's children.
    int row = 0;

    [[nodiscard]] std::string_view name() const { return std::string_view(path).substr(path.rfind('/') + 1); }
};

/// Returns the library's folders as a tree. The first entry has no path and stands for the whole library. Its
/// children are the folders that the user added, and the folders of files that were added singly.
[[nodiscard]] std::vector<LibraryFolder> foldersOf(const Catalogue& catalogue);

} // namespace frisson
