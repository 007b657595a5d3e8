#pragma once

#include "core/study/analysis/event_averages.h"
#include "core/study/trial_tables.h"

namespace frisson {

/// Returns signals.csv, event_responses.csv and event_averages.csv, which docs/reference/trace-formats.md
/// describes. A table with no rows is empty.
[[nodiscard]] std::vector<NamedTable> signalTablesOf(std::span<const TrialSignals> trials);

/// Returns recordings.csv, which says how each recording was aligned.
[[nodiscard]] NamedTable recordingsTableOf(const Study& study);

} // namespace frisson
