#pragma once

#include "core/base/colour.h"
#include "core/manor/grid.h"

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace frisson {

using Polyline = std::vector<Point>;

/// Closed outlines, filled by the even-odd rule so that one can be a hole in another.
struct Fill {
    std::vector<Polyline> outlines;
    Colour colour;
};

enum class StrokeStyle {
    /// Open lines, cut off square at their points.
    Flat,
    /// Open lines with round ends and bends.
    Round,
    /// Closed outlines with sharp corners.
    Closed
};

struct Stroke {
    std::vector<Polyline> lines;
    Colour colour;
    double width = 0;
    StrokeStyle style = StrokeStyle::Flat;
};

struct Disc {
    Point centre;
    double radius = 0;
    Colour colour;
};

enum class Anchor { Start, Middle, End };

/// Plain text, never markup. `at` is half way up its capitals.
struct Label {
    std::string text;
    Point at;
    double size = 0;
    Colour colour;
    Anchor anchor = Anchor::Middle;

    [[nodiscard]] double baseline() const { return at.y + 0.36 * size; }
};

constexpr const char* labelFontFamily = "Inter";

using Mark = std::variant<Fill, Stroke, Disc, Label>;

/// A picture as marks from back to front, so that the studio, SVG and PNG show exactly the same manor.
struct Drawing {
    /// From (0, 0) to here.
    Point extent;
    std::vector<Mark> marks;

    /// Adds another drawing, scaled and then moved.
    void place(const Drawing& other, Point origin, double scale = 1);
};

[[nodiscard]] inline Polyline rectangle(Point from, Point to) {
    return {from, {to.x, from.y}, to, {from.x, to.y}};
}

/// Makes one visitor of several lambdas.
template <class... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

} // namespace frisson
