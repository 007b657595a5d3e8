#pragma once

#include "core/trace/comparison/comparison.h"

namespace frisson {

/// Leaves out the traces (ratings over time) that cannot be compared, and says so in `notes`. It scales the
/// rest as `wanted`, such as from 0 to 1 for each participant, if the experiment's design allows that.
/// Returns the scaling that it applied.
TraceScaling prepareTraces(std::vector<TrialTrace>& traces, TraceScaling wanted, Warnings& notes);

/// Returns a summary of a trace, such as its mean or its peak. It must have at least two values. Gaps are
/// skipped. `rate` is in hertz.
[[nodiscard]] double traceFeatureOf(const Series& values, double rate, TraceFeature feature);

} // namespace frisson
