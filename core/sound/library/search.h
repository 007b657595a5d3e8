#pragma once

#include "core/sound/library/shelf.h"
#include "core/sound/library/taste.h"

namespace frisson {

enum class SearchMode {
    /// Every word must be in a sound's name, folders, category, embedded text, tags or corrected label.
    Words,
    /// Those come first, and then sounds whose content or name means the same.
    Description
};

/// In the text, "two words" must stand together, a -word must be absent, and OR parts alternatives.
struct Search {
    std::string text = {};
    SearchMode mode = SearchMode::Words;
    /// Without it, a description finds content by the vocabulary's own words.
    std::shared_ptr<const TextModel> textModel = nullptr;

    bool operator==(const Search&) const = default;
};

/// How well each sound of the catalogue fits: 0 if it does not, below 1 by meaning or content alone, and from
/// 1 on if it has every word. Empty if the text asks for nothing.
[[nodiscard]] std::vector<float> relevanceOf(const Taste& taste, const Marks& marks, const Search& search);

} // namespace frisson
