#pragma once

#include <span>
#include <string>
#include <string_view>

namespace frisson {

/// One subcategory of the Universal Category System (UCS), version 8.2.1.
struct UcsId {
    /// The CatID, such as DOORWood.
    std::string_view id;
    /// The system's name for the subcategory, such as WOOD.
    std::string_view subcategory;
    /// The sound classifier's labels that suggest it, separated by "|". This mapping is model-labelled.
    std::string_view labels = {};
};

/// Returns the subcategories that the classifier's labels lead to, and others that horror often needs, sorted
/// by id.
[[nodiscard]] std::span<const UcsId> knownUcsIds();
/// Returns null if the id is not among knownUcsIds(). Letter case is ignored.
[[nodiscard]] const UcsId* findUcsId(std::string_view id);
/// Returns whether the text is a known id, or has the form of one in a known category.
[[nodiscard]] bool isUcsId(std::string_view text);
/// Returns the CatID that a label such as "rain" suggests, or an empty string.
[[nodiscard]] std::string_view ucsIdForLabel(std::string_view label);

/// Returns the text as one block of a UCS file name: underscores and hyphens, which separate blocks, become
/// spaces.
[[nodiscard]] std::string ucsBlock(std::string_view text);

} // namespace frisson
