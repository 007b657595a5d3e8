#pragma once

#include "core/base/clock.h"
#include "core/recording/ticks.h"

#include <vector>

namespace frisson {

/// Maps game time to wall-clock time. Game time stands still during a pause or a stall.
class RunClock {
public:
    /// Records the pair of times if it is the first or the clocks have drifted by more than 20 ms. Returns
    /// whether it was recorded, and so must be saved.
    bool note(Ticks time, WallTime wall);

    /// Returns whether any pair of times has been recorded.
    [[nodiscard]] bool isKnown() const { return !offsets_.empty(); }
    /// Returns the wall-clock time in Unix seconds. isKnown() must be true.
    [[nodiscard]] Seconds wallAt(Seconds gameTime) const;

private:
    struct Offset {
        /// The game time from which the offset applies.
        Ticks from{};
        /// Wall-clock time minus game time.
        Seconds by{};
    };

    std::vector<Offset> offsets_;
};

} // namespace frisson
