#pragma once

#include "core/manor/building/furnishing.h"
#include "core/manor/level.h"

namespace frisson {

// A rule says how a room's contents (monster, light, items and events) change the tension. An event is
// something that happens in the game, such as a whisper or a chase. The frame is the target tension curve,
// with a value for each step (room entered).

/// Returns the contents that a search may give a room under a rule with events: at most two scares, counting
/// a monster or a chase as one, or else a safe room alone. Each comes with and without a light.
[[nodiscard]] std::vector<Contents> tastefulContentsOf(const TensionRule& rule);

/// Chooses the contents of each step, like furnishWalk(), for a rule with events. It follows the frame by
/// beam search, within these limits:
/// - A monster stands only at a peak of the frame that is at least 1, and in at most a third of the steps.
/// - Neither a monster nor an event comes twice running.
/// - A chase is only where the designer has marked one, and a safe room there or where the frame falls faster
///   than the rule.
///
/// Among curves that are about as close, it prefers weak events early and events that it has not used
/// yet, which adds at most 0.015 to the mean error. With `errorSlack` it also favours a monster at each peak,
/// and adds at most 0.03, or as much as keeps the error within 0.055.
[[nodiscard]] Furnishing placeEvents(const Frame& frame, const TensionRule& rule,
                                     const WalkConstraints& constraints, Seed seed, double errorSlack);

/// Gives some of these side rooms (rooms off the path to the objective) a light, a scare or, where it is
/// tense already, a monster. None becomes tenser than the peak of the path.
void scatterEvents(Level& level, std::span<const RoomIndex> rooms, Random& random);

} // namespace frisson
