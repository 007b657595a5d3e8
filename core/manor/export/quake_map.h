#pragma once

#include "core/manor/building/placed_objects.h"

namespace frisson {

/// Returns a blockout in Quake's .map format, for the editor TrenchBroom. `house` is the level's derived
/// geometry and objects. See docs/guides/engines.md.
[[nodiscard]] std::string encodeQuakeMap(const Level& level, const Furnished& house);

} // namespace frisson
