#include "core/manor/edit/tools.h"

#include "core/manor/edit/room_edits.h"
#include "core/manor/edit/stair_edits.h"
#include "core/manor/edit/stroke_geometry.h"
#include "core/manor/tension_map.h"

#include <algorithm>

namespace frisson {
namespace {

/// Returns the rooms that a stroke crosses, in order and without duplicates.
std::vector<RoomId> roomsAlong(const Level& level, const std::vector<Point>& points) {
    std::vector<RoomId> rooms;
    for (const Tile tile : tilesAlong(points)) {
        if (const RoomId room = roomAt(level, tile);
            room != RoomId::Outside && std::ranges::count(rooms, room) == 0) {
            rooms.push_back(room);
        }
    }
    return rooms;
}

std::optional<Door> innerEdgeNear(const Level& level, Point place) {
    return edgeNear(place, 0.9, [&](const Door& edge) { return isInWall(level, edge); });
}

std::optional<Door> doorNear(const Level& level, Point place) {
    return edgeNear(place, 0.6, [&](const Door& edge) {
        return std::ranges::count(level.doors, edge.centre(), &Door::centre) > 0;
    });
}

std::vector<RoomId> roomsToMerge(const Level& level, const std::vector<Point>& points) {
    const std::vector<Tile> tiles = tilesAlong(points);
    std::vector<RoomId> rooms{roomAt(level, tiles.front())};
    // Stop where the stroke leaves the building, so that the merged rooms touch.
    for (const Tile tile : tiles) {
        const RoomId room = roomAt(level, tile);
        if (room == RoomId::Outside) {
            break;
        }
        if (std::ranges::count(rooms, room) == 0) {
            rooms.push_back(room);
        }
    }
    if (rooms.size() > 1) {
        return rooms;
    }
    const auto edge = tiles.size() == 1 ? innerEdgeNear(level, points.front()) : std::nullopt;
    return edge ? std::vector{level.tiles[edge->a], level.tiles[edge->b]} : std::vector<RoomId>();
}

/// Returns the tiles that a dragged wall sweeps over, and the room that gains them.
std::pair<std::vector<Tile>, RoomId> sweptByWall(const Level& level, const std::vector<Point>& points) {
    const std::vector<Door> wall = wallNear(level, points.front());
    if (wall.empty()) {
        return {{}, RoomId::Outside};
    }
    const Tile across = wall.front().b - wall.front().a;
    const Point moved = points.back() - points.front();
    const auto depth = static_cast<int>(std::lround(across == east ? moved.x : moved.y));
    const Tile way = depth > 0 ? across : Tile{} - across;
    std::vector<Tile> tiles;
    for (const Door& edge : wall) {
        const Tile first = depth > 0 ? edge.b : edge.a;
        Tile tile = first;
        for (int step = 0; step < std::abs(depth) && roomAt(level, tile) == roomAt(level, first);
             ++step, tile = tile + way) {
            tiles.push_back(tile);
        }
    }
    return {tiles, roomAt(level, depth > 0 ? wall.front().a : wall.front().b)};
}

Door doorInGrid(const Level& level, const Door& edge, Storey storey) {
    return {level.layout().inGrid(edge.a, storey), level.layout().inGrid(edge.b, storey)};
}

/// Returns the wall under the Door tool, in plot coordinates. No door is added against a flight of stairs.
std::optional<Door> doorPlaceFor(const Level& level, const Level& floor, const ToolStroke& stroke) {
    return edgeNear(stroke.points.back(), 0.9, [&](const Door& edge) {
        return isInWall(floor, edge) && (std::ranges::count(floor.doors, edge.centre(), &Door::centre) > 0 ||
                                         !isBlockedByStairs(level, doorInGrid(level, edge, stroke.storey)));
    });
}

std::optional<std::size_t> stairsUnder(const Level& level, Point place, Storey storey) {
    const std::vector<Tile> tiles = tilesInGrid(level, {tileAt(place)}, storey);
    return tiles.empty() ? std::nullopt : stairsOn(level, tiles.front());
}

/// Returns the stairs that the stroke would add. Their direction is the stroke's, seen from its storey.
std::optional<Door> stairsFor(const Level& level, const ToolStroke& stroke) {
    const std::vector<Tile> tiles = tilesInGrid(level, {tileAt(stroke.points.front())}, stroke.storey);
    if (tiles.empty() || level.tiles[tiles.front()] == RoomId::Outside) {
        return std::nullopt;
    }
    const Tile here = tiles.front();
    const Tile up = level.layout().up();
    const bool descends = roomAt(level, here + up) == RoomId::Outside ||
                          (stroke.descends && roomAt(level, here - up) != RoomId::Outside);
    const RoomId beyond = roomAt(level, descends ? here - up : here + up);
    if (beyond == RoomId::Outside) {
        return std::nullopt;
    }
    if (const Point run = stroke.points.back() - stroke.points.front(); run.length() >= 0.75) {
        const Tile way =
            std::ranges::max(fourDirections, {}, [&](Tile step) { return step.x * run.x + step.y * run.y; });
        const Tile lower = descends ? here - up : here + way;
        Door flight{lower, lower + up, {}, std::nullopt, DoorKind::Stairs, descends ? Tile{} - way : way};
        if (stairsFit(level, flight)) {
            return flight;
        }
    }
    return stairsOrLadder(level, level.tiles[here], beyond, stroke.points.front());
}

ToolHighlight highlightOfStairs(const Level& level, const std::optional<Door>& stairs) {
    const StoreyLayout layout = level.layout();
    return stairs ? ToolHighlight{{layout.onPlot(stairs->a), layout.onPlot(stairs->a - stairs->ascent)}, {}}
                  : ToolHighlight();
}

class StrokeApplier {
public:
    StrokeApplier(const Level& before, const ToolStroke& stroke)
        : before_(before), stroke_(stroke), floor_(singleStorey(before, stroke.storey)), level_(before) {}

