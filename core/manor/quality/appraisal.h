#pragma once

#include "core/manor/furnishing.h"
#include "core/manor/quality/blueprint.h"
#include "core/manor/traits.h"

namespace frisson {

struct Appraisal {
    /// How much the blueprint is like a house that someone planned. At most 0, and comparable across sizes.
    double fitness = 0;
    Traits traits;
};

[[nodiscard]] Appraisal appraise(const Blueprint& blueprint);

/// How well the path's rooms stage what they hold: monsters with room to move, and the climax in a large
/// room. On the scale of Appraisal::fitness.
[[nodiscard]] double staging(const Blueprint& blueprint, const Furnishing& furnishing);

} // namespace frisson
