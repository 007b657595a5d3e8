#pragma once

#include "core/base/files.h"
#include "core/physiology/sensor_recording.h"

/// Reads any game's log of events, in the formats of docs/reference/sensor-formats.md.
namespace frisson {

constexpr std::size_t maxEventLogBytes = 64 * mebibyte;
constexpr std::size_t maxLoggedEvents = 100'000;

/// Returns quickly whether the file is a log of events, and not a table of a sensor's samples.
[[nodiscard]] bool looksLikeEventLog(const std::filesystem::path& file);

/// Returns at least one event, sorted by time. The times are Unix times if the log is dated. Throws Error
/// with the line and the cause, also if the log's clock goes back.
[[nodiscard]] std::vector<Marker> readEventLog(const std::filesystem::path& file, Warnings& warnings);

/// Returns the Unix time of the local date and time in a name such as "2026-03-01 14-05-09.mkv". Empty if the
/// name holds none.
[[nodiscard]] std::optional<Seconds> timeInFileName(const std::string& name);

} // namespace frisson
