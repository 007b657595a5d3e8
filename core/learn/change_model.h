#pragma once

#include "core/learn/cross_validation.h"
#include "core/learn/neighbours.h"
#include "core/stats/interval.h"

namespace frisson {

/// What was measured over one window of time, and how the player rated it, from 0 to 1.
struct RatedWindow {
    /// Two windows follow each other if their numbers do.
    int number = 0;
    Features features;
    double rating = 0;
};

/// One player's windows, by rising number.
using RatedWindows = std::vector<RatedWindow>;

struct ChangeSettings {
    /// A pair of windows is learnt from if the rating changes by more than this.
    double threshold = 0.15;
    int neighbours = 5;
};

struct ChangeCount {
    int rises = 0;
    int falls = 0;

    [[nodiscard]] int total() const { return rises + falls; }
};

/// Each pair that is learnt from.
void forEachChange(std::span<const RatedWindows> players, const ChangeSettings& settings,
                   const std::function<void(const RatedWindow& before, const RatedWindow& after)>& visit);
[[nodiscard]] ChangeCount countChanges(std::span<const RatedWindows> players,
                                       const ChangeSettings& settings = {});

/// Says whether a rating rises or falls from one window to the next, by the nearest pairs of windows in which
/// one did. Features are scaled to the least and the most that any window has. Any thread.
class ChangeModel {
public:
    /// There must be one change at least.
    explicit ChangeModel(std::span<const RatedWindows> players, const ChangeSettings& settings = {});

    /// From 0, for a sure fall, to 1, for a sure rise.
    [[nodiscard]] double rise(std::span<const double> before, std::span<const double> after) const;
    /// Of each feature.
    [[nodiscard]] const std::vector<Interval>& ranges() const { return ranges_; }

private:
    [[nodiscard]] Features joined(std::span<const double> before, std::span<const double> after) const;
    [[nodiscard]] NeighbourSearch learn(std::span<const RatedWindows> players);

    ChangeSettings settings_;
    std::vector<Interval> ranges_;
    std::vector<double> labels_;
    NeighbourSearch search_;
};

/// Tests each player's changes on a model of the others. Over 200 players are held out in 200 groups.
/// Throws Cancelled.
[[nodiscard]] RankAccuracy testOnPlayersHeldOut(std::span<const RatedWindows> players,
                                                const ChangeSettings& settings = {},
                                                const Progress& progress = {});

} // namespace frisson
