#pragma once

#include "core/sharing/class_results.h"
#include "core/study/game_steps.h"
#include "core/study/report/report_table.h"
#include "core/study/report/report_words.h"

/// The sharing game (about keeping two groups equally happy) and campaigns (sequences of generated levels) in
/// tables and words, for a study's report and for their own pages.
namespace frisson {

/// Returns a table with a row for each level or probe (a fixed pre-test or post-test level) that anyone
/// played. A session is one player's play of the game.
[[nodiscard]] ReportTable sharingRoundsTable(std::span<const sharing::Session> sessions);
/// Returns a table with a row for each resource that a player delivered to a member of a group.
[[nodiscard]] ReportTable sharingDeliveriesTable(std::span<const sharing::Session> sessions);
/// Returns a table with a row for each level and probe in each condition (adaptive or random levels).
/// `results` summarises all players' sessions.
[[nodiscard]] ReportTable sharingMeansTable(const sharing::ClassResults& results);
/// Returns the rounds, deliveries and means tables.
[[nodiscard]] std::vector<ReportTable> sharingTables(std::span<const sharing::Session> sessions);
/// Saves the tables into a folder as CSV, all or none. Throws Error.
void saveTables(std::span<const ReportTable> tables, const std::filesystem::path& folder);

/// Returns the questions and short answers for the report's summary.
[[nodiscard]] std::vector<Headline> sharingHeadlines(const sharing::ClassResults& results);
/// Draws actual and predicted cooperation by level, for each condition. Cooperation is the game's score, from
/// 0 to 1. `extent` is the size in pixels.
[[nodiscard]] Drawing drawCooperation(const sharing::ClassResults& results, Point extent);

/// Returns a table with a row for each level of a campaign that each player played.
[[nodiscard]] ReportTable campaignTable(std::span<const PlayerPlaythrough> playthroughs);

} // namespace frisson
