#pragma once

#include "core/base/table_writer.h"
#include "core/trace/review.h"
#include "core/trace/windows.h"

/// Formats traces (continuous ratings of clips) and the results derived from them as tidy CSV. Headers and
/// rows are returned separately, so that a large table can be written in pieces.
namespace frisson {

/// The short table of the command `trace import`. It has extra columns only if a trace is two-dimensional, or
/// if the traces rate different dimensions.
class ImportTable {
public:
    /// `processing` resamples and normalises the ratings. Without it, they stay as they were recorded.
    ImportTable(std::span<const Trace> traces, std::optional<Processing> processing);

    [[nodiscard]] std::string header() const;
    [[nodiscard]] std::string rowsOf(const Trace& trace) const;

private:
    std::optional<Processing> processing_;
    bool hasTwoAxes_;
    bool hasMixedDimensions_;
};

/// The header and rows of the table of raw ratings with all their metadata, which Frisson can import again.
/// Here and below, `further` names columns to append, whose cells come from the metadata of the traces.
/// `leftOut` marks a trace that is excluded from analysis.
[[nodiscard]] std::string ratingsHeader(std::span<const std::string> further = {});
[[nodiscard]] std::string ratingsRows(const Trace& trace, bool leftOut,
                                      std::span<const std::string> further = {});

/// The header and rows of the annotation tool PAGAN's seven-column format, with its opening and closing 0.
[[nodiscard]] std::string paganHeader();
/// `entry` fills the column DatabaseName. Only a finished trace gets the closing 0.
[[nodiscard]] std::string paganRows(const Trace& trace, Axis axis, const std::string& entry, bool finished);

/// The tables of a review, which compares all traces of one clip and dimension. Traces has a row for each
/// trace, with its quality flags. Resampled has one for each trace and sample time. Mean has one for each
/// sample time, with the mean and its interval. Agreement has one for each measure of inter-rater agreement.
enum class ReviewTable { Traces, Resampled, Mean, Agreement };

[[nodiscard]] std::string headerOf(ReviewTable table, std::span<const std::string> further = {});
/// Returns the rows of one table. Only `Traces` includes the traces that are left out. A row about all traces
/// has a further cell only where they agree on it.
[[nodiscard]] std::string rowsOf(ReviewTable table, const Review& review,
                                 std::span<const std::string> further = {});

/// The CSV tables computed from the time windows of a review.
struct WindowTables {
    /// A row for each trace and window, with the four features: mean, amplitude, gradient and integral.
    std::string features;
    /// The windows as objects for preference learning: id, start, length, and a column of 0 and 1 for each
    /// event.
    std::string objects;
    /// The `preferred,other` window ids, from every trace that is kept.
    std::string pairs;
    std::size_t windowCount = 0;
    std::size_t pairCount = 0;
};

/// `plan` says which windows are paired, and by which feature one is preferred.
[[nodiscard]] WindowTables windowTablesOf(const Review& review, const std::vector<Window>& windows,
                                          const PairPlan& plan, const Progress& progress = {});
/// Saves the tables as windows.csv, objects.csv and pairs.csv. Throws Error.
void saveWindowTables(const WindowTables& tables, const std::filesystem::path& folder);

} // namespace frisson
