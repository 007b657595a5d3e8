#pragma once

#include "core/racing/picture/track_drawing.h"

#include <deque>

namespace frisson::racing {

/// Draws a race from above, following the player's car, for the studio and for videos.
class RaceScene {
public:
    /// The race must outlive it.
    RaceScene(const Track& track, const Race& race);

    /// Updates the cars, the camera and the skid marks. Call it after each step.
    void follow();
    /// Draws a picture of `extent` pixels. `share` interpolates from the previous step (0) to the latest (1).
    [[nodiscard]] Drawing draw(Point extent, double share) const;

private:
    /// Draws the head-up display: lap, rank, time, speed and minimap.
    void drawDashboard(Drawing& picture) const;

    const Race& race_;
    Drawing road_;
    Drawing minimap_;
    Extent trackBounds_;
    /// The cars before and after the last step.
    std::vector<Car> previousCars_;
    std::vector<Car> currentCars_;
    /// The camera looks this far ahead of the car, before and after the last step.
    std::array<Point, 2> cameraLead_{};
    std::deque<Polyline> skidMarks_;
};

} // namespace frisson::racing
