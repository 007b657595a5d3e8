#pragma once

#include "core/manor/planner/programme.h"
#include "core/manor/planner/shell.h"

namespace frisson {

/// Draws a shell with the rooms that the programme needs on each storey and some to spare, within the brief's
/// plot and number of rooms. Each upper storey and the cellar lie within the outline of the storey that is
/// nearer the ground. Returns nullopt if this draw cannot be divided into those rooms.
[[nodiscard]] std::optional<Shell> drawShell(const Programme& programme, const Brief& brief, Random& random);

} // namespace frisson
