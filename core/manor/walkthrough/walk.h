#pragma once

#include "core/manor/walkthrough/route.h"
#include "core/sound/audio.h"

namespace frisson {

/// The walker's state at one time of a Walk.
struct WalkMoment {
    /// In tiles of the level's grid.
    Point place;
    /// Progress along the critical path (the shortest route from the start to the objective): 0 in the middle
    /// of the first room, 0.5 at its exit, and so on.
    double step = 0;
    RoomIndex room = noRoom;
    /// The room behind the nearby door, or noRoom if no door is near. For stairs, see FloorAcoustics.
    RoomIndex beyond = noRoom;
    /// Crossfade position towards `beyond`: 0 away from the door, and 0.5 in the doorway.
    double blend = 0;
    /// Where the walker faces, in radians clockwise from the east. It turns smoothly along the route.
    double heading = 0;
};

/// A timed walk along the critical path, slow enough to hear each room's sound.
class Walk {
public:
    /// Throws Error if the objective is unreachable.
    explicit Walk(const Level& level);

    [[nodiscard]] Seconds duration() const { return legStartTimes_.back(); }
    /// Returns the walker's state at that time. Does not allocate.
    [[nodiscard]] WalkMoment at(Seconds time) const noexcept;
    /// Returns the line that is walked in each room of the path.
    [[nodiscard]] const std::vector<RouteLeg>& legs() const { return legs_; }
    /// Returns when the walker has covered that share of a leg, from 0 to 1.
    [[nodiscard]] Seconds timeAt(std::size_t leg, double share) const {
        return legStartTimes_[leg] * (1 - share) + legStartTimes_[leg + 1] * share;
    }

private:
    /// Like at(), without the heading.
    [[nodiscard]] WalkMoment placeAt(Seconds time) const noexcept;

    /// The line that is walked in each room of the path, from door to door.
    std::vector<RouteLeg> legs_;
    /// Where each storey lies in the level's grid.
    StoreyLayout layout_;
    /// The start time of each RouteLeg, followed by the end time.
    std::vector<Seconds> legStartTimes_{Seconds(0)};
};

} // namespace frisson
