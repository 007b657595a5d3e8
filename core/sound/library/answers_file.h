#pragma once

#include "core/base/error.h"
#include "core/base/table_reader.h"
#include "core/sound/library/answer.h"
#include "core/sound/library/catalogue.h"

namespace frisson {

/// The version of the CSV file of exported answers (raters' pairwise comparisons of sounds).
constexpr int answersFormatVersion = 1;

/// These write a fingerprint or an answer's id as an "x" and 16 hexadecimal digits. A spreadsheet would round
/// a number.
[[nodiscard]] std::string formatCodeBits(std::uint64_t code);
template <class Code>
[[nodiscard]] std::string formatCode(Code code) {
    return formatCodeBits(static_cast<std::uint64_t>(code));
}
/// Parses the result of formatCode(). Empty for any other text.
[[nodiscard]] std::optional<std::uint64_t> parseCode(std::string_view text);

/// Returns CSV with every field of each answer.
[[nodiscard]] std::string formatAnswers(const Answers& answers);

/// Returns whether the table's header marks it as exported answers.
[[nodiscard]] bool isAnswersTable(const Table& table);

/// Returns the answers in a table, with their line numbers. Only `rater`, `dimension`, `sound_a`, `sound_b`
/// and `answer` are required. A missing fingerprint (hash of the samples) is left 0, and a missing id is
/// derived from the row. Throws Error.
[[nodiscard]] std::vector<std::pair<LineNumber, Answer>> parseAnswers(const Table& table);

/// Returns the file's answers that are not among `known`. A sound without a fingerprint is found by its file
/// name. Answers about sounds that are not in the library yet are kept, and counted in `warnings`. Throws
/// Error. `catalogue` holds the library's sounds.
[[nodiscard]] Answers readNewAnswers(const std::filesystem::path& file, const Catalogue& catalogue,
                                     const Answers& known, Warnings& warnings);

} // namespace frisson
