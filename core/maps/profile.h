#pragma once

#include "core/maps/content_search.h"

namespace frisson::maps {

/// All that is kept of one player, as a plain value. Each step gives the same result for the same profile.
struct Profile {
    std::string name;
    Seed seed{};
    std::vector<RatedMap> history = {};
    /// The map that waits to be played and rated.
    Offer next = {};
    std::vector<NeatGenome> population = {};
    /// Counts the random maps that have been drawn.
    int surprises = 0;

    bool operator==(const Profile&) const = default;

    /// With a random first map.
    [[nodiscard]] static Profile fresh(std::string name, Seed seed, const TemplateSet& templates);

    /// The shape of the last map that was rated, or else of the next, and seven of its children.
    [[nodiscard]] std::vector<Map> choices(const TemplateSet& templates) const;
    /// Makes a map of that shape the next, filled to their taste. Throws Cancelled.
    void choose(const Map& shape, const ContentSettings& settings = {}, const Progress& progress = {});
    /// Makes a random map the next.
    void surprise(const TemplateSet& templates);
    /// Of the next map, which stays until another is chosen.
    void rate(MapRating rating) { history.push_back({next, rating}); }
};

} // namespace frisson::maps
