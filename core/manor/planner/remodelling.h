#pragma once

#include "core/manor/brief.h"
#include "core/manor/planner/shell.h"

namespace frisson {

/// Returns the shell (rooms without doors) of the designer's map `own` on these storeys, with space to build
/// east and south of it unless `plot` gives the size of the building site. A storey that the map lacks has no
/// rooms.
[[nodiscard]] Shell shellOfMap(const Level& own, StoreyRange storeys, std::optional<Size> plot);

/// Returns the shell with a few rooms on each empty storey, about `rooms` rooms in all, and that many more
/// `changes`, each of which moves a wall, or splits, joins or adds rooms. The rooms that are locked in the
/// designer's map `own` keep their tiles.
[[nodiscard]] Shell remodelled(Shell shell, const Level& own, int rooms, int changes, Random& random);

} // namespace frisson
