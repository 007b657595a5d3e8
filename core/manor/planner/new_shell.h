#pragma once

#include "core/manor/planner/programme.h"
#include "core/manor/planner/shell.h"

namespace frisson {

/// Generates a random shell (a house's rooms without doors) with the rooms that the programme (list of needed
/// rooms) has on each storey and some to spare. It keeps to the plot (building site) and number of rooms in
/// the brief (search parameters). Each upper storey and the cellar lie within the outline of the storey that
/// is nearer the ground. Returns nullopt if this outline cannot be divided into those rooms.
[[nodiscard]] std::optional<Shell> drawShell(const Programme& programme, const Brief& brief, Random& random);

} // namespace frisson
