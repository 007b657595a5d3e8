#pragma once

#include "core/racing/arousal/forecast.h"
#include "core/racing/tiles.h"

namespace frisson::racing {

/// The search algorithm that builds a race track from tiles.
enum class Designer { Random, Genetic, GoExplore };

inline constexpr NameTable<Designer, 3> designerNames{
    {{"random", Designer::Random}, {"genetic", Designer::Genetic}, {"go-explore", Designer::GoExplore}}};

/// The settings of a search for tile tracks.
struct TileSearchSettings {
    /// The target arousal, at points spread evenly over one lap.
    Frame curve = curveOf(ArousalTarget::Fluctuate);
    Designer designer = Designer::Genetic;
    /// The number of track pieces (straights, curves, loops and bridges) that the designer places.
    int pieces = 10;
    /// The number of tracks raced, by default 50 generations of 50. A track that cannot be closed does not
    /// count.
    int evaluations = 2500;
    Seed seed{1};

    bool operator==(const TileSearchSettings&) const = default;
};

constexpr int minSearchedPieces = 4;
constexpr int maxSearchedPieces = 20;
constexpr int minEvaluations = 200;
constexpr int maxEvaluations = 100'000;

/// A candidate track, with its predicted changes in arousal and how well they fit the target curve.
struct TileOffer {
    TileTrack track;
    Forecast forecast;
    Fit fit;
};

using TileOffers = std::vector<TileOffer>;

/// The result of a search.
struct TileDesign {
    /// One to eight dissimilar tracks, the most accurate first.
    TileOffers offers;
    /// The number of tracks raced. It is below the number asked for only if the designer ran out of tracks to
    /// try.
    int evaluations = 0;
};

/// Searches for tracks that fit `brief.curve`. `model` predicts rises and falls of arousal. The search
/// minimises the area between predicted and target rises, and the results are chosen by accuracy: the share
/// of changes in the target direction (Barthet et al., 2024). `show` receives the best so far. Throws
/// Cancelled.
[[nodiscard]] TileDesign designTileTracks(const TileSearchSettings& brief, const ChangeModel& model,
                                          const Progress& progress = {},
                                          const std::function<void(const TileOffers&)>& show = {});

} // namespace frisson::racing
