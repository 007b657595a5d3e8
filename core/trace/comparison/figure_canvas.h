#pragma once

#include "core/trace/comparison/comparison_figures.h"

/// Helpers shared by the figures of a comparison of experimental conditions. Use them only in
/// core/trace/comparison.
namespace frisson {

/// A figure's colours. `quietText` is for secondary text.
struct FigureInks {
    Colour background;
    Colour text;
    Colour quietText;
    Colour grid;
    /// A colour for each experimental condition.
    std::array<Colour, maxComparedConditions> conditions;
};

/// A figure that is being drawn.
class FigureCanvas {
public:
    static constexpr double margin = 14;
    static constexpr double textSize = 12;

    explicit FigureCanvas(FigureStyle style);

    /// Returns the width of a text.
    [[nodiscard]] static double widthOf(const std::string& text);
    /// Returns a name, shortened with an ellipsis if it is wider than `width`.
    [[nodiscard]] static std::string fitted(const std::string& name, double width);
    /// Returns the round values within a range that is drawn `pixels` long, each with its label. `spacing` is
    /// the wanted minimum distance between them, in pixels.
    [[nodiscard]] static std::vector<std::pair<double, std::string>> ticksIn(Interval range, double pixels,
                                                                             double spacing);

    template <class Shape>
    void add(const Shape& shape) {
        marks_.emplace_back(shape);
    }
    void addLine(Point from, Point to, Colour colour, double width = 1);
    void addText(const std::string& text, Point at, Anchor anchor, Colour colour);
    /// Draws a horizontal axis over `pixels`, with its ticks and title. Returns the y below it.
    double addAxis(Interval range, Interval pixels, double y, const std::string& title);
    /// Returns the drawing: all added shapes on the background. `extent` is its width and height.
    [[nodiscard]] Drawing finish(Point extent) const;

    FigureInks inks;

private:
    /// The shapes that have been added, in drawing order.
    std::vector<Mark> marks_;
};

/// Maps a value in a range to its place among the pixels.
[[nodiscard]] inline double pixelAlong(Interval range, Interval pixels, double value) {
    return std::lerp(pixels.low, pixels.high, (value - range.low) / (range.high - range.low));
}

} // namespace frisson
