#pragma once

#include "core/study/analysis/event_averages.h"
#include "core/study/report/report_table.h"

/// The part of a report that shows what ratings and physiology did around the events of a game or a clip.
namespace frisson {

/// Returns the names of the events, each once.
[[nodiscard]] std::vector<std::string> averagedEventsOf(std::span<const EventAverage> averages);
/// Returns a row for each event and signal, with its mean change.
[[nodiscard]] ReportTable eventOverview(std::span<const EventAverage> averages);
/// Says how the changes are measured.
[[nodiscard]] std::string explainEventAverages();
/// Draws a chart for each signal around one event, one below the other. `extent` is the size in pixels.
[[nodiscard]] Drawing drawEventAverages(std::span<const EventAverage> averages, const std::string& event,
                                        Point extent);
[[nodiscard]] Html eventSection(std::span<const EventAverage> averages);

} // namespace frisson
