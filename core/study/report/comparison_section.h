#pragma once

#include "core/study/analysis/factor_comparisons.h"
#include "core/study/report/report_table.h"
#include "core/study/report/report_words.h"

/// The part of a report that says whether the experimental conditions mattered.
namespace frisson {

/// Returns the question and short answer for the report's summary.
[[nodiscard]] Headline headlineOf(const FactorComparison& comparison);
/// Returns a row for each contrast (one measure in one pair of conditions), with only the columns for
/// display.
[[nodiscard]] ReportTable contrastOverview(const ConditionComparison& comparison);
/// Returns the results as a paper would state them, and then the notes on what was left out.
[[nodiscard]] std::vector<std::string> resultSentencesOf(const ConditionComparison& comparison);
[[nodiscard]] Html comparisonSection(const FactorComparison& comparison);

/// Writes each comparison's tables, words and figures into the folder "comparisons". Returns their file name
/// prefixes. Throws Error.
std::vector<std::string> saveComparisons(std::span<const FactorComparison> comparisons,
                                         const std::filesystem::path& reportFolder);
/// Deletes the files of earlier comparisons whose names have none of these prefixes. Throws Error.
void removeOtherComparisons(std::span<const std::string> prefixes, const std::filesystem::path& reportFolder);

} // namespace frisson
