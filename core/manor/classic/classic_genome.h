#pragma once

#include "core/manor/survey.h"

namespace frisson {

/// The genome of section 4.3.1 of the Sonancia thesis. Room 0 is the start, and rooms cover the whole plot.
struct ClassicGenome {
    FloorPlan plan;
    std::vector<Link> doors;
    /// One for each room.
    std::vector<Contents> contents;
    RoomIndex objective = 0;
    /// The end of the second path that the structure fitness rewards. It never reaches the level.
    RoomIndex decoy = 0;
};

/// Four quadrant rooms without doors.
[[nodiscard]] ClassicGenome quadrantGenome(Size plot, Random& random);

/// Applies each mutation of 4.3.2 with its own probability, then the repair.
void mutateClassic(ClassicGenome& genome, Random& random);

/// The shortest ways to the two objectives, the longer first. Either is empty if it cannot be reached.
[[nodiscard]] std::array<std::vector<RoomIndex>, 2> classicPaths(const ClassicGenome& genome,
                                                                 const RoomGraph& graph);

/// Equations 4.1 and 4.2, scaled as the author's program scales them.
struct ClassicFitness {
    double structure = 0;
    double tension = 0;

    [[nodiscard]] double total() const { return structure + tension; }
};

[[nodiscard]] ClassicFitness classicFitness(const ClassicGenome& genome, const Frame& frame,
                                            const TensionRule& rule);

} // namespace frisson
