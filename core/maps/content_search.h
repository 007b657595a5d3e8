#pragma once

#include "core/maps/player_model.h"
#include "core/search/neat.h"

namespace frisson::maps {

/// The numbers of inputs and outputs of the content network. It maps a room's depth in the map's tree of
/// rooms, and its number among the rooms at that depth, to its amounts of the six kinds of content (enemies
/// and pick-ups) in the shooter game.
constexpr NetworkShape contentNetwork{2, contentKinds};

/// Returns the map with each room's amounts set by the genome's network.
[[nodiscard]] Map filledBy(const NeatGenome& genome, Map map);

struct ContentSettings {
    /// The maximum number of candidates to evaluate.
    int candidates = 10'000;
    /// The weight of novelty (distance from the latest maps) against the chance that the player likes the
    /// map. 0 is the search of Raffe et al.
    double novelty = 0.25;
    /// Whether to stop at the first candidate that is likely enough to be liked and novel enough.
    bool stopsWhenSatisfied = true;
};

/// Returns the distance from a map's `features` to the nearest earlier map's: the mean difference in each
/// kind's amount per room.
[[nodiscard]] double noveltyOf(const Features& features, std::span<const LabelledExample> earlier);

/// Returns the map with content evolved by NEAT for the player who has rated the maps in `history`.
/// `population` may be empty, and receives the final population. Throws Cancelled.
[[nodiscard]] Map optimised(const Map& map, std::span<const RatedMap> history,
                            std::vector<NeatGenome>& population, Seed seed,
                            const ContentSettings& settings = {}, const Progress& progress = {});

} // namespace frisson::maps
