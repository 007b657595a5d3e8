#pragma once

#include "core/sound/library/catalogue.h"

namespace frisson {

/// Returns each library sound's similarity to the reference, up to 1. It discriminates better than the plain
/// cosine of the classifier's embeddings, as it subtracts the library's mean embedding and expands the query
/// with the reference's nearest neighbours.
[[nodiscard]] std::vector<float> likenessTo(const Catalogue& catalogue, const LibrarySound& reference);

} // namespace frisson
