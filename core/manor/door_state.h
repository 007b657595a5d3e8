#pragma once

namespace frisson {

/// How a door stands during a game.
struct DoorState {
    /// From 0 (closed) to 1 (fully open).
    double openness = 0;
    /// Whether the door is open or swinging open, as opposed to closed or swinging shut.
    bool opening = false;
    /// Whether it still needs its key.
    bool locked = false;
    /// Whether the door's leaves swing into its second side, Door::b. They swing away from whoever opened the
    /// door.
    bool swingsToB = true;
    /// Whether it is slamming shut, which is faster than swinging.
    bool slamming = false;

    [[nodiscard]] bool isPassable() const { return openness > 0.5; }
};

} // namespace frisson
