#pragma once

#include "core/maps/content_search.h"

namespace frisson::maps {

/// All stored data of one player of the shooter, as a plain value. Its operations are deterministic.
struct Profile {
    std::string name;
    Seed seed{};
    /// The maps rated so far, oldest first.
    std::vector<RatedMap> history = {};
    /// The map that waits to be played and rated.
    Offer next = {};
    /// The evolving NEAT networks that decide the enemies and pick-ups of each room.
    std::vector<NeatGenome> population = {};
    /// The number of random maps generated so far.
    int surprises = 0;

    bool operator==(const Profile&) const = default;

    /// Returns a new profile with a random first map. `templates` are the prefabricated rooms and corridors
    /// that maps are built from.
    [[nodiscard]] static Profile fresh(std::string name, Seed seed, const TemplateSet& templates);

    /// Returns the room layouts (shapes) to choose from: the last rated map, or else the next map, and seven
    /// of its mutated descendants.
    [[nodiscard]] std::vector<Map> choices(const TemplateSet& templates) const;
    /// Sets `next` to a map of that shape, with content optimised for the player. Throws Cancelled.
    void choose(const Map& shape, const ContentSettings& settings = {}, const Progress& progress = {});
    /// Sets `next` to a random map.
    void surprise(const TemplateSet& templates);
    /// Records a rating of `next`, which stays until another map is chosen.
    void rate(MapRating rating) { history.push_back({next, rating}); }
};

} // namespace frisson::maps
