#pragma once

#include "core/manor/quality/blueprint.h"

namespace frisson {

/// A new house, made from nothing: a massing, divided into rooms, with a path from its front door.
/// Empty where that did not work out, which is common on a tight plot.
[[nodiscard]] std::optional<Blueprint> foundHouse(const Commission& commission, Random& random);

} // namespace frisson
