#pragma once

#include "core/manor/quality/blueprint.h"

namespace frisson {

/// Returns how many minimum-size rooms fit in rows on the plot (building site).
[[nodiscard]] int packingCapacity(Size plot);

/// Returns the capacity that a path of `pathRooms` rooms from the start to the objective needs, with slack
/// for rooms off the path and for variety.
[[nodiscard]] int roomsToPack(int pathRooms);

/// Returns rows of rooms with the path winding through them. This fallback is dull but cannot fail on a plot
/// with enough capacity, so the search has a starting point where no realistic building fits.
[[nodiscard]] Blueprint packedDraft(Size plot, int pathRooms, Random& random);

} // namespace frisson
