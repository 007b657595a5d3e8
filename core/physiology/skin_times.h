#pragma once

#include "core/physiology/conductance.h"

#include <optional>
#include <span>
#include <string_view>
#include <vector>

/// Parses and repairs the timestamps that sensors write.
namespace frisson {

/// Parses an ISO 8601 time with a zone into Unix seconds. A space may replace the T. This and the other
/// parsers return nothing if the text has another form.
[[nodiscard]] std::optional<Seconds> parseUtcTime(std::string_view text);

/// Parses a Shimmer sensor's "2023/11/15 22:13:20.000" into Unix seconds as if it were UTC, although it is
/// local time.
[[nodiscard]] std::optional<Seconds> parseShimmerTime(std::string_view text);
/// Returns the UTC offset of the local time zone at about that time.
[[nodiscard]] Seconds localUtcOffsetAt(Seconds time);
/// Parses an ISO 8601 time without a zone into Unix seconds, taking it to be in the computer's time zone.
[[nodiscard]] std::optional<Seconds> parseLocalTime(std::string_view text);

/// Infers the unit of a Unix time, from seconds to nanoseconds, from its magnitude. Returns nothing if no
/// unit puts it between the years 2001 and 2096.
[[nodiscard]] std::optional<Seconds> unitOfUnixTime(double time);

/// Returns whether `next` shows that the clock was set back after the `earlier` samples, which are in file
/// order. Rows that are merely out of order or duplicated do not count.
[[nodiscard]] bool isClockRestart(std::span<const SkinSample> earlier, SkinSample next);

/// If the samples carry the arrival time of their wireless packet, spreads each packet's samples evenly up to
/// the next packet. The samples must be sorted by time.
void spreadPackets(std::vector<SkinSample>& samples);
/// Like the overload above, for times alone. `duplicateRows` counts the rows that repeat the row above,
/// values included.
void spreadPackets(std::span<Seconds> times, std::size_t duplicateRows = 0);

} // namespace frisson
