#include "core/manor/picture/storey_arrangement.h"

#include "core/base/text.h"
#include "core/drawing/inks.h"
#include "core/manor/picture/room_names.h"

namespace frisson {
namespace {

/// The space between two storeys that are side by side, in tiles.
constexpr double storeyGap = 2;

/// A mark may reach past its storey's edge, so the border is the middle of the empty row.
Storey storeyNear(const StoreyLayout& layout, Point place) {
    return layout.storeyOf(tileAt(place + Point{0, 0.5}));
}

/// Cuts open lines where they jump from one storey to another, as a route does on stairs.
std::vector<Polyline> cutAtStairs(const std::vector<Polyline>& lines, const StoreyLayout& layout) {
    std::vector<Polyline> pieces;
    for (const Polyline& line : lines) {
        for (std::size_t point = 0; point < line.size(); ++point) {
            if (point == 0 || (2 * std::abs(line[point].y - line[point - 1].y) > layout.up().y &&
                               storeyNear(layout, line[point]) != storeyNear(layout, line[point - 1]))) {
                pieces.emplace_back();
            }
            pieces.back().push_back(line[point]);
        }
    }
    return pieces;
}

} // namespace

StoreyArrangement::StoreyArrangement(const StoreyLayout& layout, Storey storey)
    : layout_(layout), shown_{storey, storey}, window_{0, 0, layout.plot.width, layout.plot.height} {}

StoreyArrangement::StoreyArrangement(const StoreyLayout& layout, const Rect& window, Point pixels,
                                     double titlePixels)
    : layout_(layout), shown_(layout.range), window_(window) {
    double best = 0;
    for (int columns = shown_.count(); columns > 0 && isSideBySide(); --columns) {
        const int rows = (shown_.count() + columns - 1) / columns;
        const double tilePixels =
            std::max(0.1, std::min(pixels.x / columns / (window.width + storeyGap),
                                   (pixels.y / rows - titlePixels) / (window.height + storeyGap / 2)));
        // Fewer rows read better, so another has to gain something.
        if (tilePixels > 1.05 * best) {
            best = tilePixels;
            columns_ = columns;
            titleHeight_ = titlePixels / tilePixels;
        }
    }
}

Point StoreyArrangement::cellSize() const {
    return {window_.width + storeyGap, window_.height + storeyGap / 2 + titleHeight_};
}

Point StoreyArrangement::offsetOf(Storey storey) const {
    const int cell = shown_.contains(storey) ? storey - shown_.lowest : 0;
    const int row = cell / columns_;
    return {cellSize().x * (cell % columns_), cellSize().y * row};
}

Point StoreyArrangement::inPicture(Point place) const {
    const Storey storey = storeyNear(layout_, place);
    return place - cornerOf(layout_.originOf(storey)) + offsetOf(storey);
}

Storey StoreyArrangement::storeyAt(Point place) const {
    return std::ranges::min(shown_.all(), {}, [&](Storey storey) {
        return (place - offsetOf(storey) - window_.centre()).length();
    });
}

Rect StoreyArrangement::bounds() const {
    const auto title = static_cast<int>(std::ceil(titleHeight_));
    return {window_.x, window_.y - title,
            window_.width + static_cast<int>(std::ceil(cellSize().x * (columns_ - 1))),
            window_.height + title + static_cast<int>(std::ceil(offsetOf(shown_.highest).y))};
}

void StoreyArrangement::followPlot(Size plot, Tile shift) {
    layout_.plot = plot;
    window_ = {window_.x + shift.x, window_.y + shift.y, window_.width, window_.height};
}

Drawing StoreyArrangement::arrange(Drawing inGrid) const {
    if (layout_.range.count() == 1) {
        return inGrid;
    }
    // Each of these two returns whether anything of the mark is shown.
    const auto movePoint = [&](Point& place) {
        const Storey storey = storeyNear(layout_, place);
        place = inPicture(place);
        return shown_.contains(storey);
    };
    const auto moveLines = [&](std::vector<Polyline>& lines) {
        for (Polyline& line : std::exchange(lines, {})) {
            if (line.empty()) {
                continue;
            }
            const auto [top, bottom] = std::ranges::minmax(line, {}, &Point::y);
            if (const Storey storey = storeyNear(layout_, (top + bottom) * 0.5); shown_.contains(storey)) {
                const Point step = offsetOf(storey) - cornerOf(layout_.originOf(storey));
                std::ranges::for_each(line, [&](Point& point) { point = point + step; });
                lines.push_back(std::move(line));
            }
        }
        return !lines.empty();
    };
    const auto moveMark = Overloaded{[&](Fill& fill) { return moveLines(fill.outlines); },
                                     [&](Stroke& stroke) {
                                         if (stroke.style != StrokeStyle::Closed) {
                                             stroke.lines = cutAtStairs(stroke.lines, layout_);
                                         }
                                         return moveLines(stroke.lines);
                                     },
                                     [&](Disc& disc) { return movePoint(disc.centre); },
                                     [&](Label& label) { return movePoint(label.at); }};
    Drawing picture{cornerOf({bounds().right(), bounds().bottom()}), {}};
    for (Mark& mark : inGrid.marks) {
        if (std::visit(moveMark, mark)) {
            picture.marks.push_back(std::move(mark));
        }
    }
    const double size = 0.62 * titleHeight_;
    const bool isRoomy = estimatedTextWidth(storeyName(topStorey)) * size < window_.width;
    for (const Storey storey : isSideBySide() ? shown_.all() : std::vector<Storey>()) {
        const Point above{window_.centre().x, window_.y - 0.6 * titleHeight_};
        picture.marks.emplace_back(Label{isRoomy ? storeyName(storey) : shortStoreyName(storey),
                                         above + offsetOf(storey), size, ink::quietText});
    }
    return picture;
}

Rect footprintOnPlot(const Level& level) {
    const StoreyLayout layout = level.layout();
    Rect bounds;
    level.tiles.bounds().forEachTile([&](Tile tile) {
        if (level.tiles[tile] != RoomId::Outside) {
            bounds = bounds.united({tile.x, layout.onPlot(tile).y, 1, 1});
        }
    });
    return bounds.area() > 0 ? bounds : Rect{0, 0, layout.plot.width, layout.plot.height};
}

std::string shortStoreyName(Storey storey) {
    if (storey <= Storey::Ground) {
        return storey == Storey::Ground ? tr("Ground") : storeyName(storey);
    }
    return tr("Upper %1").with(static_cast<int>(storey));
}

} // namespace frisson
