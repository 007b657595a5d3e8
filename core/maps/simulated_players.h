#pragma once

#include "core/maps/profile.h"

/// Simulated players for testing the loop of optimising and rating shooter maps. docs/guides/maps.md
/// describes them.
namespace frisson::maps {

/// A simulated player's true preferences. They depend on the content of the path from start to exit,
/// not on the 18 features that the player model sees.
struct HiddenPreferences {
    /// The preferred threat in a room, from 0 to 1.
    double challenge = 0.5;
    /// The preferred supply of pick-ups in a room, from 0 to 1.
    double plenty = 0.5;
    /// The kinds of enemy that the player likes most and least.
    Content favourite = Content::Crawler;
    Content hated = Content::Drone;
    /// Whether the threat should fall (-1) or rise (1) towards the exit.
    double climax = 0;
    /// The preferred number of rooms.
    int rooms = 6;

    /// Returns random preferences.
    [[nodiscard]] static HiddenPreferences drawn(Random& random);
    /// Returns the opposite preferences, with the same preferred number of rooms.
    [[nodiscard]] HiddenPreferences flipped() const;
    /// Returns how much the player enjoys a map, before noise is added.
    [[nodiscard]] double enjoyment(const Map& map) const;
};

/// How a simulated player rates maps.
enum class Temperament {
    /// The player's preferences never change.
    Steady,
    /// The player's preferences flip half way through.
    Flipping,
    /// The player rates at random.
    Indifferent
};

inline constexpr NameTable<Temperament, 3> temperamentNames{{{"steady", Temperament::Steady},
                                                             {"flipping", Temperament::Flipping},
                                                             {"random", Temperament::Indifferent}}};

struct Simulation {
    int players = 20;
    /// The number of maps that each player rates.
    int maps = 30;
    Temperament temperament = Temperament::Steady;
    /// The settings of the search that optimises each map's enemies and pick-ups.
    ContentSettings content = {};
    Seed seed{1};
};

/// Returns the profiles of simulated players. Every third map, from the first, is random. Throws Cancelled. A
/// profile holds a player's rated maps. `templates` are the room and corridor shapes to build maps from.
[[nodiscard]] std::vector<Profile> simulatePlayers(const Simulation& simulation, const TemplateSet& templates,
                                                   const Progress& progress = {});

/// Returns the fraction of maps of that origin (optimised or random) that were liked, over the indices
/// [first, end) of each player's history. Empty if there are no such maps.
[[nodiscard]] std::optional<double> likedShare(std::span<const Profile> players, Origin origin,
                                               std::size_t first, std::size_t end);

} // namespace frisson::maps
