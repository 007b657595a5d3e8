#pragma once

#include "core/racing/arousal/designers.h"
#include "core/racing/arousal/player_clusters.h"

namespace frisson::racing {

/// The accuracy of the best track, averaged over repeated searches. Accuracy is the share of the race in
/// which predicted arousal moves in the target direction.
struct MeanAccuracy {
    double mean = 0;
    /// The half-width of the 95 % Student's t interval.
    double margin = 0;
};

/// The accuracy of each designer (track search algorithm) for each target arousal curve, laid out like Table
/// I of Barthet et al. (2024).
struct DesignerComparison {
    struct Row {
        Designer designer = Designer::Random;
        ArousalTarget target = ArousalTarget::Maximise;
        /// The first cell is for all players, and then there is one for each cluster of similar players.
        std::vector<MeanAccuracy> cells = {};
    };

    std::vector<Cluster> clusters;
    std::vector<Row> rows;
};

/// Runs each designer `runs` times per cell, at least twice, with seeds from `brief.seed` up. A cluster with
/// too few arousal changes is left out and named in `warnings`. Throws Error and Cancelled.
/// The corpus is race telemetry with arousal ratings, and the brief holds the search settings.
[[nodiscard]] DesignerComparison compareDesigners(const Corpus& corpus, const TileSearchSettings& brief,
                                                  int runs, Warnings& warnings,
                                                  const Progress& progress = {});

/// The spread of one telemetry column (a measure of the race, such as speed).
struct ColumnSpread {
    Interval range;
    double median = 0;
};

struct ColumnComparison {
    std::string_view name;
    /// The column's spread in the corpus, and in the scripted driver's races in this game.
    ColumnSpread corpus;
    ColumnSpread game;
    /// The share of the game's 3 s telemetry windows that lie outside the corpus's range.
    double outside = 0;
};

/// Compares each column of the corpus with a scripted driver's races on 200 random tile tracks. The corpus
/// must hold at least one window.
[[nodiscard]] std::vector<ColumnComparison> compareRanges(const Corpus& corpus, Seed seed);

} // namespace frisson::racing
