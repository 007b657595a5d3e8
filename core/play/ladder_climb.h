#pragma once

#include "core/play/arena.h"

namespace frisson {

/// A tick is 1/60 s.
constexpr Ticks ladderClimbTime{90};

/// A body's way up or down a ladder. Once begun, it is climbed to the end.
class LadderClimb {
public:
    /// `ladder` is an index in Level::doors, and `place` is in the room at one of its ends.
    LadderClimb(const Arena& arena, int ladder, Point place);

    /// Moves the body by one tick. Returns whether it has arrived.
    bool step(Point& place, double& elevation);

private:
    /// Where the body stood when the climb began.
    Point start_;
    /// The ladder's position on the storey that is left, and on the one that is reached.
    Point near_;
    Point far_;
    Ticks elapsed_{};
};

} // namespace frisson
