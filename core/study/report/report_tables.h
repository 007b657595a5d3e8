#pragma once

#include "core/study/analysis/study_analysis.h"
#include "core/study/report/report_table.h"

/// The tables of a report, which docs/methods/analysis.md lists. A run is one recorded playthrough.
namespace frisson {

/// Has a row for each participant.
[[nodiscard]] ReportTable peopleTable(const StudyAnalysis& analysis);
/// Counts how often each answer was given to each question.
[[nodiscard]] ReportTable backgroundTable(const StudyAnalysis& analysis);
/// Lists what was left out of the analysis, and why.
[[nodiscard]] ReportTable omissionsTable(const StudyAnalysis& analysis);
/// Lists the settings with which the analysis was made.
[[nodiscard]] ReportTable settingsTable(const StudyAnalysis& analysis);

/// Summarises how long the runs took, for all runs and for groups of them.
[[nodiscard]] ReportTable playTimesTable(const StudyAnalysis& analysis);
/// Has a row for each run.
[[nodiscard]] ReportTable runsTable(const StudyAnalysis& analysis);
/// Lists the seconds spent on each tile in each run, for a heat map.
[[nodiscard]] ReportTable heatTable(const StudyAnalysis& analysis);
/// Compares the tension that players rated in each room with the room's designed tension.
[[nodiscard]] ReportTable feltTable(const StudyAnalysis& analysis);
/// Has a row for each time that a player entered a room, with the features of their rating and skin
/// conductance there.
[[nodiscard]] ReportTable entriesTable(const StudyAnalysis& analysis);
/// Has a row for each tested correlation between two of the ratings, the rooms' tension and skin conductance.
[[nodiscard]] ReportTable correlationsTable(const StudyAnalysis& analysis);

/// Ranks the sounds by the listeners' answers about pairs of them (Lopes, 2017, 6.4).
[[nodiscard]] ReportTable soundOrderTable(const Answers& answers);
/// Shows how audio effects changed the listeners' answers (Lopes, 2017, 6.6).
[[nodiscard]] ReportTable effectsTable(const Answers& answers);
/// Shows the inter-rater reliability of the ratings of each clip. A review holds all ratings of one clip.
[[nodiscard]] ReportTable agreementTable(std::span<const Review> reviews);

} // namespace frisson
