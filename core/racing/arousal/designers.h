#pragma once

#include "core/racing/arousal/forecast.h"
#include "core/racing/tiles.h"

namespace frisson::racing {

enum class Designer { Random, Genetic, GoExplore };

inline constexpr NameTable<Designer, 3> designerNames{
    {{"random", Designer::Random}, {"genetic", Designer::Genetic}, {"go-explore", Designer::GoExplore}}};

struct TileBrief {
    Frame curve = curveOf(ArousalTarget::Fluctuate);
    Designer designer = Designer::Genetic;
    /// How many the designer places.
    int pieces = 10;
    /// How many tracks are raced: 50 generations of 50. One that cannot be closed is not raced, and is free.
    int evaluations = 2500;
    Seed seed{1};

    bool operator==(const TileBrief&) const = default;
};

constexpr int fewestSearchedPieces = 4;
constexpr int mostSearchedPieces = 20;
constexpr int fewestEvaluations = 200;
constexpr int mostEvaluations = 100'000;

struct TileOffer {
    TileTrack track;
    Forecast forecast;
    Fit fit;
};

using TileOffers = std::vector<TileOffer>;

struct TileDesign {
    /// One to eight that are unlike each other. The most accurate comes first.
    TileOffers offers;
    /// Under the brief's only where the designer ran out of tracks to try.
    int evaluations = 0;
};

/// The search follows the reward, and what it offers is chosen by accuracy, as in the paper. `show` gets the
/// best so far. Throws Cancelled.
[[nodiscard]] TileDesign designTileTracks(const TileBrief& brief, const ChangeModel& model,
                                          const Progress& progress = {},
                                          const std::function<void(const TileOffers&)>& show = {});

} // namespace frisson::racing
