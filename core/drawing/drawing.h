#pragma once

#include "core/base/colour.h"
#include "core/geometry/grid.h"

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
    /// Open lines with butt caps.
    Flat,
    /// Open lines with round caps and joins.
    Round,
    /// Closed outlines with mitred joins.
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

/// Which part of a label's text lies at its position, horizontally.
enum class Anchor { Start, Middle, End };

/// Plain text, never markup. `at` is halfway up the capital letters.
struct Label {
    std::string text;
    Point at;
    /// The font size, in drawing units.
    double size = 0;
    Colour colour;
    Anchor anchor = Anchor::Middle;

    /// Returns the y coordinate of the text's baseline.
    [[nodiscard]] double baseline() const { return at.y + 0.36 * size; }
};

constexpr const char* labelFontFamily = "Inter";

/// Returns the width of the text in drawing units, as the PDF writer draws it.
[[nodiscard]] double labelWidth(const Label& label);

/// One item of a drawing.
using Mark = std::variant<Fill, Stroke, Disc, Label>;

/// A display list, from back to front. The studio and the SVG and PNG exporters all draw it, so they agree.
struct Drawing {
    /// The drawing's size: it covers (0, 0) to this point.
    Point extent;
    std::vector<Mark> marks;

    /// Appends another drawing, scaled and then translated to `origin`.
    void place(const Drawing& other, Point origin, double scale = 1);
};

[[nodiscard]] inline Polyline rectangle(Point from, Point to) {
    return {from, {to.x, from.y}, to, {from.x, to.y}};
}

/// Combines several lambdas into one visitor for std::visit.
template <class... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

} // namespace frisson
