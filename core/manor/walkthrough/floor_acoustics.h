#pragma once

#include "core/manor/floor_plan.h"

#include <array>

namespace frisson {

/// The gain of the muffled sound of the room right above or below the listener.
constexpr double throughFloorGain = 0.35;
/// Within this many tiles of a door or of the middle of stairs, the room beyond is heard.
constexpr double bleedRangeTiles = 2.5;

/// A room that is heard, and its gain relative to the listener's own room.
struct HeardRoom {
    RoomIndex room = noRoom;
    double gain = 0;
};

/// What is heard of other storeys. Each pair is the storey above and then the one below.
struct OtherStoreys {
    /// The rooms right above and below, which are muffled.
    std::array<HeardRoom, 2> throughFloor = {};
    /// The rooms beyond the nearest stairs, which are clear. Halfway up, both ends are equally loud.
    std::array<HeardRoom, 2> byStairs = {};

    /// Returns the sum of the squares of the gains.
    [[nodiscard]] double power() const;
};

/// Computes how the sounds of rooms carry between storeys, for the game and for the audio preview of a walk
/// through the level.
class FloorAcoustics {
public:
    explicit FloorAcoustics(const Level& level);

    /// `place` is in tiles, and in `room` or on stairs that lead from it. Does not allocate.
    [[nodiscard]] OtherStoreys heardAt(RoomIndex room, Point place) const noexcept;

private:
    /// Stairs or a ladder, as seen from one of its rooms.
    struct Well {
        /// Its middle, in tiles from its storey's north-west corner.
        Point place;
        /// The room at its other end.
        RoomIndex beyond = noRoom;
        bool leadsUp = false;
    };

    StoreyLayout layout_;
    FloorPlan plan_;
    /// Indexed like Level::rooms.
    std::vector<std::vector<Well>> wells_;
};

} // namespace frisson
