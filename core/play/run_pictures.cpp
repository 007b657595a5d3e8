#include "core/play/run_pictures.h"

#include "core/drawing/inks.h"
#include "core/drawing/outline.h"
#include "core/frame/tension_ramp.h"
#include "core/manor/picture/badges.h"
#include "core/manor/picture/symbols.h"

#include <algorithm>

namespace frisson {
namespace {

/// Returns an overlay that dims the floors, whose colours would clash with what is drawn on top.
Drawing dimmingOverlay(const Level& level) {
    const FloorPlan plan = planOf(level);
    Stroke walls{{}, ink::wall.faded(0.6), 0.15};
    plan.footprint().forEachTile([&](Tile tile) {
        for (const Tile way : {east, south}) {
            const Point middle = Door{tile, tile + way}.centre();
            const Point half = cornerOf({way.y, way.x}) * 0.5;
            if (plan.at(tile) != plan.at(tile + way) &&
                std::ranges::count(level.doors, middle, &Door::centre) == 0) {
                walls.lines.push_back({middle - half, middle + half});
            }
        }
    });
    return {{},
            {Fill{traceOutlines(plan.footprint(), [&](Tile tile) { return plan.at(tile) != noRoom; }),
                  ink::night.faded(0.68)},
             walls}};
}

void addDeaths(Drawing& drawing, const std::vector<Point>& deaths) {
    const double arm = deaths.size() > 10 ? 0.16 : 0.3;
    std::vector<Polyline> crosses;
    for (const Point place : deaths) {
        crosses.push_back({place - Point{arm, arm}, place + Point{arm, arm}});
        crosses.push_back({place - Point{arm, -arm}, place + Point{arm, -arm}});
    }
    drawing.marks.emplace_back(Stroke{crosses, ink::shadow, arm, StrokeStyle::Round});
    drawing.marks.emplace_back(Stroke{crosses, ink::problem, arm / 2, StrokeStyle::Round});
}

/// Draws the top-down view in metres from the player, rotated so that the player faces up.
class OverheadDrawingBuilder {
public:
    OverheadDrawingBuilder(const Arena& arena, const GameState& state)
        : arena_(arena), state_(state), eye_(state.player.place), ahead_(towards(state.player.heading)) {}

    Drawing draw() {
        const Tile here = tileUnder(eye_);
        Stroke walls{{}, ink::wall, wallThickness, StrokeStyle::Round};
        Rect{here.x, here.y, 1, 1}
            .grown(static_cast<int>(range / metresPerTile) + 1)
            .forEachTile([&](Tile tile) {
                if (isSeen(tile)) {
                    drawTile(tile, walls);
                }
            });
        drawFurniture();
        add(std::move(walls));
        for (const PlacedObject& thing : arena_.house().things) {
            const bool stands =
                thing.kind != PlacedObjectKind::Monster && thing.kind != PlacedObjectKind::Start &&
                (thing.kind != PlacedObjectKind::Element ||
                 !arena_.level().rule.elements[thing.element].behaviour) &&
                (thing.kind != PlacedObjectKind::Key || !holds(state_.player.keys, thing.key));
            if (stands && isSeen(thing.tile)) {
                drawing_.place(drawPlacedObject(thing, arena_.level().rule), turned(metresAt(thing.tile)),
                               1.1);
            }
        }
        for (const MonsterState& monster : state_.monsters) {
            if (monster.present && isSeen(monster.place)) {
                const Point place = arena_.alignedWith(eye_, monster.place);
                const Polyline gaze{turned(place), turned(place + towards(monster.heading - 0.5) * 1.5),
                                    turned(place + towards(monster.heading + 0.5) * 1.5)};
                add(Fill{{gaze}, ink::problem.faded(0.25 + 0.5 * monster.aggression)});
                drawing_.place(drawSymbol(Symbol::Monster), turned(place), 1.2);
            }
        }
        for (const Apparition& figure : state_.apparitions) {
            if (isSeen(figure.place)) {
                const Point place = arena_.alignedWith(eye_, figure.place);
                const Point shoulder = rightOf(towards(figure.heading)) * 0.25;
                add(Stroke{{{turned(place - shoulder), turned(place + shoulder)}},
                           ink::text.faded(0.45 * figure.opacity),
                           0.36,
                           StrokeStyle::Round});
                add(Stroke{{{turned(place), turned(place + shoulder * 0.01)}},
                           ink::text.faded(figure.opacity),
                           0.36,
                           StrokeStyle::Round});
            }
        }
        add(Fill{{{{0, -0.5}, {0.34, 0.34}, {0, 0.14}, {-0.34, 0.34}}},
                 ink::path.faded(state_.player.hidingIn ? 0.5 : 1)});
        return std::move(drawing_);
    }

private:
    static constexpr double range = 12;

