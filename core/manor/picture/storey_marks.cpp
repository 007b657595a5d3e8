#include "core/manor/picture/storey_marks.h"

#include "core/drawing/inks.h"
#include "core/drawing/outline.h"
#include "core/manor/picture/badges.h"

namespace frisson {

Drawing drawGhostStoreys(const Level& level, const FloorPlan& plan, const PlanGeometry& survey) {
    if (level.storeys.count() == 1) {
        return {};
    }
    const StoreyLayout layout = level.layout();
    std::vector<Polyline> outlines;
    const auto addShifted = [&](RoomIndex room, Tile step) {
        const Rect& bounds = survey.room(room).bounds;
        std::ranges::move(traceOutlines({bounds.x, bounds.y + step.y, bounds.width, bounds.height},
                                        [&](Tile tile) { return plan.at(tile - step) == room; }),
                          std::back_inserter(outlines));
    };
    for (RoomIndex room = 0; room < plan.roomCount; ++room) {
        const Storey storey = layout.storeyOf({0, survey.room(room).bounds.y});
        if (storey < level.storeys.highest) {
            addShifted(room, layout.up());
        }
        if (storey == Storey::Ground && level.storeys.contains(Storey::Cellar)) {
            addShifted(room, Tile{} - layout.up());
        }
    }
    return {{},
            {Fill{outlines, ink::wall.faded(0.05)},
             Stroke{outlines, ink::wall.faded(0.2), 0.1, StrokeStyle::Closed}}};
}

bool isOpenToBelow(const Level& level, const FloorPlan& plan, Tile tile) {
    const RoomIndex below = plan.at(tile - level.layout().up());
    return below != noRoom && level.rooms[below].doubleHeight && plan.tiles.contains(tile) &&
           plan.at(tile) == noRoom;
}

Drawing drawOpenSpace(const Level& level, const FloorPlan& plan, RoomIndex room, const Rect& bounds,
                      Colour floor) {
    const Tile up = level.layout().up();
    const Rect above{bounds.x, bounds.y + up.y, bounds.width, bounds.height};
    const auto isOpen = [&](Tile tile) {
        return plan.at(tile - up) == room && isOpenToBelow(level, plan, tile);
    };
    const std::vector<Polyline> outlines = traceOutlines(above, isOpen);
    if (outlines.empty()) {
        return {};
    }
    Stroke cross{{}, ink::wall.faded(0.45), 0.06};
    const int dashes = 2 * above.longSide();
    const Point size = cornerOf({above.width, above.height});
    for (const auto& [from, run] : {std::pair{cornerOf({above.x, above.y}), size},
                                    {cornerOf({above.right(), above.y}), Point{-size.x, size.y}}}) {
        for (int dash = 0; dash < dashes; ++dash) {
            const Polyline line{from + run * ((dash + 0.2) / dashes), from + run * ((dash + 0.8) / dashes)};
            if (isOpen(tileAt(line.front())) && isOpen(tileAt(line.back()))) {
                cross.lines.push_back(line);
            }
        }
    }
    return {{},
            {Fill{outlines, ink::night.mixed(floor, 0.3)}, std::move(cross),
             Stroke{outlines, ink::wall, 0.15, StrokeStyle::Closed}}};
}

Drawing drawTreads(const Door& stairs, int treads) {
    const bool isLadder = stairs.kind == DoorKind::Ladder;
    const Point along = isLadder ? Point{0, -0.46} : cornerOf(stairs.ascent);
    const Point aside = isLadder ? Point{0.3, 0} : Point{along.y, along.x} * 0.44;
    const int steps = isLadder ? 4 : treads;
    Drawing drawing;
    for (const Tile side : {stairs.a, stairs.b}) {
        const Point middle = stairs.centreFrom(side);
        const auto edgeOf = [&](int step) { return middle + along * (2.0 * step / steps - 1); };
        Stroke lines{{}, isLadder ? ink::wall : ink::shadow.faded(0.8), isLadder ? 0.08 : 0.05};
        for (int step = 0; step < steps; ++step) {
            // The higher a tread is, the lighter.
            const double light = isLadder ? 0 : 0.3 + 0.5 * step / steps;
            drawing.marks.emplace_back(Fill{{rectangle(edgeOf(step) - aside, edgeOf(step + 1) + aside)},
                                            ink::night.mixed(ink::wall, light)});
            lines.lines.push_back({edgeOf(step) - aside, edgeOf(step) + aside});
        }
        drawing.marks.emplace_back(std::move(lines));
        drawing.marks.emplace_back(Stroke{{{middle - along - aside, middle + along - aside},
                                           {middle - along + aside, middle + along + aside}},
                                          ink::wall,
                                          0.1});
    }
    return drawing;
}

Drawing drawStairSigns(const Door& stairs, double scale) {
    const bool isLadder = stairs.kind == DoorKind::Ladder;
    Drawing drawing;
    for (const Tile side : {stairs.a, stairs.b}) {
        const Point onwards =
            isLadder ? Point{0.6, 0} : cornerOf(stairs.ascent) * (side == stairs.a ? 1 : -1);
        drawing.place(drawStairSign(side == stairs.a), stairs.centreFrom(side) + onwards * 0.55,
                      scale * (isLadder ? 0.55 : 0.8));
        if (stairs.key) {
            drawing.place(drawKeyhole(*stairs.key), stairs.centreFrom(side) - onwards * 0.7, scale);
        }
    }
    return drawing;
}

Drawing drawStairSign(bool leadsUp) {
    const double tip = leadsUp ? -1 : 1;
    return {{},
            {Disc{{}, 0.5, ink::wall}, Disc{{}, 0.43, ink::shadow},
             Fill{{{{0, 0.32 * tip}, {0.28, -0.17 * tip}, {-0.28, -0.17 * tip}}}, ink::wall}}};
}

} // namespace frisson
