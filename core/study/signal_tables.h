#pragma once

#include "core/study/analysis/event_averages.h"
#include "core/study/trial_tables.h"

namespace frisson {

/// Returns three CSV tables of ratings, skin conductance and heart rate: signals.csv has a row for each
/// quarter second of a trial, event_responses.csv for each event in a trial, and event_averages.csv for each
/// kind of event, signal and time. A table with no rows is empty.
[[nodiscard]] std::vector<NamedTable> signalTablesOf(std::span<const TrialSignals> trials);

/// Returns recordings.csv, which says how each recording (a sensor's data, a game's log or a screen video)
/// was aligned with the study's clock.
[[nodiscard]] NamedTable recordingsTableOf(const Study& study);

} // namespace frisson
