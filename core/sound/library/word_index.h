#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace frisson {

/// How well a word of a search fits a word of a sound.
enum class WordMatch : std::uint8_t {
    None,
    /// A prefix, or a part of a compound: "rust" in "rusty", "creak" in "doorcreak".
    Part,
    /// The same word, in any form: "creaking" and "creak".
    Whole
};

/// The words of many texts, for matching whole words quickly.
class WordIndex {
public:
    /// Adds the next text.
    void add(std::string_view text);

    /// Returns how well each text matches this phrase of consecutive, case-folded words.
    [[nodiscard]] std::vector<WordMatch> match(const std::vector<std::string>& phrase) const;

private:
    using WordId = std::uint32_t;

    struct TextHash : std::hash<std::string_view> {
        using is_transparent = void; // NOLINT(readability-identifier-naming): the standard library's name.
    };

    /// Returns how well each word matches, parallel to words_.
    [[nodiscard]] std::vector<WordMatch> matchWord(const std::string& wanted) const;
    /// Returns how well each text matches these words in a row. A text fits only as well as the worst of
    /// them.
    [[nodiscard]] std::vector<WordMatch> matchConsecutive(const std::vector<std::string>& phrase) const;
    /// Splits greedily into the longest indexed words, never the whole text. An unknown remainder is the last
    /// part.
    [[nodiscard]] std::vector<std::string> splitIntoKnownWords(std::string_view letters) const;
    /// Returns whether the text is at least three bytes long and is in this index or the built-in vocabulary.
    [[nodiscard]] bool isWord(std::string_view text) const;

    std::unordered_map<std::string, WordId, TextHash, std::equal_to<>> ids_;
    /// Each distinct word, and its stem, indexed by WordId.
    std::vector<std::string> words_;
    std::vector<std::string> stems_;
    /// The word ids of all texts, concatenated, and the offset at which each text ends.
    std::vector<WordId> wordSequence_;
    std::vector<std::size_t> textEnds_;
};

} // namespace frisson
