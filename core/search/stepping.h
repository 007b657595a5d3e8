#pragma once

namespace frisson {

/// What to aim for next: a share of the way from what the player last showed to the goal. With a goal of 1
/// and a share of a half, it is the target in Eq. 2 of Grappiolo and others (2011).
[[nodiscard]] constexpr double stepTowards(double shown, double goal, double share) {
    return shown + share * (goal - shown);
}

} // namespace frisson
