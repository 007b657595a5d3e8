#pragma once

#include "core/base/progress.h"
#include "core/manor/brief.h"
#include "core/manor/classic/classic_genome.h"
#include "core/search/genetic.h"

namespace frisson {

/// Returns a plot (building site) of 14 x 14 tiles (Lopes, 2017), or a larger one if a path of `pathRooms`
/// rooms from the start to the objective would not fit.
[[nodiscard]] Size classicPlotFor(int pathRooms);

/// Returns one run of the classic engine, a genetic algorithm that evolves levels tile by tile, to be stepped
/// by the caller: 100 individuals for 100 generations (Lopes, 2017, chapter 5). The brief holds the search
/// parameters, and `run` is the run's index.
[[nodiscard]] GeneticSearch<ClassicGenome> classicRun(const Brief& brief, int run);

/// Returns the fittest level of each of `brief.count` independent runs, fittest first. The brief's tension
/// curve has a value for each room of the path, but a level's path may have fewer rooms. After the search,
/// doors are added and removed to make each level playable, without changing its path. `preview` is given the
/// best levels so far.
[[nodiscard]] std::vector<Level> generateClassic(const Brief& brief, const Progress& progress,
                                                 const Preview& preview);

} // namespace frisson
