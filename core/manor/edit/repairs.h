#pragma once

#include "core/manor/edit/tools.h"
#include "core/manor/problems.h"

namespace frisson {

/// Returns the level with the smallest change found that repairs one problem: a fault that makes it
/// unplayable, such as an unreachable room. The result also says how far everything moved if the grid grew.
[[nodiscard]] EditedLevel repairProblem(const Level& level, const Problem& problem);

/// Repairs problems one at a time, until none is left or no more can be repaired.
[[nodiscard]] EditedLevel repairWholeLevel(const Level& level);

} // namespace frisson
