#pragma once

#include "core/base/progress.h"
#include "core/manor/brief.h"
#include "core/manor/classic/classic_genome.h"
#include "core/search/genetic.h"

namespace frisson {

/// The thesis's 14 x 14 tiles, or more for a frame that could not fit on them.
[[nodiscard]] Size classicPlotFor(int pathRooms);

/// One run as in chapter 5 of the thesis, to step through and watch: 100 individuals for 100 generations.
[[nodiscard]] GeneticSearch<ClassicGenome> classicRun(const Brief& brief, int run);

/// The fittest level of each of `brief.count` independent runs, the fittest first. A path may be shorter than
/// the frame. After the search, doors are added and removed to make the level playable; its path stays.
[[nodiscard]] std::vector<Level> generateClassic(const Brief& brief, const Progress& progress,
                                                 const Preview& preview);

} // namespace frisson
