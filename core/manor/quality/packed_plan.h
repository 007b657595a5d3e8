#pragma once

#include "core/manor/quality/blueprint.h"

namespace frisson {

/// How many of the smallest rooms the plot holds, laid in rows.
[[nodiscard]] int packingCapacity(Size plot);

/// The capacity that a path of this length needs, with slack for side rooms and for plans to differ.
[[nodiscard]] int roomsToPack(int pathRooms);

/// Rows of rooms with the path winding through them. It is dull, but it cannot fail on a plot of enough
/// capacity, so the search has somewhere to start where no real building fits.
[[nodiscard]] Blueprint packedDraft(Size plot, int pathRooms, Random& random);

} // namespace frisson
