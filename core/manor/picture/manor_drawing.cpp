#include "core/manor/picture/manor_drawing.h"

#include "core/frame/tension_ramp.h"
#include "core/manor/picture/inks.h"
#include "core/manor/picture/outline.h"
#include "core/manor/picture/symbols.h"
#include "core/manor/route.h"

namespace frisson {
namespace {

/// Cuts each bend of a line, leaving its ends where they are.
Polyline roundedBends(const Polyline& line) {
    constexpr double radius = 0.42;
    Polyline rounded{line.front()};
    for (std::size_t point = 1; point + 1 < line.size(); ++point) {
        const Point back = line[point - 1] - line[point];
        const Point ahead = line[point + 1] - line[point];
        if (back.x * ahead.y == back.y * ahead.x) {
            continue;
        }
        for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
            rounded.push_back(line[point] + back * (radius * (1 - share) * (1 - share) / back.length()) +
                              ahead * (radius * share * share / ahead.length()));
        }
    }
    rounded.push_back(line.back());
    return rounded;
}

class ManorDrafter {
public:
    ManorDrafter(const Level& level, Detail detail)
        : level_(level), full_(detail == Detail::Full), plan_(planOf(level)), survey_(plan_),
          map_(traceTension(level)), route_(traceRoute(level, map_.path)), clutter_(plan_.tiles.size(), 0),
          innerWall_(full_ ? 0.15 : 0.2) {}

    Drawing draw() {
        drawing_.extent = cornerOf({plan_.tiles.size().width, plan_.tiles.size().height});
        drawCourtyards();
        drawFloorsAndWalls();
        if (full_) {
            drawWindows();
        }
        drawDoors();
        drawRoute();
        for (RoomIndex room = 0; room < plan_.roomCount; ++room) {
            drawContents(room);
        }
        return std::move(drawing_);
    }

private:
    void add(Mark mark) { drawing_.marks.push_back(std::move(mark)); }
    [[nodiscard]] Colour floorColour(Tile tile) const { return tensionColour(map_.tension[plan_.at(tile)]); }

    /// The path and its ends are bolder in a large house, which is seen from further away.
    [[nodiscard]] double boldness() const {
        return std::clamp(survey_.outline().bounds.longSide() / 32.0, 1.0, 2.5);
    }

    void drawCourtyards() {
        for (std::vector<Tile> yard : plan_.courtyards()) {
            std::ranges::sort(yard);
            Rect bounds;
            for (const Tile tile : yard) {
                bounds = bounds.united({tile.x, tile.y, 1, 1});
            }
            add(Fill{traceOutlines(bounds, [&](Tile tile) { return std::ranges::binary_search(yard, tile); }),
                     ink::garden});
            if (bounds.shortSide() >= 4 && std::ssize(yard) == bounds.area()) {
                drawTree(bounds.centre(), std::min(1.5, bounds.shortSide() / 4.0));
            }
        }
    }

    void drawTree(Point trunk, double radius) {
        for (const Point bough :
             {Point{0, -0.5}, {0.48, -0.15}, {0.3, 0.42}, {-0.3, 0.42}, {-0.48, -0.15}, {0, 0}}) {
            add(Disc{trunk + bough * radius, 0.5 * radius, ink::leaves});
        }
    }

    void drawFloorsAndWalls() {
        Stroke walls{{}, ink::wall, innerWall_, StrokeStyle::Closed};
        for (RoomIndex room = 0; room < plan_.roomCount; ++room) {
            auto outlines =
                traceOutlines(survey_.room(room).bounds, [&](Tile tile) { return plan_.at(tile) == room; });
            walls.lines.insert(walls.lines.end(), outlines.begin(), outlines.end());
            add(Fill{std::move(outlines), tensionColour(map_.tension[room])});
        }
        if (full_) {
            drawFloorTiles();
            add(Stroke{walls.lines, ink::shadow.faded(0.2), 0.46, StrokeStyle::Closed});
        }
        add(std::move(walls));
        add(Stroke{
            traceOutlines(survey_.outline().bounds, [&](Tile tile) { return plan_.at(tile) != noRoom; }),
            ink::wall, full_ ? 0.34 : 0.42, StrokeStyle::Closed});
    }

    /// Faint joints that give the scale, and a chequered floor in halls.
    void drawFloorTiles() {
        Stroke joints{{}, ink::shadow.faded(0.13), 0.035};
        Fill chequer{{}, ink::wall.faded(0.06)};
        survey_.outline().bounds.forEachTile([&](Tile tile) {
            const RoomIndex room = plan_.at(tile);
            if (room == noRoom) {
                return;
            }
            const Point corner = cornerOf(tile);
            if (survey_.room(room).kind() != RoomKind::Hall) {
                joints.lines.push_back({corner + Point{1, 0}, corner, corner + Point{0, 1}});
            } else if ((tile.x + tile.y) % 2 == 0) {
                chequer.outlines.push_back(rectangle(corner, corner + Point{1, 1}));
            }
        });
        add(std::move(joints));
        add(std::move(chequer));
    }

