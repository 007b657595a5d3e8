#pragma once

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/trace/windows.h"

namespace frisson {

/// Reads files of traces. A trace is one person's continuous rating of a clip over time.

constexpr std::size_t maxTraceFileBytes = 256 * mebibyte;

/// What becomes of a tidy table's columns that Frisson does not know, and that are constant within each
/// trace: Warn drops them with a warning, and Keep adds them to the trace's metadata. A tidy table has a row
/// for each rating.
enum class FurtherColumns { Warn, Keep };

/// Reads the traces of a file from Frisson or the annotation tools PAGAN, CARMA, DARMA and RankTrace,
/// detecting the format from the content. Each trace is sorted by time. Throws Error with the line and the
/// cause.
[[nodiscard]] std::vector<Trace> readTraceFile(const std::filesystem::path& file, Warnings& warnings,
                                               const Progress& progress = {},
                                               FurtherColumns further = FurtherColumns::Warn);

/// A trace with the experimental condition in which it was rated.
struct TraceInCondition {
    Trace trace;
    std::string condition;
    /// Whether the table names the rating mode, such as bounded or unbounded. Otherwise the trace has the
    /// default one.
    bool hasMode = false;
};

/// Reads a tidy table with a column `condition`. Traces with no condition are skipped with a warning. If the
/// table names no clips, the label's video is empty. Throws Error with the line and the cause.
[[nodiscard]] std::vector<TraceInCondition>
readTracesInConditions(const std::filesystem::path& file, Warnings& warnings, const Progress& progress = {});

/// Guesses from the first few lines whether a file holds traces. It recognises only formats with a header.
[[nodiscard]] bool looksLikeTraces(const std::filesystem::path& file);

/// Reads a table with the columns `time_s` and `event`, or returns nothing if it has no such header. If a
/// column `video` names several clips, only the events of `video` are returned.
[[nodiscard]] std::optional<std::vector<Event>> readEventsIfAny(const std::filesystem::path& file,
                                                                const std::string& video);
/// Like readEventsIfAny(), but throws Error if the header is missing.
[[nodiscard]] std::vector<Event> readEvents(const std::filesystem::path& file, const std::string& video);

/// Reads a ground-truth curve from a table with the columns `value` and `time_s`, `seconds` or `time`. Rows
/// that share a time are spread evenly up to the next time.
[[nodiscard]] Trace readGroundTruthCurve(const std::filesystem::path& file);

} // namespace frisson
