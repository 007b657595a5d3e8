#pragma once

#include "core/manor/analysis/traits.h"
#include "core/manor/building/furnishing.h"
#include "core/manor/quality/blueprint.h"

namespace frisson {

struct LayoutScore {
    /// How much the blueprint (a floor plan with its doors and path) resembles a deliberately planned house.
    /// At most 0, and comparable across sizes.
    double fitness = 0;
    /// Measures of its layout, such as symmetry.
    Traits traits;
};

[[nodiscard]] LayoutScore scoreLayout(const Blueprint& blueprint);

/// Scores how well the rooms on the path from the start to the objective suit their contents: monsters need
/// space, and the peak of tension needs a large room. `furnishing` holds those rooms' contents and tensions.
/// On the same scale as LayoutScore::fitness.
[[nodiscard]] double contentsFitScore(const Blueprint& blueprint, const Furnishing& furnishing);

} // namespace frisson
