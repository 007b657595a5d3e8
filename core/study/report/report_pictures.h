#pragma once

#include "core/study/analysis/study_analysis.h"
#include "core/study/report/line_chart.h"

/// The report's pictures. `extent` is a picture's size in pixels, and each has its own background.
namespace frisson {

/// Selects runs (recorded playthroughs).
using RunFilter = std::function<bool(const AnalysedRun& run)>;

/// The mean of the traces (players' continuous ratings) in each room of a level's path, with its 95 %
/// interval over participants.
struct RoomTraceCurve {
    /// Which room sounds played.
    SoundCondition condition{};
    MeanBand band;
};

/// Returns a curve for each condition that has a trace.
[[nodiscard]] std::vector<RoomTraceCurve> roomTraceCurvesOf(const StudyAnalysis& analysis,
                                                            const std::filesystem::path& level);

/// Draws those curves against the level's frame (target tension curve).
[[nodiscard]] Drawing drawTraceAgainstFrame(const StudyAnalysis& analysis, const std::filesystem::path& level,
                                            Point extent);
/// Draws a heat map of where players went and died in the selected runs.
[[nodiscard]] Drawing drawStudyHeatMap(const StudyAnalysis& analysis, const std::filesystem::path& level,
                                       const RunFilter& isIncluded, Point extent);
/// Draws a run's designed tension, trace and skin conductance over time, each scaled to its own range.
[[nodiscard]] Drawing drawRunSignals(const AnalysedRun& run, Point extent);
/// Draws the mean of the raters' traces of one clip, which `review` holds.
[[nodiscard]] Drawing drawMeanTrace(const Review& review, Point extent);

} // namespace frisson
