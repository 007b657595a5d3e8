#pragma once

#include "core/learn/naive_bayes.h"
#include "core/maps/map_features.h"

namespace frisson::maps {

enum class MapRating { VeryBad, Bad, Poor, Fair, Good, VeryGood };

inline constexpr NameTable<MapRating, 6> mapRatingNames{{{"very-bad", MapRating::VeryBad},
                                                         {"bad", MapRating::Bad},
                                                         {"poor", MapRating::Poor},
                                                         {"fair", MapRating::Fair},
                                                         {"good", MapRating::Good},
                                                         {"very-good", MapRating::VeryGood}}};

[[nodiscard]] constexpr bool isLike(MapRating rating) {
    return rating >= MapRating::Fair;
}

enum class Origin { Optimised, Random };

inline constexpr NameTable<Origin, 2> originNames{
    {{"optimised", Origin::Optimised}, {"random", Origin::Random}}};

enum class PlayResult { NotPlayed, Completed, Died, Left };

inline constexpr NameTable<PlayResult, 4> playResultNames{{{"not-played", PlayResult::NotPlayed},
                                                           {"completed", PlayResult::Completed},
                                                           {"died", PlayResult::Died},
                                                           {"left", PlayResult::Left}}};

/// A map as it was put to a player.
struct Offer {
    Map map;
    Origin origin = Origin::Random;
    PlayResult result = PlayResult::NotPlayed;

    bool operator==(const Offer&) const = default;
};

struct RatedMap {
    Offer offer;
    MapRating rating = MapRating::Fair;

    bool operator==(const RatedMap&) const = default;
};

/// With the paper's weights: 2, 1 and 0.5 from either end of the scale inwards.
[[nodiscard]] std::vector<Labelled> examplesOf(std::span<const RatedMap> history);

/// What one player likes, by naive Bayes. Any thread.
class Taste {
public:
    /// From examples in the order in which they were rated, or from none. Older ones fade, and the faster the
    /// more a later one has gone against the model.
    explicit Taste(std::vector<Labelled> examples);

    [[nodiscard]] double chanceOfLike(const Features& features) const;
    /// For each feature, how much more of it the liked maps have than the disliked, in standard deviations.
    [[nodiscard]] Features leanings() const;

private:
    NaiveBayes bayes_;
};

} // namespace frisson::maps
