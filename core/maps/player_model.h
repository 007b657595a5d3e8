#pragma once

#include "core/learn/naive_bayes.h"
#include "core/maps/map_features.h"

namespace frisson::maps {

/// A player's rating of a shooter map, from worst to best.
enum class MapRating { VeryBad, Bad, Poor, Fair, Good, VeryGood };

inline constexpr NameTable<MapRating, 6> mapRatingNames{{{"very-bad", MapRating::VeryBad},
                                                         {"bad", MapRating::Bad},
                                                         {"poor", MapRating::Poor},
                                                         {"fair", MapRating::Fair},
                                                         {"good", MapRating::Good},
                                                         {"very-good", MapRating::VeryGood}}};

/// Returns whether the rating means that the player liked the map.
[[nodiscard]] constexpr bool isLike(MapRating rating) {
    return rating >= MapRating::Fair;
}

/// Whether a map's enemies and pick-ups were optimised for the player or drawn at random.
enum class Origin { Optimised, Random };

inline constexpr NameTable<Origin, 2> originNames{
    {{"optimised", Origin::Optimised}, {"random", Origin::Random}}};

/// How playing a map ended. Left means that the player quit before the end.
enum class PlayResult { NotPlayed, Completed, Died, Left };

inline constexpr NameTable<PlayResult, 4> playResultNames{{{"not-played", PlayResult::NotPlayed},
                                                           {"completed", PlayResult::Completed},
                                                           {"died", PlayResult::Died},
                                                           {"left", PlayResult::Left}}};

/// A shooter map as it was offered to a player, and how playing it ended.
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

/// Returns a training example for each rated map. The weights are 2, 1 and 0.5 from either end of the scale
/// inwards (Raffe et al.).
[[nodiscard]] std::vector<LabelledExample> examplesOf(std::span<const RatedMap> history);

/// A naive Bayes model of which maps one player likes. It may be used from any thread.
class PlayerModel {
public:
    /// Trains on examples in the order in which they were rated. There may be none. Older examples lose
    /// weight, and lose it faster the more a later rating contradicts the model.
    explicit PlayerModel(std::vector<LabelledExample> examples);

    [[nodiscard]] double likeProbability(const Features& features) const;
    /// Returns, for each feature, the liked maps' mean minus the disliked maps' mean, in standard deviations.
    [[nodiscard]] Features featureEffectSizes() const;

private:
    NaiveBayes bayes_;
};

} // namespace frisson::maps
