#include "core/play/arena.h"

#include "core/base/error.h"
#include "core/manor/stairs.h"

#include <algorithm>
#include <limits>

namespace frisson {
namespace {

Level playable(Level level) {
    if (traceTension(level).path.size() < 2) {
        throw Error(
            tr("no way leads from the start to an objective in another room, so there is nothing to play"));
    }
    return level;
}

/// Pushes `place` away from the line segment until it is at least `reach` from it.
void pushFromLine(Point& place, Point from, Point to, double reach) {
    const Point line = to - from;
    const Point away =
        place - (from + line * std::clamp(dot(place - from, line) / dot(line, line), 0.0, 1.0));
    if (const double squared = dot(away, away); squared < reach * reach && squared > 0) {
        place = place + away * (reach / std::sqrt(squared) - 1);
    }
}

/// Calls `visit(tile, next, share)` for each edge of the grid that the line crosses, at that share of its
/// length, for as long as it returns true. Returns whether it always did.
template <class Visit>
bool allCrossings(Point from, Point to, const Visit& visit) {
    const Point line = to - from;
    const Tile goal = tileUnder(to);
    for (Tile tile = tileUnder(from); tile != goal;) {
        // Computes the fraction of the line at which it leaves this tile along one axis.
        const auto exit = [](int here, int last, double start, double run) {
            return here == last ? std::numeric_limits<double>::infinity()
                                : ((here + (last > here ? 1 : 0)) * metresPerTile - start) / run;
        };
        const double sideways = exit(tile.x, goal.x, from.x, line.x);
        const double upright = exit(tile.y, goal.y, from.y, line.y);
        const Tile next = tile + (sideways < upright ? Tile{goal.x > tile.x ? 1 : -1, 0}
                                                     : Tile{0, goal.y > tile.y ? 1 : -1});
        if (!visit(tile, next, std::min(sideways, upright))) {
            return false;
        }
        tile = next;
    }
    return true;
}

} // namespace

Arena::Arena(Level level)
    : level_(playable(std::move(level))), layout_(level_.layout()), furnished_(level_),
      walkable_(furnished_.plan), obstacles_(level_, furnished_),
      safeElements_(level_.rule.elementsThat(EventKind::SafeRoom)), doorsAt_(level_.tiles.size(), {-1, -1}),
      flightsAt_(level_.storeys.count() > 1 ? level_.tiles.size() : Size(), -1),
      roomDoors_(level_.rooms.size()) {
    for (int index = 0; index < std::ssize(level_.doors); ++index) {
        const Door& door = level_.doors[index];
        if (door.kind == DoorKind::Stairs) {
            addStairs(index);
        } else if (door.kind == DoorKind::Door) {
            int& known = doorsAt_[std::min(door.a, door.b)][door.a.x == door.b.x ? 1 : 0];
            if (known >= 0) {
                continue; // If two doors have the same position, only the first is used.
            }
            known = index;
        }
        roomDoors_[furnished_.plan.at(door.a)].push_back(index);
        roomDoors_[furnished_.plan.at(door.b)].push_back(index);
    }
    for (const Furniture& piece : furnished_.furniture) {
        if (piece.fillsTile) {
            walkable_.tiles[piece.tile] = noRoom;
        }
    }
}

void Arena::addStairs(int index) {
    const Door& stairs = level_.doors[index];
    for (const Tile tile : flightOf(stairs)) {
        flightsAt_[tile] = index;
    }
    // These are under the flight, and the well above it.
    walkable_.tiles[stairs.a] = walkable_.tiles[stairs.b - stairs.ascent] = noRoom;
    if (stairs.key) {
        doorsAt_[std::min(stairs.b, stairs.b + stairs.ascent)][stairs.ascent.x == 0 ? 1 : 0] = index;
    }
}

Point Arena::placeOf(PlacedObjectKind startOrObjective) const {
    return metresAt(std::ranges::find(furnished_.things, startOrObjective, &PlacedObject::kind)->tile);
}

Point Arena::doorPlace(int door) const {
    return doorPlaceOf(level_.doors[door]);
}

Point Arena::thresholdOf(int door, RoomIndex room) const {
    const Door& way = level_.doors[door];
    return way.centreFrom(furnished_.plan.at(way.a) == room ? way.a : way.b) * metresPerTile;
}

Point Arena::alignedWith(Point viewer, Point subject) const {
    if (layout_.range.count() == 1) {
        return subject;
    }
    return subject + cornerOf(layout_.up()) * (metresPerTile * (storeyAt(viewer) - storeyAt(subject)));
}

double Arena::distanceBetween(Point from, Point to) const {
    const int floors = storeyAt(to) - storeyAt(from);
    if (floors == 0) {
        return (to - from).length();
    }
    const double rise = floors * storeyHeight + elevationAt(to) - elevationAt(from);
    return Point{(alignedWith(from, to) - from).length(), rise}.length();
}

double Arena::elevationAt(Point place) const {
    const auto flight = flightAt(tileUnder(place));
    if (!flight) {
        return 0;
    }
    const Door& stairs = level_.doors[*flight];
    const bool isBelow = storeyAt(place) == layout_.storeyOf(stairs.a);
    const Point middle = stairs.centreFrom(isBelow ? stairs.a : stairs.b) * metresPerTile;
    const double halves = dot(place - middle, cornerOf(stairs.ascent)) / metresPerTile + (isBelow ? 1 : -1);
    return halves * storeyHeight / 2;
}

std::optional<int> Arena::flightAt(Tile tile) const {
    const int stairs = flightsAt_.valueOr(tile, -1);
    return stairs < 0 ? std::nullopt : std::optional(stairs);
}

std::optional<int> Arena::doorBetween(Tile from, Tile to) const {
    if (std::abs(to.x - from.x) + std::abs(to.y - from.y) == 1) {
        const int door = doorsAt_.valueOr(std::min(from, to), {-1, -1})[from.x == to.x ? 1 : 0];
        return door < 0 ? std::nullopt : std::optional(door);
    }
    for (const int door : doorsOf(furnished_.plan.at(from))) {
        if (level_.doors[door].kind == DoorKind::Ladder && stepAcross(door, from) == to) {
            return door;
        }
    }
    return std::nullopt;
}

bool Arena::isBarrier(Tile from, Tile to) const {
    if (furnished_.plan.at(from) != furnished_.plan.at(to)) {
        return true;
    }
    const int left = flightsAt_.valueOr(from, -1);
    const int entered = flightsAt_.valueOr(to, -1);
    if (left == entered) {
        return false;
    }
    const Door& stairs = level_.doors[std::max(left, entered)];
    const Tile floor = left < entered ? from : to;
    return floor != approachOf(stairs, stairs.a) && (stairs.key || floor != approachOf(stairs, stairs.b));
}

std::optional<Tile> Arena::stepAcross(int door, Tile from) const {
    const Door& way = level_.doors[door];
    const Tile lower = way.a - way.ascent;
    if (!way.joinsStoreys() || (from != lower && from != way.b)) {
        return std::nullopt;
    }
    return from == lower ? way.b : lower;
}

RoomIndex Arena::roomBeyond(int door, RoomIndex from) const {
    const RoomIndex first = furnished_.plan.at(level_.doors[door].a);
    return first == from ? furnished_.plan.at(level_.doors[door].b) : first;
}

int Arena::wallsBetween(Point from, Point to, std::span<const DoorState> doors, int maxWalls) const {
    int walls = 0;
    allCrossings(from, to, [&](Tile tile, Tile next, double share) {
        if (furnished_.plan.at(tile) != furnished_.plan.at(next)) {
            const auto door = doors.empty() ? std::nullopt : doorBetween(tile, next);
            const bool open = door && doors[*door].isPassable() &&
                              (from + (to - from) * share - doorPlace(*door)).length() < doorwayWidth / 2;
            walls += open ? 0 : 1;
        }
        return walls < maxWalls;
    });
    return walls;
}

bool Arena::sees(Point from, Point to, std::span<const DoorState> doors) const {
    return storeyAt(from) == storeyAt(to)
               ? seesOnStorey(from, to, doors)
               : seesFromStairs(from, to, doors) || seesFromStairs(to, from, doors);
}

bool Arena::seesOnStorey(Point from, Point to, std::span<const DoorState> doors) const {
    const FloorPlan& plan = furnished_.plan;
    return wallsBetween(from, to, doors, 1) == 0 && !obstacles_.blockSight(roomAt(from), from, to) &&
           allCrossings(from, to, [&](Tile tile, Tile next, double) {
               return plan.at(tile) == plan.at(next) || !obstacles_.blockSight(plan.at(next), from, to);
           });
}

bool Arena::seesFromStairs(Point climber, Point other, std::span<const DoorState> doors) const {
    const RoomIndex room = roomAt(climber);
    const auto leadsThere = [&](int door) {
        const bool isShut =
            level_.doors[door].kind == DoorKind::Ladder && !doors.empty() && doors[door].locked;
        return stepAcross(door, tileUnder(climber)) && roomBeyond(door, room) == roomAt(other) && !isShut;
    };
    return room != noRoom && std::ranges::any_of(doorsOf(room), leadsThere) &&
           seesOnStorey(alignedWith(other, climber), other, doors);
}

bool Arena::isClearWalk(Point from, Point to) const {
    if (const auto flight = flightAt(tileUnder(from)); flight && flight == flightAt(tileUnder(to))) {
        return true;
    }
    const Point line = to - from;
    const Point aside = rightOf(line) * ((bodyRadius + wallThickness) / std::max(line.length(), 1e-6));
    const auto isOpen = [this](Point start, Point end) {
        return allCrossings(start, end,
                            [this](Tile tile, Tile next, double) { return !isBarrier(tile, next); });
    };
    return roomAt(from) == roomAt(to) && roomAt(from + aside) == roomAt(from - aside) && isOpen(from, to) &&
           isOpen(from + aside, to + aside) && isOpen(from - aside, to - aside) &&
           !obstacles_.blockWalk(roomAt(from), from, to);
}

Point Arena::moveBody(Point from, Point move, std::span<const DoorState> doors, Leaves leaves) const {
    const RoomIndex room = roomAt(from);
    const Point place = resolveCollisions(obstacles_.pushOut(room, from + move), doors, leaves);
    // A wall must not squeeze a body through a gap beside furniture that is too narrow for it.
    const auto overlapAt = [&](Point spot) { return (obstacles_.pushOut(room, spot) - spot).length(); };
    if (const double overlap = overlapAt(place); overlap > 0.02 && overlap > overlapAt(from)) {
        return from;
    }
    const Tile tile = tileUnder(place);
    if (const auto flight = flightAt(tile); flight && walkable_.at(tile) == noRoom) {
        return place +
               cornerOf(layout_.up()) * (tile == level_.doors[*flight].a ? metresPerTile : -metresPerTile);
    }
    return place;
}

Point Arena::resolveCollisions(Point place, std::span<const DoorState> doors, Leaves leaves) const {
    constexpr double fromWall = bodyRadius + wallThickness / 2;
    constexpr double fromLeaf = bodyRadius + 0.03;
    // Only the four edges that meet at the nearest corner of the grid can be in reach.
    const Tile corner = tileUnder(place + Point{1, 1} * (metresPerTile / 2));
    const auto forEachWall = [&](const auto& visit) {
        for (const auto& [tile, across] : {std::pair{corner + west + north, east},
                                           {corner + west, east},
                                           {corner + west + north, south},
                                           {corner + north, south}}) {
            if (isBarrier(tile, tile + across)) {
                visit(Door{tile, tile + across}.centre() * metresPerTile, cornerOf({across.y, across.x}),
                      doorBetween(tile, tile + across));
            }
        }
    };
    forEachWall([&](Point middle, Point along, std::optional<int> door) {
        if (leaves == Leaves::Solid && door && doors[*door].openness >= 1 &&
            !level_.doors[*door].joinsStoreys()) {
            const Door& ends = level_.doors[*door];
            const Point out =
                cornerOf(ends.b - ends.a) * (doors[*door].swingsToB ? doorLeafLength : -doorLeafLength);
            for (const Point hinge :
                 {middle + along * (doorwayWidth / 2), middle - along * (doorwayWidth / 2)}) {
                // Limit the push, because a door leaf may have swung into the body.
                Point pushed = place;
                pushFromLine(pushed, hinge, hinge + out, fromLeaf);
                place =
                    place + (pushed - place) * std::min(1.0, 0.1 / std::max((pushed - place).length(), 1e-9));
            }
        }
    });
    // Walls come last, so nothing can push a body through one.
    forEachWall([&](Point middle, Point along, std::optional<int> door) {
        const Point end = along * (metresPerTile / 2);
        if (door && doors[*door].isPassable()) {
            const Point post = along * ((doorwayWidth + wallThickness) / 2);
            pushFromLine(place, middle + post, middle + end, fromWall);
            pushFromLine(place, middle - post, middle - end, fromWall);
        } else {
            pushFromLine(place, middle - end, middle + end, fromWall);
        }
    });
    return place;
}

} // namespace frisson
