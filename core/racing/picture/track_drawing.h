#pragma once

#include "core/racing/arousal/forecast.h"
#include "core/racing/track.h"

/// Tracks and cars as marks, in metres.
namespace frisson::racing {

/// Blue for a sure fall, grey for a toss-up, and orange-red for a sure rise.
[[nodiscard]] Colour riseColour(double rise);

/// That scale with its words, in pixels, ending at `right`.
void drawRiseLegend(Drawing& onto, Point right, double textSize, bool simulated);

/// A rectangle, in metres.
struct Extent {
    Point least;
    Point most;

    [[nodiscard]] Point size() const { return most - least; }
    void include(Point point);
    /// Adds a drawing of it to another, as large as fits between those corners.
    void fit(const Drawing& drawing, Drawing& onto, Point from, Point to) const;
};

/// With the walls.
[[nodiscard]] Extent extentOf(const Circuit& circuit);

/// The road between two distances and two offsets. Under a lap.
[[nodiscard]] Polyline stripOf(const Circuit& circuit, Interval along, Interval across);

enum class RoadDetail {
    /// A light road, which reads at a small size.
    Thumbnail,
    Plain,
    Markings
};

/// Coloured by the forecast, if there is one. The walls of closing pieces are dimmer.
[[nodiscard]] Drawing drawTrack(const Track& track, const Circuit& circuit, RoadDetail detail,
                                const Forecast* forecast = nullptr);

/// Where a car is shown.
struct Pose {
    Point place;
    Point heading{1, 0};
    double height = 0;
    bool upsideDown = false;
};

/// A share of the way from one step to the next.
[[nodiscard]] Pose poseBetween(const Car& before, const Car& after, double share);

void drawCar(Drawing& onto, const Pose& pose, Colour colour, double scale = 1);

/// The page that is exported, in pixels.
[[nodiscard]] Drawing drawTrackSheet(const Track& track, const Forecast* forecast, bool simulated);

} // namespace frisson::racing
