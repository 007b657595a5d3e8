#include "core/manor/picture/manor_drawing.h"

#include "core/base/text.h"
#include "core/drawing/inks.h"
#include "core/drawing/outline.h"
#include "core/frame/tension_ramp.h"
#include "core/manor/analysis/other_ways.h"
#include "core/manor/picture/badges.h"
#include "core/manor/picture/furniture_marks.h"
#include "core/manor/picture/room_names.h"
#include "core/manor/picture/storey_marks.h"
#include "core/manor/picture/symbols.h"

namespace frisson {
namespace {

/// Rounds each corner of a polyline, keeping its end points.
Polyline roundedBends(const Polyline& line) {
    constexpr double radius = 0.42;
    Polyline rounded{line.front()};
    for (std::size_t point = 1; point + 1 < line.size(); ++point) {
        const Point back = line[point - 1] - line[point];
        const Point ahead = line[point + 1] - line[point];
        if (back.x * ahead.y == back.y * ahead.x) {
            if (back.x * ahead.x + back.y * ahead.y > 0) {
                rounded.push_back(line[point]); // The line reverses here.
            }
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

class ManorDrawingBuilder {
public:
    ManorDrawingBuilder(const Level& level, Detail detail, double nameSize)
        : level_(level), layout_(level.layout()), nameSize_(nameSize), full_(detail == Detail::Full),
          house_(level), plan_(house_.plan), survey_(house_.survey), map_(house_.map),
          innerWall_(full_ ? 0.15 : 0.2) {}

    Drawing draw() {
        drawing_.extent = cornerOf({plan_.tiles.size().width, plan_.tiles.size().height});
        drawing_.place(drawGhostStoreys(level_, plan_, survey_), {});
        drawCourtyards();
        drawOpenSpaces();
        drawFloorsAndWalls();
        if (full_) {
            drawWindows();
        }
        drawDoors();
        drawOtherWays();
        drawRoute(house_.route, ink::path);
        drawSigns();
        for (const PlacedObject& thing : house_.things) {
            drawContents(thing);
        }
        for (RoomIndex room = 0; room < plan_.roomCount && full_; ++room) {
            drawName(room);
        }
        return std::move(drawing_);
    }

private:
    void add(Mark mark) { drawing_.marks.push_back(std::move(mark)); }
    [[nodiscard]] Colour floorColour(Tile tile) const { return tensionColour(map_.tension[plan_.at(tile)]); }

    /// Returns the scale of the path and its end symbols. It is larger in a large house, which is shown
    /// zoomed out.
    [[nodiscard]] double pathSymbolScale() const {
        const Rect& house = survey_.outline().bounds;
        return std::clamp(std::max(house.width, house.height / level_.storeys.count()) / 32.0, 1.0, 2.5);
    }

    [[nodiscard]] bool isIndoors(Tile tile) const {
        return plan_.at(tile) != noRoom || isOpenToBelow(level_, plan_, tile);
    }

    void drawOpenSpaces() {
        for (RoomIndex room = 0; room < plan_.roomCount; ++room) {
            if (level_.rooms[room].doubleHeight) {
                drawing_.place(drawOpenSpace(level_, plan_, room, survey_.room(room).bounds,
                                             tensionColour(map_.tension[room])),
                               {});
            }
        }
    }

    void drawCourtyards() {
        for (std::vector<Tile> yard : plan_.courtyards()) {
            if (layout_.storeyOf(yard.front()) != Storey::Ground || isIndoors(yard.front())) {
                continue;
            }
            std::ranges::sort(yard);
            const Rect bounds = boundsOf(yard);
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
            drawFurniture(drawing_, house_.furniture);
        }
        add(std::move(walls));
        add(Stroke{traceOutlines(plan_.tiles.bounds(), [&](Tile tile) { return isIndoors(tile); }), ink::wall,
                   full_ ? 0.34 : 0.42, StrokeStyle::Closed});
    }

    /// Draws faint grid lines that show the scale, and a chequered floor in halls.
    void drawFloorTiles() {
        Stroke joints{{}, ink::shadow.faded(0.13), 0.035};
        Fill chequer{{}, ink::wall.faded(0.06)};
        survey_.outline().bounds.forEachTile([&](Tile tile) {
            const RoomIndex room = plan_.at(tile);
            if (room == noRoom) {
                return;
            }
            const Point corner = cornerOf(tile);
            if (survey_.room(room).kind() != ShapeClass::Hall) {
                joints.lines.push_back({corner + Point{1, 0}, corner, corner + Point{0, 1}});
            } else if ((tile.x + tile.y) % 2 == 0) {
                chequer.outlines.push_back(rectangle(corner, corner + Point{1, 1}));
            }
        });
        add(std::move(joints));
        add(std::move(chequer));
    }

    /// Draws windows evenly spaced along each room's outer walls. A cellar has none.
    void drawWindows() {
        Stroke windows{{}, ink::window, 0.17};
        survey_.outline().bounds.forEachTile([&](Tile tile) {
            for (const Tile out : fourDirections) {
                const Tile along{std::abs(out.y), std::abs(out.x)};
                const auto onWall = [&](Tile place) {
                    return plan_.at(place) == plan_.at(tile) && !isIndoors(place + out);
                };
                if (plan_.at(tile) == noRoom || layout_.storeyOf(tile) == Storey::Cellar ||
                    onWall(tile - along)) {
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
            if (door.joinsStoreys()) {
                drawing_.place(drawTreads(door, full_ ? 8 : 4), {});
                continue;
            }
            const Point across = cornerOf(door.b - door.a);
            const Point along = Point{across.y, across.x} * half;
            const Point depth = across * (innerWall_ / 2 + (full_ ? 0.16 : 0.08));
            add(Fill{{rectangle(door.centre() - along - depth, door.centre() + along + depth)},
                     floorColour(door.a)});
            add(Fill{{rectangle(door.centre() - along, door.centre() + along + depth)}, floorColour(door.b)});
            if (full_) {
                drawDoorSwing(drawing_, door.centre() - along, along * 2, across * (2 * half));
            }
        }
    }

    /// Draws a line for each stretch of the route that stays on one storey.
    void drawRoute(const std::vector<RouteLeg>& route, Colour colour) {
        std::vector<Polyline> lines;
        for (const RouteLeg& leg : route) {
            if (lines.empty() || lines.back().back() != leg.line.front()) {
                lines.push_back({leg.line.front()});
            }
            for (const Point point : leg.line) {
                if (lines.back().back() != point) {
                    lines.back().push_back(point);
                }
            }
        }
        if (!lines.empty()) {
            std::ranges::transform(lines, lines.begin(), roundedBends);
            const double width = (full_ ? 0.12 : 0.28) * pathSymbolScale();
            add(Stroke{lines, ink::shadow.faded(0.45), 2 * width, StrokeStyle::Round});
            add(Stroke{lines, colour, width, StrokeStyle::Round});
        }
    }

    void drawOtherWays() {
        const std::vector<OtherWay> ways = otherWaysOf(level_, map_);
        for (std::size_t way = ways.size(); way-- > 0;) {
            std::vector<RouteLeg> legs = traceRoute(level_, ways[way].rooms);
            std::erase_if(legs, [&](const RouteLeg& leg) {
                return std::ranges::count(house_.route, leg.line, &RouteLeg::line) > 0;
            });
            drawRoute(legs, otherWayColours[way]);
        }
    }

    void drawSigns() {
        for (const Door& door : level_.doors) {
            if (door.joinsStoreys()) {
                drawing_.place(drawStairSigns(door, full_ ? 1 : 1.7), {});
            } else if (door.key) {
                drawing_.place(drawKeyhole(*door.key), door.centre(), full_ ? 1 : 1.7);
            }
        }
    }

    void drawContents(const PlacedObject& thing) {
        const bool isEnd = thing.kind == PlacedObjectKind::Start || thing.kind == PlacedObjectKind::Objective;
        double scale = full_ ? 1.15 : 1.3;
        if (isEnd || thing.kind == PlacedObjectKind::Key) {
            scale = (full_ ? 1.15 : 1.7) * (isEnd ? pathSymbolScale() : 1);
        } else if (thing.kind != PlacedObjectKind::Monster && full_) {
            scale = 1;
        }
        if (thing.kind == PlacedObjectKind::Number && full_) {
            drawNumber(thing);
        } else if (thing.kind != PlacedObjectKind::Light || full_) {
            drawing_.place(drawPlacedObject(thing, level_.rule), centreOf(thing.tile), scale);
        }
    }

    void drawNumber(const PlacedObject& place) {
        const std::string number = stepLabel(map_, place.room);
        const Point spot = centreOf(place.tile);
        const bool onPath = map_.stepOf(place.room).has_value();
        const auto letters =
            static_cast<double>(std::ranges::count_if(number, [](char letter) { return letter > 0; }));
        if (letters <= 3 && onPath && number.find(' ') == std::string::npos) {
            add(Disc{spot, 0.46, ink::shadow.faded(0.55)});
            add(Label{number, spot, letters < 3 ? 0.58 : 0.44, ink::text});
            return;
        }
        const Point reach{0.12 * (letters - 1), 0};
        add(Stroke{{{spot - reach, spot + reach}}, ink::shadow.faded(0.6), 0.8, StrokeStyle::Round});
        add(Label{number, spot, 0.5, onPath ? ink::text : ink::sidePath});
    }

    /// Returns the room's name plate or, if the name fits there, its longest part that is clear of doors.
    [[nodiscard]] Rect plateFor(const std::string& name, RoomIndex room) const {
        const Rect plate = house_.namePlate(room);
        Rect longest;
        Rect run{plate.x, plate.y, 0, 1};
        plate.forEachTile([&](Tile tile) {
            const bool hasDoor =
                std::ranges::count(level_.doors, centreOf(tile) + Point{0, 0.5}, &Door::centre) > 0;
            run = hasDoor ? Rect{tile.x + 1, tile.y, 0, 1} : Rect{run.x, run.y, run.width + 1, 1};
            longest = run.width > longest.width ? run : longest;
        });
        return estimatedTextWidth(name) * nameSize_ + 0.2 <= longest.width ? longest : plate;
    }

    void drawName(RoomIndex room) {
        if (const std::string name = roomCaption(level_.rooms[room]); !name.empty()) {
            drawing_.place(drawRoomName(name, plateFor(name, room), nameSize_), {});
        }
    }

    const Level& level_;
    StoreyLayout layout_;
    double nameSize_;
    bool full_;
    Furnished house_;
    const FloorPlan& plan_;
    const PlanGeometry& survey_;
    const TensionMap& map_;
    double innerWall_;
    Drawing drawing_;
};

} // namespace

Drawing drawManor(const Level& level, Detail detail, double nameSize) {
    return ManorDrawingBuilder(level, detail, nameSize).draw();
}

} // namespace frisson
