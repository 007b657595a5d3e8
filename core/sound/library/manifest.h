#pragma once

#include "core/sound/library/answer.h"
#include "core/sound/library/corrections.h"

/// The manifest of a collected folder: what the library knew about the sounds that were copied into it.
/// docs/reference/library-format.md describes the file.
namespace frisson {

constexpr std::string_view manifestFileName = "frisson-collection.json";
constexpr int manifestFormatVersion = 1;

/// Returns whether a sound is on at most one shelf of this kind.
[[nodiscard]] constexpr bool isExclusive(ShelfKind kind) {
    return kind == ShelfKind::Label || kind == ShelfKind::Role || kind == ShelfKind::Description ||
           kind == ShelfKind::CatId;
}

struct CollectedSound {
    /// The copy's file name. It lies next to the manifest.
    std::string file;
    /// The hash of the copy's samples.
    Fingerprint fingerprint{};
    /// The name of the region that it was. Empty for a whole file.
    std::string title = {};
    /// The original's path from its library folder's name on, with any region. It is only for information.
    std::string source = {};
    /// Its favourite mark, tags and collections, and any label, role, description and category that the user
    /// gave it.
    std::set<Shelf> shelves = {};
    /// The tension, arousal and valence that the library gave it.
    AffectScores scores{};
    /// Which of those were set by hand.
    std::set<Dimension> setByHand = {};

    bool operator==(const CollectedSound&) const = default;
};

struct Manifest {
    std::vector<CollectedSound> sounds;
    /// The raters' comparisons in which one of the sounds takes part.
    Answers answers;

    bool operator==(const Manifest&) const = default;
};

/// Makes answers about each sound that is a key of `replacements` refer to its value.
void replaceFingerprints(Answers& answers, const std::map<Fingerprint, Fingerprint>& replacements);

[[nodiscard]] std::string formatManifest(const Manifest& manifest);
/// Throws Error with the file, the place in it and the cause.
[[nodiscard]] Manifest readManifest(const std::filesystem::path& file);

} // namespace frisson
