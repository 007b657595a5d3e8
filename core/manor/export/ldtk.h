#pragma once

#include "core/manor/building/placed_objects.h"

namespace frisson {

/// Returns a project of the map editor LDtk 1.5, with a level for each storey. `house` is the level's derived
/// geometry and objects. See docs/guides/engines.md.
[[nodiscard]] std::string encodeLdtk(const Level& level, const Furnished& house);

} // namespace frisson
