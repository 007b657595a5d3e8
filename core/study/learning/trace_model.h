#pragma once

#include "core/learn/change_model.h"
#include "core/study/learning/model_score.h"
#include "core/study/learning/run_record.h"

#include <memory>

namespace frisson {

/// The fewest rises and falls of the traces (players' continuous ratings) that a model is trained on.
constexpr int minTraceChanges = 20;

/// Predicts rises and falls of the trace from time windows of the game's log.
struct TraceModel {
    /// Null if the traces have too few changes, or changes in one direction only.
    std::shared_ptr<const ChangeModel> model;
    /// How many rises and falls the traces have.
    ChangeCount changes;
    /// How well the model predicts the direction of each change.
    ModelScore score;
};

/// Trains a model on the runs (recorded playthroughs) and scores it against `rule`, the formula for each
/// room's tension. Its elements (user-defined room contents) are matched by name. Throws Cancelled.
[[nodiscard]] TraceModel learnTraces(std::span<const TracedRun> runs, const TensionRule& rule,
                                     const Progress& progress = {});

/// Returns the mean predicted trace of six bots for each room of the level's main path, on the scale of the
/// frame (target tension curve). Rooms that no bot reached are NaN. Empty for a level that cannot be played.
/// Throws Cancelled.
[[nodiscard]] std::vector<double> predictedTrace(const Level& level, const ChangeModel& model,
                                                 const Progress& progress = {});

/// Returns the mean absolute difference from the frame, skipping missing values. Infinite if all are missing.
[[nodiscard]] double distanceFromFrame(std::span<const double> predicted, const Frame& frame);

} // namespace frisson
