#pragma once

#include "core/maps/profile.h"
#include "core/stats/group_tests.h"
#include "core/stats/series.h"

/// Evaluates the shooter maps that were optimised for a player, and the classifiers that predict whether a
/// player likes a map, on real or simulated players (Raffe et al.).
namespace frisson::maps {

/// Network is a neural network, and Random is a baseline that guesses.
enum class ClassifierKind { NaiveBayes, Network, NearestNeighbour, DecisionTree, RandomForest, Random };

inline constexpr NameTable<ClassifierKind, 6> classifierKindNames{
    {{"naive_bayes", ClassifierKind::NaiveBayes},
     {"neural_network", ClassifierKind::Network},
     {"nearest_neighbour", ClassifierKind::NearestNeighbour},
     {"decision_tree", ClassifierKind::DecisionTree},
     {"random_forest", ClassifierKind::RandomForest},
     {"random", ClassifierKind::Random}}};

/// The maximum number of maps scored per player, as leave-one-out takes cubic time.
constexpr int maxMapsScored = 40;

/// A classifier's accuracy after each number of maps played: the mean over the players who got that far, or
/// NaN if there is none.
struct ClassifierCurves {
    /// The accuracy over all optimised maps so far, each predicted from the maps before it.
    Series accuracy;
    /// The accuracy over all maps so far, each predicted from the others.
    Series leaveOneOut;
};

/// The number of maps that got each rating, from very bad to very good.
using RatingCounts = std::array<int, mapRatingNames.size()>;

/// The number of bins on each axis of the heat map, so each is 5 % wide.
constexpr int heatBins = 20;

/// The counts for the maps of one origin: those whose enemies and pick-ups were optimised for the player, or
/// those where they were drawn at random.
struct OriginTally {
    RatingCounts ratings = {};
    /// Counts maps by how full they are, with enemies on the x axis and pick-ups on the y axis.
    Grid<int> heat{{heatBins, heatBins}, 0};
};

struct MapEvaluation {
    int players = 0;
    /// The tally of the optimised maps, then that of the random ones.
    std::array<OriginTally, originNames.size()> byOrigin = {};
    /// The test of whether ratings depend on the origin. Empty unless both origins have ratings, and not all
    /// are equal.
    std::optional<ChiSquared> independence = std::nullopt;
    /// The test of whether optimised maps are rated above random ones. Empty in the same cases.
    std::optional<MannWhitney> superiority = std::nullopt;
    /// The ratings of optimised maps, by the trend of difficulty from the start to the exit: increasing,
    /// decreasing, fluctuating, constant, or too short to have one.
    std::array<RatingCounts, trendNames.size()> byTrend = {};
    /// Indexed by ClassifierKind.
    std::array<ClassifierCurves, classifierKindNames.size()> curves = {};
};

[[nodiscard]] int totalOf(const RatingCounts& counts);
/// Returns the number of ratings of "fair" or better.
[[nodiscard]] int likesOf(const RatingCounts& counts);

/// Tallies the players' ratings and scores each classifier. A profile is one player's stored history of rated
/// maps. Throws Cancelled.
[[nodiscard]] MapEvaluation evaluate(std::span<const Profile> profiles, const Progress& progress = {});

/// Returns the evaluation as the JSON that docs/reference/command-line.md describes.
[[nodiscard]] std::string formatEvaluation(const MapEvaluation& evaluation);

} // namespace frisson::maps
