#pragma once

#include "core/manor/growth/growth_genome.h"

namespace frisson {

/// How closely the room contents (monsters, lights and custom items) must follow the frame (target tension
/// curve).
enum class Fidelity {
    /// Uses the minimum error that the genome allows.
    Exact,
    /// Accepts a slightly higher mean error (by maxExtraError), to keep the designer's monsters and lights or
    /// for variety.
    Free
};

/// Converts the genome, a candidate house in a search that builds on a designer's map, to a level. `context`
/// holds that map. A room that mostly overlaps one of the designer's inherits its id, name and pinned
/// (hand-picked) sound. Only rooms that the designer has pinned, or locked against changes, have sounds.
[[nodiscard]] Level decodeGenome(const GrowthGenome& genome, const GrowthContext& context, Fidelity fidelity,
                                 Seed seed);

} // namespace frisson
