#pragma once

#include "core/sound/library/library_sound.h"

#include <map>
#include <set>

namespace frisson {

/// The user puts sounds on the shelves of favourites, tags and collections. A label or a role is a mark only
/// where the user has corrected it. The others follow from the files.
enum class ShelfKind { Everything, Favourites, Collection, Tag, Folder, Category, Label, Role };

inline constexpr NameTable<ShelfKind, 8> shelfKindNames{{{"everything", ShelfKind::Everything},
                                                         {"favourites", ShelfKind::Favourites},
                                                         {"collection", ShelfKind::Collection},
                                                         {"tag", ShelfKind::Tag},
                                                         {"folder", ShelfKind::Folder},
                                                         {"category", ShelfKind::Category},
                                                         {"label", ShelfKind::Label},
                                                         {"role", ShelfKind::Role}}};

/// A part of the library.
struct Shelf {
    ShelfKind kind = ShelfKind::Everything;
    /// A folder's is its absolute path. Everything and the favourites have none.
    std::string name = {};

    auto operator<=>(const Shelf&) const = default;
};

/// What the user has put on each shelf. None is empty.
using Marks = std::map<Shelf, std::set<Fingerprint>>;

[[nodiscard]] inline bool isMarked(const Marks& marks, const Shelf& shelf, Fingerprint sound) {
    const auto found = marks.find(shelf);
    return found != marks.end() && found->second.contains(sound);
}

} // namespace frisson
