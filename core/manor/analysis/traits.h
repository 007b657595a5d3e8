#pragma once

#include "core/manor/analysis/survey.h"

#include <span>
#include <vector>

namespace frisson {

/// Measures of the overall layout of a manor (a generated level).
struct Traits {
    /// Number of rooms off the critical path (the shortest route from the start to the objective).
    int sideRooms = 0;
    /// Fraction of rooms that are off the critical path.
    double branching = 0;
    /// 1 for a square building, and lower with more outer wall for the same area.
    double compactness = 0;
    /// The area of the largest room divided by the median area.
    double contrast = 0;
    /// East-west mirror symmetry, from 0 to 1.
    double symmetry = 0;
    /// Number of open areas that the building encloses.
    int courtyards = 0;
    /// Number of independent cycles in the graph of rooms and doors.
    int loops = 0;
    int deadEnds = 0;
    int corridors = 0;
    int lShapedRooms = 0;
    /// Number of very small rooms.
    int closets = 0;
};

/// Measures a layout from its rooms' shapes (`survey`), its doors (`graph`) and its critical path.
[[nodiscard]] Traits measureTraits(const PlanGeometry& survey, const RoomGraph& graph,
                                   std::span<const RoomIndex> path);

/// Returns the level's traits, which are all 0 if it has no rooms. The shape of a house with several
/// storeys is the one seen from above.
[[nodiscard]] Traits traitsOf(const Level& level);

/// The members of Traits by which a designer can sort generated levels.
enum class Trait { SideRooms, Compactness, Contrast, Symmetry, Loops, DeadEnds, Corridors, Courtyards };

inline constexpr NameTable<Trait, 8> traitNames{{{"side-rooms", Trait::SideRooms},
                                                 {"compactness", Trait::Compactness},
                                                 {"contrast", Trait::Contrast},
                                                 {"symmetry", Trait::Symmetry},
                                                 {"loops", Trait::Loops},
                                                 {"dead-ends", Trait::DeadEnds},
                                                 {"corridors", Trait::Corridors},
                                                 {"courtyards", Trait::Courtyards}}};

[[nodiscard]] double traitValue(const Traits& traits, Trait trait);

/// A feature that sets a manor apart from the others shown with it.
enum class Distinction {
    Courtyard,
    Symmetrical,
    /// Asymmetrical.
    Rambling,
    Compact,
    /// Far from compact, and without a courtyard.
    Wings,
    /// One room is far larger than the median.
    GreatHall,
    /// Its rooms are of similar size.
    EvenRooms,
    ManySideRooms,
    /// Few rooms are off the critical path.
    Direct,
    /// Its rooms and doors form several cycles.
    Loops,
    DeadEnds,
    Corridors,
    /// Several rooms are L-shaped.
    OddCorners,
    Closets,
    /// A large share of its rooms have a monster.
    Monsters,
    /// Most of its rooms have a light.
    WellLit,
    /// Few of its rooms have a light.
    Dark,
};

/// Returns up to two distinctions for each level, strongest first. Where possible, no two levels have the
/// same first one.
[[nodiscard]] std::vector<std::vector<Distinction>> distinguish(std::span<const Level> levels);

} // namespace frisson
