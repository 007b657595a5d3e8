#pragma once

#include "core/racing/race_folder.h"

namespace frisson::test {

/// What is wrong with a track, or empty. It works from the pieces or the control points, with no logic of the
/// engine's: the road must close, and keep a road's breadth from itself.
[[nodiscard]] std::string faultOfTrack(const racing::Track& track);

/// Whether the evaluator drives a lap of it at 15 m a second or more, and is never set back on the road.
[[nodiscard]] bool canBeDriven(const racing::Track& track);

/// Right, right, a bridge, a loop, right and right: 7 by 2 tiles.
[[nodiscard]] racing::Track stuntTrack();

/// Control points evenly round a circle, so that it is driven to the right.
[[nodiscard]] racing::SplineTrack ringTrack(double radius);

/// As the evaluator drives it.
racing::RecordedRace recordRace(const std::filesystem::path& folder, const racing::RaceSetup& setup);

/// Gives the race in that folder a trace in the study, which jumps between 0 and 1 every six seconds.
void rateRace(const std::filesystem::path& race, const std::filesystem::path& study);

[[nodiscard]] std::filesystem::path solidRally();

} // namespace frisson::test
