#pragma once

#include "core/manor/planner/embedding.h"

namespace frisson {

/// A playable house with its doors, stairs, keys and kinds of room. Its contents (monsters, lights, items and
/// events) are still to be placed.
struct PlannedHouse {
    Level level;
    /// Its path from the start to the objective, as indices into the level's rooms.
    std::vector<RoomIndex> walk;
    /// How much it resembles a real house. Higher is better.
    double fitness = 0;
};

/// Builds a level from a shell (a house's rooms without doors) and an embedding (what each room is, and where
/// it is entered from). `survey` measures the shell, and `brief` holds the parameters of the search. Returns
/// nullopt if its stairs or doors do not fit, or its path is not the only shortest way.
[[nodiscard]] std::optional<PlannedHouse> buildHouse(const Shell& shell, const PlanGeometry& survey,
                                                     const RoomEmbedding& embedding, const Brief& brief,
                                                     Random& random);

} // namespace frisson
