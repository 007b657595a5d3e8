#pragma once

#include "core/physiology/heart_beats.h"

#include <functional>

/// Formats sensor recordings and heart beats as CSV.
namespace frisson {

/// Passes a table of time_s,channel,value,unit to `write` in pieces, as it may be far larger than memory.
/// Throws Cancelled.
void writeChannelsTable(std::span<const Channel* const> channels,
                        const std::function<void(std::string_view)>& write, const Progress& progress = {});

/// Lists the markers (labelled events), in the columns time_s and event.
[[nodiscard]] std::string markersTable(std::span<const Marker> markers);

/// Has the columns time_s, bpm, interval_ms and doubt (why the beat is unreliable, if it is). A beat without
/// an interval gets the next one's rate.
[[nodiscard]] std::string beatsTable(std::span<const Beat> beats);

} // namespace frisson
