#pragma once

#include "core/base/names.h"
#include "core/base/random.h"
#include "core/racing/spline.h"

/// How a search initialises and mutates spline tracks. No method produces a track that cannot be driven.
namespace frisson::racing {

enum class Shaping {
    /// Frisson's own method: starts from winding tours of the field, and moves or straightens whole sections.
    Circuits,
    /// Starts from a rounded rectangle and moves one control point at a time. Straightforward, RandomWalk and
    /// Radial are from Togelius et al. (2007).
    Straightforward,
    /// Like Straightforward, but starts after hundreds of random moves that leave a track the built-in driver
    /// can lap.
    RandomWalk,
    /// Moves each point only towards or away from the centre.
    Radial
};

inline constexpr NameTable<Shaping, 4> shapingNames{{{"circuits", Shaping::Circuits},
                                                     {"straightforward", Shaping::Straightforward},
                                                     {"random-walk", Shaping::RandomWalk},
                                                     {"radial", Shaping::Radial}}};

[[nodiscard]] SplineTrack startingTrack(Shaping shaping, Random& random);

/// Returns a mutated track, with its pinned (fixed) control points unmoved. Returns the same track if no
/// valid move was found.
[[nodiscard]] SplineTrack mutated(const SplineTrack& track, Shaping shaping, Random& random);

} // namespace frisson::racing
