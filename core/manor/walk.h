#pragma once

#include "core/manor/route.h"
#include "core/sound/audio.h"

namespace frisson {

struct WalkMoment {
    Point place;
    /// How far along the critical path: 0 in the middle of the first room, 0.5 at its door, and so on.
    double step = 0;
    RoomIndex room = noRoom;
    /// The room behind the door that is near, if one is.
    RoomIndex beyond = noRoom;
    /// How much of that room is heard: 0.5 in the doorway.
    double blend = 0;
};

/// A stroll along the critical path, slow enough to take in each room's sound.
class Walk {
public:
    /// Throws Error if no way leads to the objective.
    explicit Walk(const Level& level);

    [[nodiscard]] Seconds duration() const { return starts_.back(); }
    /// Does not allocate.
    [[nodiscard]] WalkMoment at(Seconds time) const noexcept;

private:
    std::vector<RouteLeg> legs_;
    /// Of each leg, and then the end.
    std::vector<Seconds> starts_{Seconds(0)};
};

} // namespace frisson
