#pragma once

#include "core/racing/arousal/designers.h"
#include "core/racing/arousal/player_clusters.h"

namespace frisson::racing {

/// The accuracy of the best track, over the runs.
struct MeanAccuracy {
    double mean = 0;
    /// Half of Student's 95 % interval.
    double margin = 0;
};

/// The layout of the paper's Table I.
struct DesignerComparison {
    struct Row {
        Designer designer = Designer::Random;
        ArousalTarget target = ArousalTarget::Maximise;
        /// For all players, and then for each cluster.
        std::vector<MeanAccuracy> cells = {};
    };

    std::vector<Cluster> clusters;
    std::vector<Row> rows;
};

/// Each cell gets `runs` runs, two at least, with the seeds from `brief.seed` up. A cluster with too few
/// changes is left out, and named in `warnings`. Throws Error and Cancelled.
[[nodiscard]] DesignerComparison compareDesigners(const Corpus& corpus, const TileBrief& brief, int runs,
                                                  Warnings& warnings, const Progress& progress = {});

/// The spread of one telemetry column.
struct ColumnSpread {
    Interval range;
    double median = 0;
};

struct ColumnComparison {
    std::string_view name;
    ColumnSpread corpus;
    ColumnSpread game;
    /// The share of the game's windows that lie outside the corpus's range.
    double outside = 0;
};

/// The corpus beside the evaluator's races on 200 random tile tracks. It must hold a window.
[[nodiscard]] std::vector<ColumnComparison> compareRanges(const Corpus& corpus, Seed seed);

} // namespace frisson::racing
