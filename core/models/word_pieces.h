#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace frisson {

/// BERT's uncased WordPiece tokeniser.
class WordPieces {
public:
    /// A piece's index in the vocabulary.
    using Token = std::int64_t;

    /// `vocabulary` has one piece on each line. A piece that continues a word starts with "##".
    explicit WordPieces(std::string_view vocabulary);

    /// Returns the text's tokens between a start and an end token, truncated to `maxTokens` in all.
    [[nodiscard]] std::vector<Token> tokenise(std::string_view text, std::size_t maxTokens) const;
    /// Splits one case-folded word greedily into the longest pieces. Returns none if the vocabulary cannot
    /// spell it.
    [[nodiscard]] std::vector<std::string> piecesOf(std::string_view word) const;

private:
    std::unordered_map<std::string, Token> tokens_;
};

} // namespace frisson
