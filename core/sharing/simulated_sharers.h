#pragma once

#include "core/base/progress.h"
#include "core/sharing/session.h"
#include "core/sharing/sharing_game.h"

namespace frisson::sharing {

/// A simulated player. It walks, and sees only the field and the face at the end of a level.
class Sharer {
public:
    /// The seed decides its biases, its rate of learning and its whims.
    explicit Sharer(Seed seed);

    /// Until it is over.
    void play(SharingGame& game);
    /// After the level that it last played.
    void see(Face face);

private:
    [[nodiscard]] Tile choose(const SharingGame& game);

    Random random_;
    /// From -1, for blue, to 1, for red.
    double favour_;
    /// How much a walk puts it off, from 0 to 1.
    double laziness_;
    /// The chance that it only wanders through a level.
    double shyness_;
    double learningRate_;
    /// How much it minds who is sadder, from 0 to 1: as a habit, and as tried in the last level.
    double care_;
    double triedCare_ = 0;
};

struct ClassSimulation {
    int players = 20;
    Seed seed{1};
    Design design = {};
};

/// Each player twice, afresh in each condition: the adaptive session, then the random one. Throws Cancelled.
[[nodiscard]] std::vector<Session> simulateClass(const ClassSimulation& simulation,
                                                 const Progress& progress = {});

} // namespace frisson::sharing
