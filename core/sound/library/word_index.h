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
    /// Its start, or a part of a compound: "rust" in "rusty", "creak" in "doorcreak".
    Part,
    /// The same word, in any form: "creaking" and "creak".
    Whole
};

/// The words of many texts, for matching whole words quickly.
class WordIndex {
public:
    /// Adds the next text.
    void add(std::string_view text);

    /// For each text, how well it holds these folded words in a row.
    [[nodiscard]] std::vector<WordMatch> match(const std::vector<std::string>& phrase) const;

private:
    using WordId = std::uint32_t;

    struct TextHash : std::hash<std::string_view> {
        using is_transparent = void; // NOLINT(readability-identifier-naming): the standard library's name.
    };

    /// For each of words_.
    [[nodiscard]] std::vector<WordMatch> matchWord(const std::string& wanted) const;
    [[nodiscard]] std::vector<WordMatch> matchInRow(const std::vector<std::string>& phrase) const;
    /// Into two or more, each as long as it can be. What no word begins is the last.
    [[nodiscard]] std::vector<std::string> splitIntoKnownWords(std::string_view letters) const;
    [[nodiscard]] bool isWord(std::string_view text) const;

    std::unordered_map<std::string, WordId, TextHash, std::equal_to<>> ids_;
    std::vector<std::string> words_;
    std::vector<std::string> stems_;
    /// The words of all texts in a row, and where each text ends.
    std::vector<WordId> sequence_;
    std::vector<std::size_t> ends_;
};

} // namespace frisson
