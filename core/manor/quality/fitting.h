#pragma once

#include "core/manor/quality/shortlist.h"

namespace frisson {

/// Places monsters and lights in the blueprints (empty houses), to follow the frame (target tension curve) of
/// the brief (search parameters). The first level has the minimum error that the tension rule allows, and the
/// rest follow in order of increasing error.
[[nodiscard]] std::vector<Level> furnishBlueprints(const std::vector<Blueprint>& blueprints,
                                                   const Brief& brief);

/// Like furnishBlueprints(), but first evolves each house's inner walls and path to suit its contents.
/// `shortlist` holds the blueprints that an earlier search selected.
[[nodiscard]] std::vector<Level> fitToFrame(const Shortlist& shortlist, const Brief& brief,
                                            const Progress& progress);

} // namespace frisson
