#pragma once

#include "core/manor/brief.h"

namespace frisson {

/// Wishes are the rooms, storeys and size that the designer asks for in a brief (the parameters of a level
/// search).
struct ReconciledWishes {
    /// The nearest wishes that do not contradict one another or the rest of the brief.
    Wishes wishes;
    /// A translated sentence for each contradiction.
    std::vector<std::string> conflicts;
};

/// Finds the wishes of a brief that no house could meet together, without searching for a house.
[[nodiscard]] ReconciledWishes reconcileWishes(const Brief& brief);

} // namespace frisson
