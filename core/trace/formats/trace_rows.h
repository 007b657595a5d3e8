#pragma once

#include "core/base/progress.h"
#include "core/base/table_reader.h"
#include "core/trace/formats/trace_files.h"

/// Helpers shared by the readers of traces (continuous ratings of clips). PAGAN, CARMA and DARMA are
/// annotation tools. Use them only in core/trace/formats.
namespace frisson {

enum class TimeUnit { Second, Millisecond };

/// The rows of one file, with checked accessors for their cells, which throw Error with the line.
class TraceRows {
public:
    TraceRows(std::string_view text, const std::filesystem::path& file, Quotes quotes, Progress progress = {})
        : text_(text), quotes_(quotes), scanner_(text, file, quotes), progress_(std::move(progress)) {}

    /// Returns the next row, or nothing at the end of the file.
    [[nodiscard]] std::optional<TableRow> next();
    /// Returns the first of the next 30 rows that `isHeader` accepts, or nothing if there is none.
    [[nodiscard]] std::optional<TableRow> seek(const std::function<bool(const TableRow&)>& isHeader);

    /// Searches from the top for a row with these cells, and returns nothing if there is none. The header
    /// decides the delimiter, as a title such as "A &amp; B" puts a semicolon into every row.
    [[nodiscard]] std::optional<TableRow> seekHeader(std::initializer_list<std::string_view> names);

    [[nodiscard]] const std::filesystem::path& file() const { return scanner_.table().source; }
    [[nodiscard]] const TableScanner& scanner() const { return scanner_; }

    /// Returns a cell's text, or an empty string if the cell is absent.
    [[nodiscard]] static std::string text(const TableRow& row, std::optional<int> column);
    /// Returns the rating in a cell.
    [[nodiscard]] double value(const TableRow& row, int column) const;
    /// Like value(), but returns `missing` (NaN) for a cell that is blank, NaN or NA.
    [[nodiscard]] double valueOrGap(const TableRow& row, int column) const;
    [[nodiscard]] MediaTime time(const TableRow& row, int column, TimeUnit unit) const;
    /// Throws Error if the row has more than `cells` cells, as happens with decimal commas in a
    /// comma-separated file.
    void expectAtMost(const TableRow& row, std::size_t cells) const;
    /// Throws Error if the row would start too many traces, as each takes far more memory than its row.
    void expectRoomForTrace(const TableRow& row, std::size_t tracesSoFar) const;
    /// Returns the index of the column with this name.
    [[nodiscard]] int column(const TableRow& header, std::string_view name) const;
    /// Adds a warning that lists the header's columns that are not in `read`.
    void warnOfUnreadColumns(const TableRow& header, std::vector<std::string> read, Warnings& warnings) const;

    /// Whether a tidy table's unknown columns go into the metadata of its traces.
    bool keepsFurtherColumns = false;

private:
    std::string_view text_;
    /// How quotation marks in the text are read.
    Quotes quotes_;
    TableScanner scanner_;
    Progress progress_;
    int rowsRead_ = 0;
};

/// Stably sorts the ratings by time, and extends the trace's watched time to at least the last rating.
void sortRatingsByTime(Trace& trace);

/// A reader of one format. It returns nothing if the file has another format.
using TraceReader = std::optional<std::vector<Trace>> (*)(TraceRows& rows, Warnings& warnings);

[[nodiscard]] std::optional<std::vector<Trace>> readPagan(TraceRows& rows, Warnings& warnings);
[[nodiscard]] std::optional<std::vector<Trace>> readCarmaOrDarma(TraceRows& rows, Warnings& warnings);
/// Reads a DARMA table that combines the ratings of several annotation files.
[[nodiscard]] std::optional<std::vector<Trace>> readCombinedDarma(TraceRows& rows, Warnings& warnings);
/// Reads the format of CARMA's early versions.
[[nodiscard]] std::optional<std::vector<Trace>> readEarlyCarma(TraceRows& rows, Warnings& warnings);
/// Reads a tidy table: one with a row for each rating, and the columns `time_s` and `value`.
[[nodiscard]] std::optional<std::vector<Trace>> readTidyTraces(TraceRows& rows, Warnings& warnings);
/// Reads a plain log of times and values, with no metadata.
[[nodiscard]] std::optional<std::vector<Trace>> readBareLog(TraceRows& rows, Warnings& warnings);

/// Reads a tidy table whose column `condition` also separates traces. Throws Error for any other file.
[[nodiscard]] std::vector<TraceInCondition> readTidyConditions(TraceRows& rows, Warnings& warnings);

} // namespace frisson
