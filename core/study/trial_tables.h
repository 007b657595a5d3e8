#pragma once

#include "core/study/analysis/trial_signals.h"
#include "core/study/study_store.h"
#include "core/trace/processing.h"

namespace frisson {

/// A table's file name and its CSV. The text is empty if the study has nothing for that table.
struct NamedTable {
    std::string file;
    std::string csv;
};

/// Returns the tables of participants, of trials and of answers, and the codebook of the questionnaire items.
/// A trial is one participant's clip or playthrough. Traces (continuous ratings) are summarised without
/// normalising. Throws Error and Cancelled.
[[nodiscard]] std::vector<NamedTable> trialTablesOf(const StudyStore& store, const Study& study,
                                                    Processing processing,
                                                    std::span<const TrialSignals> physiology,
                                                    const Progress& progress = {});

/// Returns CSV with a row for each answer, and the codebook for it.
[[nodiscard]] std::vector<NamedTable> answerTablesOf(const Study& study);

/// Saves the tables that are not empty, together with what `saveMore` saves, all or none. It then deletes the
/// files of the empty tables, as these could hold a participant who was deleted since. Throws Error.
void saveNamedTables(std::span<const NamedTable> tables, const std::filesystem::path& folder,
                     const std::function<void()>& saveMore);

/// Deletes an earlier output, unless the user has edited it. Throws Error.
void removeStaleOutput(const std::filesystem::path& file);

} // namespace frisson
