#pragma once

#include "core/maps/profile.h"

/// Made-up players, to test the loop with. docs/maps.md describes them.
namespace frisson::maps {

/// It knows nothing of the 18 features: it counts what stands in the rooms on the way.
struct HiddenTaste {
    /// The threat in a room that it likes best, from 0 to 1.
    double challenge = 0.5;
    /// The same for pick-ups.
    double plenty = 0.5;
    Content favourite = Content::Crawler;
    Content hated = Content::Drone;
    /// From -1 to 1: whether it wants the threat to fall or to rise towards the exit.
    double climax = 0;
    int rooms = 6;

    [[nodiscard]] static HiddenTaste drawn(Random& random);
    /// With everything but its size the other way round.
    [[nodiscard]] HiddenTaste flipped() const;
    /// Before noise.
    [[nodiscard]] double enjoyment(const Map& map) const;
};

enum class Temperament {
    Steady,
    /// Its taste turns round half way.
    Flipping,
    /// It rates at random.
    Indifferent
};

inline constexpr NameTable<Temperament, 3> temperamentNames{{{"steady", Temperament::Steady},
                                                             {"flipping", Temperament::Flipping},
                                                             {"random", Temperament::Indifferent}}};

struct Simulation {
    int players = 20;
    int maps = 30;
    Temperament temperament = Temperament::Steady;
    ContentSettings content = {};
    Seed seed{1};
};

/// Each plays a random map first and as every third. Throws Cancelled.
[[nodiscard]] std::vector<Profile> simulatePlayers(const Simulation& simulation, const TemplateSet& templates,
                                                   const Progress& progress = {});

/// The share of the maps of that origin that were liked, from each player's `first` (counted from 0) up to
/// their `end`. Empty if there are none.
[[nodiscard]] std::optional<double> likedShare(std::span<const Profile> players, Origin origin,
                                               std::size_t first, std::size_t end);

} // namespace frisson::maps
