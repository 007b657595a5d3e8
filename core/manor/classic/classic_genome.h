#pragma once

#include "core/manor/analysis/survey.h"

namespace frisson {

/// The genome of the classic engine, a genetic algorithm that evolves levels tile by tile (Lopes, 2017,
/// 4.3.1). Room 0 is the start, and rooms cover the whole plot (building site).
struct ClassicGenome {
    /// Which room each tile belongs to.
    FloorPlan plan;
    /// The pairs of rooms that a door joins.
    std::vector<Link> doors;
    /// What each room holds, such as a monster or a light. Indexed by room.
    std::vector<Contents> contents;
    /// The room that the player must reach.
    RoomIndex objective = 0;
    /// A second objective, whose path the structure fitness rewards. It is not copied into the level.
    RoomIndex decoy = 0;
};

/// Returns a genome of four quadrant rooms without doors.
[[nodiscard]] ClassicGenome quadrantGenome(Size plot, Random& random);

/// Applies each mutation with its own probability, then repairs the genome (Lopes, 2017, 4.3.2).
void mutateClassic(ClassicGenome& genome, Random& random);

/// Returns the shortest paths to the two objectives, the longer first. An unreachable objective has an empty
/// path.
[[nodiscard]] std::array<std::vector<RoomIndex>, 2> classicPaths(const ClassicGenome& genome,
                                                                 const RoomGraph& graph);

/// Structure and tension fitness (Lopes, 2017, equations 4.1 and 4.2), scaled as in the author's program.
struct ClassicFitness {
    /// Rises with the number of rooms on the two paths, and falls for each room without a door.
    double structure = 0;
    /// How closely the path follows the frame (target tension curve).
    double tension = 0;

    [[nodiscard]] double total() const { return structure + tension; }
};

[[nodiscard]] ClassicFitness classicFitness(const ClassicGenome& genome, const Frame& frame,
                                            const TensionRule& rule);

} // namespace frisson