    void add(Mark mark) { drawing_.marks.push_back(std::move(mark)); }
    [[nodiscard]] Point turned(Point place) const {
        return {dot(place - eye_, rightOf(ahead_)), -dot(place - eye_, ahead_)};
    }

    [[nodiscard]] Polyline turnedBox(Point least, Point most) const {
        Polyline box = rectangle(least, most);
        std::ranges::transform(box, box.begin(), [&](Point corner) { return turned(corner); });
        return box;
    }

    [[nodiscard]] bool isSeen(Point place) const {
        return arena_.distanceBetween(eye_, place) < range && arena_.sees(eye_, place, state_.doors);
    }

    [[nodiscard]] bool isSeen(Tile tile) const {
        const auto shows = [&](Point offset) {
            return arena_.sees(eye_, metresAt(tile) + offset, state_.doors);
        };
        return arena_.house().plan.at(tile) != noRoom &&
               arena_.storeyAt(metresAt(tile)) == arena_.storeyAt(eye_) &&
               (metresAt(tile) - eye_).length() < range &&
               std::ranges::any_of(
                   std::array<Point, 5>{{{0, 0}, {0.8, 0.8}, {-0.8, 0.8}, {0.8, -0.8}, {-0.8, -0.8}}}, shows);
    }

    void drawTile(Tile tile, Stroke& walls) {
        const FloorPlan& plan = arena_.house().plan;
        const Point middle = metresAt(tile);
        const Contents& contents = arena_.level().rooms[plan.at(tile)].contents;
        const bool lit = contents.light || (contents.elements & failingLights_).any();
        const double lamp = lit ? std::max(0.1, 0.7 * state_.lampBrightness[plan.at(tile)]) : 0.1;
        const double light =
            std::max(lamp, 1 - (middle - eye_).length() / 9) * ((tile.x + tile.y) % 2 == 0 ? 1 : 0.92);
        add(Fill{{turnedBox(middle - Point{1.02, 1.02}, middle + Point{1.02, 1.02})},
                 ink::shadow.mixed(rgb(0x7A5C3C), light)});
        drawSteps(tile);
        for (const Tile way : fourDirections) {
            const Point edge = middle + cornerOf(way);
            const Point along = cornerOf({way.y, way.x});
            const auto door = arena_.doorBetween(tile, tile + way);
            if (door) {
                drawDoor(*door, edge, along);
                walls.lines.push_back({turned(edge + along), turned(edge + along * 0.9)});
                walls.lines.push_back({turned(edge - along), turned(edge - along * 0.9)});
            } else if (arena_.isBarrier(tile, tile + way)) {
                walls.lines.push_back({turned(edge - along), turned(edge + along)});
            }
        }
    }

    /// Draws the treads of stairs, which are paler the higher they are, or the rungs of a ladder.
    void drawSteps(Tile tile) {
        const Point middle = metresAt(tile);
        for (const int index : arena_.doorsOf(arena_.house().plan.at(tile))) {
            const Door& door = arena_.level().doors[index];
            if (arena_.flightAt(tile) == index) {
                const Point up = cornerOf(door.ascent);
                const double base = tile == door.a || tile == door.b ? 0.65 : 0.3;
                for (const double along : {-0.8, -0.4, 0.0, 0.4, 0.8}) {
                    const Point tread = middle + up * along;
                    add(Stroke{{{turned(tread - rightOf(up) * 0.9), turned(tread + rightOf(up) * 0.9)}},
                               ink::shadow.mixed(rgb(0xC9A877), base + 0.175 * (along + 1)),
                               0.3});
                }
            } else if (arena_.stepAcross(index, tile)) {
                Stroke ladder{
                    {}, door.key && state_.doors[index].locked ? keyColour(*door.key) : rgb(0xC9A877), 0.1};
                for (const double side : {-0.35, 0.35}) {
                    ladder.lines.push_back(
                        {turned(middle + Point{side, -0.7}), turned(middle + Point{side, 0.7})});
                }
                for (const double rung : {-0.45, -0.15, 0.15, 0.45}) {
                    ladder.lines.push_back(
                        {turned(middle + Point{-0.35, rung}), turned(middle + Point{0.35, rung})});
                }
                add(std::move(ladder));
            }
        }
    }

