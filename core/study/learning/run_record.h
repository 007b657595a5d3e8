#pragma once

#include "core/base/error.h"
#include "core/play/run_summary.h"
#include "core/stats/series.h"

/// The data for learning what makes a manor (a generated level) tense, from runs (recorded playthroughs) and
/// their traces (the players' continuous ratings). See Lopes (2017, 8.2.1 and 8.2.3).
namespace frisson {

/// The length of the windows over which the game's log is averaged.
constexpr Ticks logWindow = std::chrono::seconds(3);

/// One visit to a room, described by the room's contents.
struct RoomStay {
    /// What the room holds that changes tension: a monster, a light and user-defined elements.
    Contents contents;
    /// When the player entered, in game time.
    Ticks from{};
    /// Whether this is the first visit of a life, in which tension starts from 0.
    bool afresh = false;
};

/// The data that the models need from a run.
struct RunRecord {
    /// The elements (user-defined room contents, such as traps) that the contents in `stays` refer to.
    std::vector<Element> elements;
    std::vector<RoomStay> stays;
    Ticks length{};
    /// For each complete logWindow, the means of eleven features: a monster, a light and the number of
    /// elements in the room; the monsters' nearness and aggression; hits, deaths and wounds; rooms entered;
    /// speed and turning.
    std::vector<Features> windows;

    /// Records the game's latest tick, or its initial state.
    void follow(const Game& game);
    /// Returns the tension of each room visit by `rule`, the formula for a room's tension. The rule's
    /// elements must be indexed like `elements`.
    [[nodiscard]] std::vector<double> tensions(const TensionRule& rule) const;

private:
    /// The features of the unfinished window, which become its means once it is complete.
    Features windowMeansSoFar_;
    /// The direction that the player faced at the previous tick.
    double previousHeading_ = 0;
};

/// The sample rate of TracedRun::trace, in hertz.
constexpr int tracedRunRate = 10;

/// A run with the trace that its player rated for it.
struct TracedRun {
    std::string player;
    RunRecord record;
    /// The trace in the rater's own units, moved a second earlier to allow for reaction time.
    Series trace;

    /// Returns the trace's mean between two times, or `missing` if it covers less than half of that span.
    [[nodiscard]] double meanTraceBetween(Ticks from, Ticks to) const;
};

/// Returns each run that has a trace in the study, with its first finished trace or else its newest. Traces
/// and participants that were left out are skipped. A run that cannot be read is named in `warnings`. Throws
/// Error and Cancelled.
[[nodiscard]] std::vector<TracedRun> tracedRunsOf(const std::filesystem::path& study, Warnings& warnings,
                                                  const Progress& progress = {});

} // namespace frisson