    EditedLevel apply() {
        switch (stroke_.tool) {
        case MapTool::Look:
        case MapTool::Select:
        case MapTool::Picture:
            break;
        case MapTool::Room:
            if (const Rect area = spannedBy(stroke_.points); area.area() > 1) {
                build(tilesIn(area), RoomId::Outside);
            }
            break;
        case MapTool::Brush:
            build(tilesAlong(stroke_.points), roomAt(floor_, tileAt(stroke_.points.front())));
            break;
        case MapTool::Erase:
            paint(level_, tilesInGrid(level_, tilesAlong(stroke_.points), stroke_.storey), RoomId::Outside);
            break;
        case MapTool::Wall:
            pushWall();
            break;
        case MapTool::Split:
            if (const RoomCut cut = cutAlong(floor_, stroke_.points); !cut.tiles.empty()) {
                splitOff(level_, tilesInGrid(level_, cut.tiles, stroke_.storey));
            }
            break;
        case MapTool::Merge:
            merge();
            break;
        case MapTool::Door:
            toggleDoor();
            break;
        case MapTool::Stairs:
            toggleStairs();
            break;
        case MapTool::Key:
            useKey();
            break;
        case MapTool::Start:
        case MapTool::Objective:
            if (const auto rooms = roomsAlong(floor_, {stroke_.points.back()}); !rooms.empty()) {
                if (stroke_.tool == MapTool::Start) {
                    level_.start = rooms.front();
                } else {
                    level_.objective = rooms.front();
                }
            }
            break;
        case MapTool::Monster:
        case MapTool::Light:
        case MapTool::Element:
        case MapTool::Lock:
            toggleInRooms();
            break;
        }
        return {updateTargetsAfterEdit(std::move(level_), before_), shift_};
    }

private:
    /// Grows the plot to fit the tiles. Returns those that fit, in the coordinates of the new grid.
    std::vector<Tile> onPlot(std::vector<Tile> tiles) {
        shift_ = growPlotFor(level_, boundsOf(tiles));
        std::ranges::transform(tiles, tiles.begin(), [&](Tile tile) { return tile + shift_; });
        return tilesInGrid(level_, std::move(tiles), stroke_.storey);
    }

    /// Adds the tiles to `room`, or to a new room if `room` is RoomId::Outside.
    void build(const std::vector<Tile>& wanted, RoomId room) {
        const std::vector<Tile> tiles = onPlot(wanted);
        if (room != RoomId::Outside) {
            paint(level_, tiles, room);
        } else if (!tiles.empty() && std::ssize(level_.rooms) < maxLevelRooms) {
            const RoomId added = addRoom(level_, tiles);
            const auto neighbour = connectToNeighbour(level_, added);
            // Drawing room after room extends the path: the objective moves on until the path is as long as
            // the frame.
            const bool leadsOn =
                neighbour == level_.objective && traceTension(level_).path.size() < level_.frame.size();
            level_.objective = leadsOn || level_.objective == level_.start ? added : level_.objective;
        }
    }

    void pushWall() {
        const auto [tiles, gainer] = sweptByWall(floor_, stroke_.points);
        if (!tiles.empty()) {
            paint(level_, onPlot(tiles), gainer);
        }
    }

