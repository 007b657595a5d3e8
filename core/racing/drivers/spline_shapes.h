#pragma once

#include "core/base/names.h"
#include "core/base/random.h"
#include "core/racing/spline.h"

/// How a search starts spline tracks and changes them. None of these gives a track with a flaw.
namespace frisson::racing {

enum class Shaping {
    /// Our own: starts from winding tours of the field, and moves or straightens whole stretches.
    Circuits,
    /// The paper's three. From a rounded rectangle, one point at a time.
    Straightforward,
    /// The same, after hundreds of such moves that the general driver can still get round.
    RandomWalk,
    /// Each point keeps its angle about the middle.
    Radial
};

inline constexpr NameTable<Shaping, 4> shapingNames{{{"circuits", Shaping::Circuits},
                                                     {"straightforward", Shaping::Straightforward},
                                                     {"random-walk", Shaping::RandomWalk},
                                                     {"radial", Shaping::Radial}}};

[[nodiscard]] SplineTrack startingTrack(Shaping shaping, Random& random);

/// Pinned points stay. It is the same track if no move was found that leaves it sound.
[[nodiscard]] SplineTrack mutated(const SplineTrack& track, Shaping shaping, Random& random);

} // namespace frisson::racing
