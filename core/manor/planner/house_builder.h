#pragma once

#include "core/manor/planner/embedding.h"

namespace frisson {

/// A playable house with its doors, stairs, keys and kinds of room. Its contents are still to be placed.
struct PlannedHouse {
    Level level;
    /// Its path, as indices into the level's rooms.
    std::vector<RoomIndex> walk;
    /// How much it reads as a house. Higher is better.
    double fitness = 0;
};

/// Builds the level of an embedding. Returns nullopt if its stairs or doors do not fit, or its path is not
/// the only shortest way.
[[nodiscard]] std::optional<PlannedHouse> buildHouse(const Shell& shell, const PlanGeometry& survey,
                                                     const RoomEmbedding& embedding, const Brief& brief,
                                                     Random& random);

} // namespace frisson
