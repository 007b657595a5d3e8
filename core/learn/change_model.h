#pragma once

#include "core/learn/cross_validation.h"
#include "core/learn/neighbours.h"
#include "core/stats/interval.h"

namespace frisson {

/// The features of one time window, and the player's rating of it from 0 to 1.
struct RatedWindow {
    /// Windows with consecutive numbers are adjacent in time.
    int number = 0;
    Features features;
    double rating = 0;
};

/// One player's windows, sorted by number.
using RatedWindows = std::vector<RatedWindow>;

struct ChangeSettings {
    /// Two adjacent windows are a training example if the rating changes by more than this.
    double threshold = 0.15;
    /// The k of k-nearest neighbours.
    int neighbours = 5;
};

/// The numbers of adjacent windows between which the rating rises, and falls, by more than the threshold.
struct ChangeCount {
    int rises = 0;
    int falls = 0;

    [[nodiscard]] int total() const { return rises + falls; }
};

/// Calls `visit` for each pair of adjacent windows whose rating changes by more than the threshold.
void forEachChange(std::span<const RatedWindows> players, const ChangeSettings& settings,
                   const std::function<void(const RatedWindow& before, const RatedWindow& after)>& visit);
[[nodiscard]] ChangeCount countChanges(std::span<const RatedWindows> players,
                                       const ChangeSettings& settings = {});

/// A k-nearest-neighbour model of whether a rating rises or falls from one window to the next. Features are
/// min-max scaled over all windows. Thread-safe.
class ChangeModel {
public:
    /// The data must hold at least one change.
    explicit ChangeModel(std::span<const RatedWindows> players, const ChangeSettings& settings = {});

    /// Returns a value from 0 (a certain fall) to 1 (a certain rise).
    [[nodiscard]] double rise(std::span<const double> before, std::span<const double> after) const;
    /// Returns the range of each feature in the training data.
    [[nodiscard]] const std::vector<Interval>& ranges() const { return ranges_; }

private:
    /// Scales the features of both windows and concatenates them.
    [[nodiscard]] Features scaledPair(std::span<const double> before, std::span<const double> after) const;
    /// Builds the search over all changes in the data, and fills `labels_`.
    [[nodiscard]] NeighbourSearch indexChanges(std::span<const RatedWindows> players);

    ChangeSettings settings_;
    std::vector<Interval> ranges_;
    /// For each change in `search_`: 1 for a rise and 0 for a fall.
    std::vector<double> labels_;
    NeighbourSearch search_;
};

/// Runs leave-one-player-out cross-validation. More than 200 players are split into 200 folds. Throws
/// Cancelled.
[[nodiscard]] RankAccuracy testOnPlayersHeldOut(std::span<const RatedWindows> players,
                                                const ChangeSettings& settings = {},
                                                const Progress& progress = {});

} // namespace frisson
