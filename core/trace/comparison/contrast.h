#pragma once

#include "core/trace/comparison/observations.h"

namespace frisson {

/// Whether a design (how participants and clips are spread over two conditions) leaves a degree of freedom
/// for the differences between participants.
[[nodiscard]] inline bool hasEnoughParticipants(const ObservedDesign& design) {
    return design.participants.both >= 2 || design.participants.count() >= 3;
}

/// Fills in the design, means and test of a contrast (one measure in one pair of conditions) from
/// observations of single values. The p-values are not yet corrected.
void estimateContrast(Contrast& contrast, ObservationPair observations, const Progress& progress);

} // namespace frisson
