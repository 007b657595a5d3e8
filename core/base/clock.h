#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace frisson {

using Seconds = std::chrono::duration<double>;

/// A wall-clock time in UTC.
using WallTime = std::chrono::sys_time<std::chrono::milliseconds>;

[[nodiscard]] WallTime wallTimeNow();

/// Formats a time as ISO 8601, as in 2026-03-01T14:05:09.250Z.
[[nodiscard]] std::string isoText(WallTime time);
/// Parses the format that isoText() writes, with or without the fraction of a second. Empty for any other
/// text.
[[nodiscard]] std::optional<WallTime> parseIsoTime(std::string_view text);

} // namespace frisson
