#pragma once

#include "core/sharing/class_results.h"
#include "core/study/game_steps.h"
#include "core/study/report/report_table.h"
#include "core/study/report/report_words.h"

/// The sharing game and campaigns in tables and words, for a study's report and for their own pages.
namespace frisson {

/// A row for each level or probe that anyone played.
[[nodiscard]] ReportTable sharingRoundsTable(std::span<const sharing::Session> sessions);
[[nodiscard]] ReportTable sharingDeliveriesTable(std::span<const sharing::Session> sessions);
/// A row for each level and probe in each condition.
[[nodiscard]] ReportTable sharingMeansTable(const sharing::ClassResults& results);
/// All three.
[[nodiscard]] std::vector<ReportTable> sharingTables(std::span<const sharing::Session> sessions);
/// Into a folder, all or none. Throws Error.
void saveTables(std::span<const ReportTable> tables, const std::filesystem::path& folder);

[[nodiscard]] std::vector<Headline> sharingHeadlines(const sharing::ClassResults& results);
/// Actual against predicted cooperation, level by level, in each condition.
[[nodiscard]] Drawing drawCooperation(const sharing::ClassResults& results, Point extent);

[[nodiscard]] ReportTable campaignTable(std::span<const PlayersLegs> playthroughs);

} // namespace frisson
