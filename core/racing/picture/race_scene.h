#pragma once

#include "core/racing/picture/track_drawing.h"

#include <deque>

namespace frisson::racing {

/// A race as its driver sees it, in the studio and in its video: from above, following the car.
class RaceScene {
public:
    /// The race must outlive it.
    RaceScene(const Track& track, const Race& race);

    /// After each step.
    void follow();
    /// In pixels, a share of the way from the step before to the last.
    [[nodiscard]] Drawing draw(Point extent, double share) const;

private:
    void drawDashboard(Drawing& picture) const;

    const Race& race_;
    Drawing road_;
    Drawing map_;
    Extent extent_;
    std::vector<Car> before_;
    std::vector<Car> after_;
    /// The camera looks this far ahead of the car, before and after the last step.
    std::array<Point, 2> lead_{};
    std::deque<Polyline> skidMarks_;
};

} // namespace frisson::racing
