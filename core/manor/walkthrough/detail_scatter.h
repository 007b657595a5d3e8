#pragma once

#include "core/manor/floor_plan.h"
#include "core/manor/walkthrough/level_sounds.h"

namespace frisson {

/// A detail (a short incidental sound) that is due.
struct ScatteredDetail {
    RoomIndex room = noRoom;
    /// The index in RoomLayers::details.
    int index = 0;
    /// In tiles of the level's grid.
    Point place;
};

/// Scatters the details of the listener's room in time and place, from the level's seed. The same sound never
/// comes twice running, also from one room to the next, so a room's only detail waits for another to be
/// heard.
class DetailScatter {
public:
    DetailScatter(const Level& level, const LevelSounds& sounds);

    /// Starts again from the seed.
    void restart() noexcept;
    /// Lets time pass with the listener at `place` in `room`. Does not allocate.
    [[nodiscard]] std::optional<ScatteredDetail> advance(RoomIndex room, Point place,
                                                         Seconds elapsed) noexcept;

private:
    struct Choice {
        int index = 0;
        /// Equal for equal sounds, in any room.
        int identity = 0;
    };
    struct RoomDetails {
        /// Those that could be loaded.
        std::vector<Choice> choices;
        double perSecond = 0;
    };

    /// Returns a place in the room that is near enough to be heard.
    [[nodiscard]] Point placeNear(RoomIndex room, Point listener) noexcept;

    FloorPlan plan_;
    std::vector<RoomDetails> rooms_;
    Seed seed_;
    Random random_;
    /// The wait for the next detail, in mean intervals of whichever room the listener is in.
    double wait_ = 0;
    /// The identities of the latest two sounds, or -1.
    int latest_ = -1;
    int beforeLatest_ = -1;
};

} // namespace frisson
