#pragma once

#include "core/sound/library/library_sound.h"

#include <map>
#include <set>

namespace frisson {

/// The kinds of shelf (named subset of the library). The user assigns favourites, tags and collections. A
/// label (what a sound is) or a role (its use in a game) is stored only if the user has corrected it. The
/// other kinds are derived from the files: a category is the Universal Category System one in a file's name.
/// The user may also give a sound one description and one CatID (an id of that system), which go into its
/// copies.
enum class ShelfKind {
    Everything,
    Favourites,
    Collection,
    Tag,
    Folder,
    Category,
    Label,
    Role,
    Description,
    CatId
};

inline constexpr NameTable<ShelfKind, 10> shelfKindNames{{{"everything", ShelfKind::Everything},
                                                          {"favourites", ShelfKind::Favourites},
                                                          {"collection", ShelfKind::Collection},
                                                          {"tag", ShelfKind::Tag},
                                                          {"folder", ShelfKind::Folder},
                                                          {"category", ShelfKind::Category},
                                                          {"label", ShelfKind::Label},
                                                          {"role", ShelfKind::Role},
                                                          {"description", ShelfKind::Description},
                                                          {"catid", ShelfKind::CatId}}};

/// A named subset of the library, such as a tag or a folder.
struct Shelf {
    ShelfKind kind = ShelfKind::Everything;
    /// For a folder, this is its absolute path. It is empty for Everything and Favourites.
    std::string name = {};

    auto operator<=>(const Shelf&) const = default;
};

/// The sounds that the user has put on each shelf, by the hash of their samples. No set is empty.
using Marks = std::map<Shelf, std::set<Fingerprint>>;

[[nodiscard]] inline bool isMarked(const Marks& marks, const Shelf& shelf, Fingerprint sound) {
    const auto found = marks.find(shelf);
    return found != marks.end() && found->second.contains(sound);
}

} // namespace frisson
