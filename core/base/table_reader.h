#pragma once

#include "core/base/error.h"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace frisson {

/// The character between the cells of a row. With None, each line is one cell.
enum class Delimiter : char { Comma = ',', Semicolon = ';', Tab = '\t', Space = ' ', None = '\n' };

struct TableRow {
    LineNumber line{};
    /// The cells, trimmed and unquoted, without trailing empty ones.
    std::vector<std::string> cells;

    /// Returns the column of the first cell that equals `name`, ignoring case. Empty if none does.
    [[nodiscard]] std::optional<int> find(std::string_view name) const;
};

/// The non-empty rows of a text table. Lines that start with "# " are comments.
struct Table {
    std::filesystem::path source;
    Delimiter delimiter = Delimiter::Comma;
    std::vector<TableRow> rows;

    /// Returns the index of the first row with a cell `name`, or nothing if no row has one. Any rows above it
    /// are a title.
    [[nodiscard]] std::optional<int> findHeader(std::string_view name) const;
    /// Parses a cell with a decimal point or comma. Throws Error, with the line, unless it is a finite
    /// number.
    [[nodiscard]] double number(const TableRow& row, int column) const;
};

/// How quotation marks in a table's text are read.
enum class Quotes {
    /// A cell that starts with a quotation mark runs to the closing one, over several lines if needed.
    Enclose,
    /// Quotation marks enclose a cell only if they are at both its ends. This suits programs that quote
    /// nothing.
    MayBeText
};

/// Reads a table one row at a time, for files too large to hold as a Table. The text must outlive it.
class TableScanner {
public:
    /// The delimiter is detected unless one is given. `source` is named in messages.
    TableScanner(std::string_view text, const std::filesystem::path& source, Quotes quotes = Quotes::Enclose,
                 std::optional<Delimiter> delimiter = std::nullopt);

    /// Returns the next non-empty row, or nothing at the end. Throws Error.
    [[nodiscard]] std::optional<TableRow> next();
    /// Returns the raw text of the last row read from `firstColumn` to `lastColumn` inclusive, with
    /// delimiters.
    [[nodiscard]] std::string rawCellText(int firstColumn, int lastColumn) const;

    /// Returns a Table that has the source and the delimiter, but no rows.
    [[nodiscard]] const Table& table() const { return table_; }
    /// Returns the fraction of the text that has been read, from 0 to 1.
    [[nodiscard]] double shareRead() const;

private:
    [[nodiscard]] std::string nextCell();
    [[nodiscard]] bool startsQuotedCell() const;
    /// Consumes the quoted text at the start of a cell, and returns it without its quotation marks.
    [[nodiscard]] std::string quotedPart();

    std::string_view unreadText_;
    std::size_t totalSize_;
    Table table_;
    Quotes quotes_;
    int line_ = 1;
    /// The cells of the last row, as they are written in the text.
    std::vector<std::string_view> rawCells_;
};

/// Returns whether the extension is .csv, .tsv or .txt, in any letter case.
[[nodiscard]] bool isTableFile(const std::filesystem::path& file);

/// Parses UTF-8 text with "\n" line ends. The delimiter is detected unless one is given. Throws Error.
[[nodiscard]] Table parseTable(std::string_view text, const std::filesystem::path& source,
                               std::optional<Delimiter> delimiter = std::nullopt);

[[nodiscard]] Table readTable(const std::filesystem::path& file, std::size_t byteLimit);

} // namespace frisson
