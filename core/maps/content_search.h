#pragma once

#include "core/maps/taste.h"
#include "core/search/neat.h"

namespace frisson::maps {

/// From a room's depth and sibling, to the six amounts.
constexpr NetworkShape contentNetwork{2, contentKinds};

/// With the amounts that the network gives each room.
[[nodiscard]] Map filledBy(const NeatGenome& genome, Map map);

struct ContentSettings {
    int candidates = 10'000;
    /// How much being unlike the last maps counts, beside being liked. At 0 it is the paper's search.
    double novelty = 0.25;
    /// At a candidate that is likely enough to be liked, and new enough.
    bool stopsWhenSatisfied = true;
};

/// From the nearest of those features: the mean difference in the amount of each kind, a room.
[[nodiscard]] double noveltyOf(const Features& features, std::span<const Labelled> earlier);

/// Fills the map for that player, by NEAT. The population may be empty, and is left as the search ends.
/// Throws Cancelled.
[[nodiscard]] Map optimised(const Map& map, std::span<const RatedMap> history,
                            std::vector<NeatGenome>& population, Seed seed,
                            const ContentSettings& settings = {}, const Progress& progress = {});

} // namespace frisson::maps
