#pragma once

#include "core/manor/walkthrough/layer_director.h"
#include "core/play/game.h"

namespace frisson {

/// Plays the rooms' details, sources, stingers and reverb in a game. Each stinger plays once in a run, also
/// if the player dies and comes back. Use it only on the game's thread.
class GameLayers {
public:
    GameLayers(const Level& level, const LevelSounds& sounds);

    /// Returns the loops that LayerMix::Source::voice refers to.
    [[nodiscard]] std::vector<SharedSound> sourceLoops() const { return director_.sourceLoops(); }
    /// Returns whether the room has a stinger of its own for the event of that element.
    [[nodiscard]] bool hasStingerFor(RoomIndex room, int element) const;
    /// Updates and returns the mix. Call it after each step.
    [[nodiscard]] const LayerMix& follow(const Game& game);

private:
    struct WaitingStinger {
        StingerEvent event;
        /// The index in RoomLayers::stingers.
        int index = 0;
        bool hasPlayed = false;
    };

    /// Starts the stingers that still wait for the event, and returns whether there were any.
    bool fire(const StingerEvent& event);

    LayerDirector director_;
    DetailScatter scatter_;
    /// Indexed like Level::rooms.
    std::vector<std::vector<WaitingStinger>> stingers_;
    std::vector<float> doorOpenness_;
    /// The game's time at the latest call of follow().
    Ticks followedAt_{};
};

} // namespace frisson
