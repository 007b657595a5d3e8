#pragma once

#include "core/racing/arousal/forecast.h"
#include "core/racing/track.h"

/// Draws tracks and cars. The unit is one metre unless stated otherwise.
namespace frisson::racing {

/// Returns blue for a sure fall in arousal, grey for an even chance, and orange-red for a sure rise.
[[nodiscard]] Colour riseColour(double rise);

/// Draws the labelled colour scale of riseColour(), in pixels, ending at `right`. With `simulated`, it says
/// that the prediction comes from simulated drivers.
void drawRiseLegend(Drawing& onto, Point right, double textSize, bool simulated);

/// An axis-aligned bounding box, in metres.
struct Extent {
    /// The corners with the lowest and the highest coordinates.
    Point least;
    Point most;

    [[nodiscard]] Point size() const { return most - least; }
    void include(Point point);
    /// Adds `drawing` to `onto`, scaled so that this box fits between the corners `from` and `to`.
    void fit(const Drawing& drawing, Drawing& onto, Point from, Point to) const;
};

/// Returns the circuit's bounding box, including its walls.
[[nodiscard]] Extent extentOf(const Circuit& circuit);

/// Returns the outline of the road between two distances, less than a lap apart, and two lateral offsets.
[[nodiscard]] Polyline stripOf(const Circuit& circuit, Interval along, Interval across);

enum class RoadDetail {
    /// The road has a light colour, which shows well at a small size.
    Thumbnail,
    /// Asphalt without road markings.
    Plain,
    /// Asphalt with road markings, unless a forecast colours it.
    Markings
};

/// Draws a track, coloured by the forecast (predicted changes in arousal) if there is one. The walls are
/// dimmer on the pieces that were added to close the lap.
[[nodiscard]] Drawing drawTrack(const Track& track, const Circuit& circuit, RoadDetail detail,
                                const Forecast* forecast = nullptr);

/// The position and orientation in which a car is drawn.
struct Pose {
    Point place;
    Point heading{1, 0};
    double height = 0;
    bool upsideDown = false;
};

/// Interpolates a car's pose between two steps. `share` runs from 0 to 1.
[[nodiscard]] Pose poseBetween(const Car& before, const Car& after, double share);

void drawCar(Drawing& onto, const Pose& pose, Colour colour, double scale = 1);

/// Draws the picture that is exported, in pixels: the track, its length and, with a forecast, the legend.
[[nodiscard]] Drawing drawTrackSheet(const Track& track, const Forecast* forecast, bool simulated);

} // namespace frisson::racing
