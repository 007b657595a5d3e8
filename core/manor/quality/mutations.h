#pragma once

#include "core/manor/quality/blueprint.h"

namespace frisson {

/// Applies one mutation to a blueprint (a floor plan with its doors and path): split, merge, move a wall,
/// carve a closet, reroute the path, or move or add a door. The outer walls are unchanged. Returns nullopt if
/// it did not apply or could not be repaired.
[[nodiscard]] std::optional<Blueprint> mutate(const Blueprint& parent, Random& random);

/// Like mutate(), but does not repair the result, which may be invalid. Returns nullopt if the mutation did
/// not apply.
[[nodiscard]] std::optional<Blueprint> mutateDraft(const Blueprint& parent, Random& random);

} // namespace frisson
