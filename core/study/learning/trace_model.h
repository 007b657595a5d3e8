#pragma once

#include "core/learn/change_model.h"
#include "core/study/learning/model_score.h"
#include "core/study/learning/run_record.h"

#include <memory>

namespace frisson {

constexpr int fewestTraceChanges = 20;

/// From windows of the game's log to rises and falls in the trace, as for racetracks.
struct TraceModel {
    /// Null for too few changes, or changes one way only.
    std::shared_ptr<const ChangeModel> model;
    ChangeCount changes;
    /// On the direction of each change.
    ModelScore score;
};

/// `rule` is the plain one. Elements are matched with it by name. Throws Cancelled.
[[nodiscard]] TraceModel learnTraces(std::span<const FeltRun> runs, const TensionRule& rule,
                                     const Progress& progress = {});

/// The trace that six bots are predicted to leave, for each step of the path and on the frame's scale. Steps
/// that none of them came to are missing, and all is empty for a level that cannot be played. Throws
/// Cancelled.
[[nodiscard]] std::vector<double> predictedTrace(const Level& level, const ChangeModel& model,
                                                 const Progress& progress = {});

/// From the frame on average, over the steps that it has. Infinite if it has none.
[[nodiscard]] double distanceFromFrame(std::span<const double> predicted, const Frame& frame);

} // namespace frisson
