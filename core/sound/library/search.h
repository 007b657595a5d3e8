#pragma once

#include "core/sound/library/shelf.h"
#include "core/sound/library/taste.h"

namespace frisson {

enum class SearchMode {
    /// Every word must be in a sound's name, folders, category, embedded text, tags or corrected label.
    Words,
    /// Word matches come first, and then sounds whose content or name has a similar meaning.
    Description
};

/// A text search. In the text, "two words" must be adjacent, a -word must be absent, and OR separates
/// alternatives.
struct Search {
    std::string text = {};
    SearchMode mode = SearchMode::Words;
    /// If this is null, a description matches content only by the words of the built-in vocabulary.
    std::shared_ptr<const TextModel> textModel = nullptr;

    bool operator==(const Search&) const = default;
};

/// Returns each sound's relevance: 0 for no match, below 1 for a match by meaning or content alone, and 1 or
/// more if it has every word. Empty if the text has no search terms. `taste` holds the sounds and their
/// affect, and `marks` the user's tags.
[[nodiscard]] std::vector<float> relevanceOf(const Taste& taste, const Marks& marks, const Search& search);

/// Returns the words of each alternative of a search text, without those that it excludes.
[[nodiscard]] std::vector<std::vector<std::string>> alternativesIn(std::string_view text);

} // namespace frisson