    void merge() {
        const std::vector<RoomId> rooms = roomsToMerge(floor_, stroke_.points);
        for (const RoomId room : rooms) {
            mergeRooms(level_, rooms.front(), room);
        }
    }

    void toggleDoor() {
        if (const auto edge = doorPlaceFor(level_, floor_, stroke_)) {
            const Door door = doorInGrid(level_, *edge, stroke_.storey);
            if (std::erase_if(level_.doors, [&](const Door& old) { return old.centre() == door.centre(); }) ==
                0) {
                addDoor(level_, door);
            }
        }
    }

    void toggleStairs() {
        if (const auto old = stairsUnder(level_, stroke_.points.front(), stroke_.storey)) {
            level_.doors.erase(level_.doors.begin() + static_cast<std::ptrdiff_t>(*old));
        } else if (const auto stairs = stairsFor(level_, stroke_)) {
            addStairs(level_, *stairs);
        }
    }

    void useKey() {
        const auto toggleLock = [&](Door& door) {
            door.key = door.key == stroke_.key ? std::nullopt : std::optional(stroke_.key);
        };
        if (const auto stairs = stairsUnder(level_, stroke_.points.back(), stroke_.storey)) {
            toggleLock(level_.doors[*stairs]);
        } else if (const auto edge = doorNear(floor_, stroke_.points.back())) {
            const Point centre = doorInGrid(level_, *edge, stroke_.storey).centre();
            toggleLock(*std::ranges::find(level_.doors, centre, &Door::centre));
        } else if (const auto rooms = roomsAlong(floor_, {stroke_.points.back()}); !rooms.empty()) {
            const bool liesThere = holds(level_.rooms[indexOf(level_, rooms.front())].keys, stroke_.key);
            moveKey(level_, stroke_.key, liesThere ? RoomId::Outside : rooms.front());
        }
    }

    /// Sets the tool's flag in every crossed room to the opposite of its value in the first.
    void toggleInRooms() {
        std::optional<bool> wanted;
        const auto toggle = [&](auto&& flag) {
            wanted = wanted.value_or(!flag);
            flag = *wanted;
        };
        for (const RoomId id : roomsAlong(floor_, stroke_.points)) {
            Room& room = level_.rooms[indexOf(level_, id)];
            if (stroke_.tool == MapTool::Lock) {
                toggle(room.locked);
            } else if (stroke_.tool != MapTool::Element) {
                toggle(stroke_.tool == MapTool::Monster ? room.contents.monster : room.contents.light);
            } else if (stroke_.element < std::ssize(level_.rule.elements)) {
                toggle(room.contents.elements[stroke_.element]);
            }
        }
    }

    const Level& before_;
    const ToolStroke& stroke_;
    /// The stroke's storey before the edit, on which its points are looked up.
    Level floor_;
    Level level_;
    Tile shift_;
};

} // namespace

EditedLevel applyStroke(const Level& before, const ToolStroke& stroke) {
    return StrokeApplier(before, stroke).apply();
}

ToolHighlight toolHighlightOf(const Level& before, const ToolStroke& stroke) {
    const auto edgeOrNone = [](const std::optional<Door>& edge) {
        return ToolHighlight{{}, edge ? std::vector{*edge} : std::vector<Door>()};
    };
    const Level floor = singleStorey(before, stroke.storey);
    const auto stairs = stairsUnder(before, stroke.points.back(), stroke.storey);
    switch (stroke.tool) {
    case MapTool::Room:
        return {tilesIn(spannedBy(stroke.points)), {}};
    case MapTool::Brush:
    case MapTool::Erase:
        return {{tileAt(stroke.points.back())}, {}};
    case MapTool::Wall:
        return {{}, wallNear(floor, stroke.points.back())};
    case MapTool::Split:
        return {{}, cutAlong(floor, stroke.points).edges};
    case MapTool::Merge:
        if (const auto edge = innerEdgeNear(floor, stroke.points.back())) {
            return {{}, wallNear(floor, edge->centre())};
        }
        return {};
    case MapTool::Door:
        return edgeOrNone(doorPlaceFor(before, floor, stroke));
    case MapTool::Stairs:
        return highlightOfStairs(before, stairs ? before.doors[*stairs] : stairsFor(before, stroke));
    case MapTool::Key:
        return stairs ? highlightOfStairs(before, before.doors[*stairs])
                      : edgeOrNone(doorNear(floor, stroke.points.back()));
    default:
        return {};
    }
}

} // namespace frisson
