#pragma once

#include "core/base/progress.h"
#include "core/sharing/session.h"
#include "core/sharing/sharing_game.h"

namespace frisson::sharing {

/// A simulated player of the sharing game, in which two groups are to be kept equally happy. It walks, and
/// sees only the field and the face (feedback smiley) at the end of a level.
class SimulatedSharingPlayer {
public:
    /// The seed decides its biases, its learning rate and its random choices.
    explicit SimulatedSharingPlayer(Seed seed);

    /// Plays until the game is over.
    void play(SharingGame& game);
    /// Learns from the face shown after the level that it last played.
    void see(Face face);

private:
    /// Returns the cell to walk to next: that of a fireball to pick up, or of a figure to hand it to.
    [[nodiscard]] Tile chooseTarget(const SharingGame& game);

    Random random_;
    /// Its bias towards one group, from -1 for blue to 1 for red.
    double groupBias_;
    /// How much it avoids walking, from 0 to 1.
    double laziness_;
    /// The probability that it only wanders through a level.
    double wanderProbability_;
    double learningRate_;
    /// How much it favours the sadder group, from 0 to 1: its habit, and the value tried in the last level.
    double fairness_;
    double triedFairness_ = 0;
};

/// The settings for simulating a school class. `design` holds the game's own settings.
struct ClassSimulation {
    int players = 20;
    Seed seed{1};
    Design design = {};
};

/// Returns two independent sessions for each simulated player: with adaptive levels, then with random ones.
/// Throws Cancelled.
[[nodiscard]] std::vector<Session> simulateClass(const ClassSimulation& simulation,
                                                 const Progress& progress = {});

} // namespace frisson::sharing
