#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace frisson {

/// The parsed CatID at the start of a Universal Category System file name, such as
/// DOORWood_Slam_AB_Manor.wav.
struct UcsCategory {
    /// The system's English name, such as "Doors".
    std::string_view category;
    /// The abbreviation in the file name, such as "Wood". It is a view into that name.
    std::string_view subcategory;

    /// Returns the subcategory in plain words, such as "scream" for "Scrm". An unknown abbreviation is
    /// returned as it is.
    [[nodiscard]] std::string_view subcategoryWords() const;
    /// Returns the subcategory's words, followed by the category.
    [[nodiscard]] std::string words() const;
};

/// Parses a CatID such as DOORWood. Returns nothing if its category is unknown.
[[nodiscard]] std::optional<UcsCategory> ucsCategoryOfId(std::string_view id);

/// Returns nothing if the name does not start with a known CatID.
[[nodiscard]] std::optional<UcsCategory> ucsCategoryOf(std::string_view fileName);

} // namespace frisson