    /// Spaced evenly along each room's stretch of outer wall.
    void drawWindows() {
        Stroke windows{{}, ink::window, 0.17};
        survey_.outline().bounds.forEachTile([&](Tile tile) {
            for (const Tile out : fourWays) {
                const Tile along{std::abs(out.y), std::abs(out.x)};
                const auto onWall = [&](Tile place) {
                    return plan_.at(place) == plan_.at(tile) && plan_.at(place + out) == noRoom;
                };
                if (plan_.at(tile) == noRoom || onWall(tile - along)) {
                    continue;
                }
                int length = 0;
                for (Tile place = tile; onWall(place); place = place + along) {
                    ++length;
                }
                const int count = length < 2 ? 0 : (length + 1) / 3;
                const Point step = cornerOf(along);
                for (int window = 0; window < count; ++window) {
                    const Point middle =
                        centreOf(tile) + cornerOf(out) * 0.5 + step * ((window + 0.5) * length / count - 0.5);
                    windows.lines.push_back({middle - step * 0.45, middle + step * 0.45});
                }
            }
        });
        add(std::move(windows));
    }

    void drawDoors() {
        const double half = full_ ? 0.38 : 0.45;
        for (const Door& door : level_.doors) {
            const Point across = cornerOf(door.b - door.a);
            const Point along = Point{across.y, across.x} * half;
            const Point depth = across * (innerWall_ / 2 + (full_ ? 0.16 : 0.08));
            add(Fill{{rectangle(door.centre() - along - depth, door.centre() + along + depth)},
                     floorColour(door.a)});
            add(Fill{{rectangle(door.centre() - along, door.centre() + along + depth)}, floorColour(door.b)});
            if (full_) {
                drawDoorSwing(drawing_, door.centre() - along, along * 2, across * (2 * half));
            }
            clutter_[door.a] += 1;
            clutter_[door.b] += 3;
        }
    }

    void drawRoute() {
        Polyline line;
        for (const RouteLeg& leg : route_) {
            for (const Point point : leg.line) {
                if (line.empty() || line.back() != point) {
                    line.push_back(point);
                }
                const Tile tile{static_cast<int>(point.x), static_cast<int>(point.y)};
                clutter_[tile] += point == centreOf(tile) ? 6 : 0;
            }
        }
        if (!line.empty()) {
            line = roundedBends(line);
            const double width = (full_ ? 0.12 : 0.28) * boldness();
            add(Stroke{{line}, ink::shadow.faded(0.45), 2 * width, StrokeStyle::Round});
            add(Stroke{{line}, ink::path, width, StrokeStyle::Round});
        }
    }

    /// The most central tile that is still free, which is then taken.
    Point freeSpot(const std::vector<Tile>& fromMiddle) {
        return take(std::ranges::min(fromMiddle, {}, [&](Tile tile) { return clutter_[tile] / 3; }));
    }

    Point take(Tile spot) {
        Rect{spot.x, spot.y, 1, 1}.grown(1).overlap(clutter_.bounds()).forEachTile([&](Tile near) {
            clutter_[near] += near == spot ? 30 : 2;
        });
        return centreOf(spot);
    }

    void drawContents(RoomIndex index) {
        const Room& room = level_.rooms[index];
        const std::vector<Tile> tiles = tilesFromMiddle(plan_, index, survey_.room(index).bounds);
        const double scale = full_ ? 1.15 : 1.7;
        if (room.id == level_.start) {
            drawing_.place(drawSymbol(Symbol::Start), take(tiles.front()), scale * boldness());
        }
        if (room.id == level_.objective) {
            drawing_.place(drawSymbol(Symbol::Objective),
                           room.id == level_.start ? freeSpot(tiles) : take(tiles.front()),
                           scale * boldness());
        }
        if (room.contents.monster) {
            drawing_.place(drawSymbol(Symbol::Monster), freeSpot(tiles), full_ ? scale : 1.3);
        }
        if (room.contents.light && full_) {
            drawing_.place(drawSymbol(Symbol::Light), freeSpot(tiles));
        }
        if (const auto step = map_.stepOf(index); step && full_) {
            const Point spot = freeSpot(tiles);
            add(Disc{spot, 0.46, ink::shadow.faded(0.55)});
            add(Label{std::to_string(*step + 1), spot, *step < 99 ? 0.58 : 0.44, ink::text});
        }
    }

    const Level& level_;
    bool full_;
    FloorPlan plan_;
    Survey survey_;
    TensionMap map_;
    std::vector<RouteLeg> route_;
    /// How much is drawn on each tile already.
    Grid<int> clutter_;
    double innerWall_;
    Drawing drawing_;
};

} // namespace

Drawing drawManor(const Level& level, Detail detail) {
    return ManorDrafter(level, detail).draw();
}

} // namespace frisson
