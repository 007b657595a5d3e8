#pragma once

#include "core/base/error.h"
#include "core/play/run_story.h"
#include "core/stats/series.h"

/// Learning what makes a manor tense from runs and their traces (thesis, 8.2.1 and 8.2.3).
namespace frisson {

constexpr Ticks logWindow = std::chrono::seconds(3);

/// A stay in one room, by what that holds.
struct Stay {
    Contents contents;
    Ticks from{};
    /// The first of a life, in which tension starts from 0.
    bool afresh = false;
};

/// What the models need of a run.
struct RunRecord {
    /// Those that the stays' contents refer to.
    std::vector<Element> elements;
    std::vector<Stay> stays;
    Ticks length{};
    /// For each whole window, the means that docs/learning-from-traces.md lists.
    std::vector<Features> windows;

    /// Adds the game's last tick, or its start.
    void follow(const Game& game);
    /// By a rule whose elements are those, one for each stay.
    [[nodiscard]] std::vector<double> tensions(const TensionRule& rule) const;

private:
    Features sums_;
    double heading_ = 0;
};

/// Samples a second, of a felt run's trace.
constexpr int feltRate = 10;

struct FeltRun {
    std::string player;
    RunRecord record;
    /// In the rater's own units, and moved a second earlier, as people react late.
    Series trace;

    /// Its mean between two moments, or missing if it covers less than half of that.
    [[nodiscard]] double feltBetween(Ticks from, Ticks to) const;
};

/// Each run that has a trace in the study, with its first finished one or else its newest. Traces and
/// participants that were left out stay out. A run that cannot be read is named in `warnings`. Throws Error
/// and Cancelled.
[[nodiscard]] std::vector<FeltRun> feltRunsOf(const std::filesystem::path& study, Warnings& warnings,
                                              const Progress& progress = {});

} // namespace frisson
