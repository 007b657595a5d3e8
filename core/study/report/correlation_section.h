#pragma once

#include "core/study/analysis/correlations.h"
#include "core/study/report/html.h"

namespace frisson {

/// Returns a guide to reading correlations, then a table for each pair of signals (ratings, tension, skin
/// conductance), kind of time window, and reach (how far apart the compared windows may be). Each of `cells`
/// is one correlation with its test.
[[nodiscard]] Html correlationSection(std::span<const CorrelationCell> cells);

} // namespace frisson
