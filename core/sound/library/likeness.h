#pragma once

#include "core/sound/library/catalogue.h"

namespace frisson {

/// How like the reference each sound of the catalogue is, up to 1. It is sharper than
/// Catalogue::similarity(): what all the library's sounds share counts for nothing, and the reference is
/// joined by its nearest neighbours.
[[nodiscard]] std::vector<float> likenessTo(const Catalogue& catalogue, const LibrarySound& reference);

} // namespace frisson