    void drawFurniture() {
        for (const Furniture& piece : arena_.house().furniture) {
            if (isSeen(piece.tile)) {
                const Point rim{0.07, 0.07};
                add(Fill{{turnedBox(piece.least, piece.most)},
                         rgb(piece.isHidingPlace() ? 0xC98F52 : 0x1A120B)});
                add(Fill{{turnedBox(piece.least + rim, piece.most - rim)},
                         rgb(piece.blocksSight() ? 0x33241A : 0x553B24)});
            }
        }
    }

    void drawDoor(int door, Point middle, Point along) {
        const Door& ends = arena_.level().doors[door];
        const DoorState& leaves = state_.doors[door];
        const Point swing = towards(leaves.openness * std::numbers::pi / 2) * doorLeafLength;
        const Point out = cornerOf(ends.joinsStoreys() ? ends.ascent : ends.b - ends.a) *
                          (leaves.swingsToB ? swing.y : -swing.y);
        for (const double side : {-1.0, 1.0}) {
            const Point hinge = middle + along * (side * doorwayWidth / 2);
            add(Stroke{{{turned(hinge), turned(hinge - along * (side * swing.x) + out)}},
                       ends.key && leaves.locked ? keyColour(*ends.key) : rgb(0xC98F52),
                       0.16});
        }
        if (ends.key && leaves.locked) {
            drawing_.place(drawKeyhole(*ends.key), turned(middle), 0.8);
        }
    }

    const Arena& arena_;
    const GameState& state_;
    Point eye_;
    Point ahead_;
    ElementSet failingLights_ = arena_.level().rule.elementsThat(EventKind::FailingLight);
    Drawing drawing_;
};

} // namespace

Drawing drawRoute(const Level& level, const RunSummary& summary) {
    Drawing drawing = dimmingOverlay(level);
    for (const RouteSection& stretch : summary.route) {
        drawing.marks.emplace_back(Stroke{{stretch.line}, ink::text.faded(0.85), 0.36, StrokeStyle::Round});
    }
    for (const RouteSection& stretch : summary.route) {
        drawing.marks.emplace_back(
            Stroke{{stretch.line}, tensionColour(stretch.tension), 0.22, StrokeStyle::Round});
    }
    addDeaths(drawing, summary.deaths);
    return drawing;
}

Drawing drawHeat(const Level& level, const Grid<int>& heat, const std::vector<Point>& deaths) {
    Drawing drawing = dimmingOverlay(level);
    const double most = std::max(1, std::ranges::max(heat.values()));
    heat.bounds().forEachTile([&](Tile tile) {
        if (heat[tile] > 0) {
            // Use the square root, because a few tiles account for most of the time.
            const double share = std::sqrt(heat[tile] / most);
            drawing.marks.emplace_back(
                Fill{{rectangle(cornerOf(tile) + Point{0.08, 0.08}, cornerOf(tile) + Point{0.92, 0.92})},
                     rgb(0x1F8A86).mixed(rgb(0xF4FFFB), share).faded(0.15 + 0.85 * share)});
        }
    });
    addDeaths(drawing, deaths);
    return drawing;
}

Drawing drawFromAbove(const Arena& arena, const GameState& state, Size pixels) {
    constexpr double metresShown = 17;
    Drawing drawing{cornerOf({pixels.width, pixels.height}), {}};
    const Polyline whole = rectangle({}, drawing.extent);
    drawing.marks.emplace_back(Fill{{whole}, ink::shadow});
    drawing.place(OverheadDrawingBuilder(arena, state).draw(),
                  {drawing.extent.x / 2, drawing.extent.y * 0.68}, drawing.extent.y / metresShown);
    if (damageFlashOf(state) > 0) {
        drawing.marks.emplace_back(Fill{{whole}, rgb(0xC00000).faded(0.55 * damageFlashOf(state))});
    }
    return drawing;
}

double damageFlashOf(const GameState& state) {
    constexpr double lasts = 30;
    return state.player.lastHit ? std::max(0.0, 1 - (state.time - *state.player.lastHit).count() / lasts) : 0;
}

} // namespace frisson
