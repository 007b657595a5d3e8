#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace frisson {

/// What the CatID at the start of a Universal Category System file name says, as in
/// DOORWood_Slam_AB_Manor.wav.
struct UcsCategory {
    /// The system's English name, such as "Doors".
    std::string_view category;
    /// As it is shortened in the file name, such as "Wood". It points into that name.
    std::string_view subcategory;

    /// The subcategory in plain words, such as "scream" for "Scrm". As it is shortened, if it is not known.
    [[nodiscard]] std::string_view subcategoryWords() const;
    /// The subcategory's words, and then the category.
    [[nodiscard]] std::string words() const;
};

[[nodiscard]] std::optional<UcsCategory> ucsCategoryOf(std::string_view fileName);

} // namespace frisson
