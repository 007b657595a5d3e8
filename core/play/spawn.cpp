#include "core/play/spawn.h"

#include "core/base/error.h"
#include "core/manor/stairs.h"

#include <algorithm>
#include <set>

namespace frisson {
namespace {

double headingToFarthestDoor(const Arena& arena, Point place) {
    const RoomIndex room = arena.roomAt(place);
    const auto offsetOf = [&](int door) { return arena.thresholdOf(door, room) - place; };
    const auto rank = [&](int door) {
        return std::tuple(offsetOf(door).length(), offsetOf(door).x, offsetOf(door).y);
    };
    return headingOf(offsetOf(std::ranges::max(arena.doorsOf(room), {}, rank)));
}

/// Returns the heading, square to the walls or at a door in sight, that best combines a deep view with facing
/// `centre`.
double headingWithView(const Arena& arena, Point place, Point centre) {
    constexpr int deepestView = 10;
    constexpr double metresForFacingCentre = 4;
    constexpr double metresForDoor = 3;
    std::vector<std::pair<double, Point>> views;
    const auto consider = [&](Point way, double bonus) {
        int depth = 0;
        while (depth < deepestView && arena.sees(place, place + way * (depth + 0.5), {})) {
            ++depth;
        }
        views.emplace_back(depth + bonus + metresForFacingCentre * dot(way, directionOf(centre - place)),
                           way);
    };
    for (const Tile way : fourDirections) {
        consider(cornerOf(way), 0);
    }
    const RoomIndex room = arena.roomAt(place);
    for (const int door : arena.doorsOf(room)) {
        const Point offset = arena.thresholdOf(door, room) - place;
        if (offset.length() > metresPerTile && arena.sees(place, place + offset * 0.95, {})) {
            consider(directionOf(offset), metresForDoor);
        }
    }
    return headingOf(std::ranges::max(views, {}, &std::pair<double, Point>::first).second);
}

/// Returns the mean position of all floor tiles, on the storey of `place`.
Point centreOfHouse(const Arena& arena, Point place) {
    const FloorPlan& plan = arena.house().plan;
    Point sum;
    double tiles = 0;
    plan.tiles.bounds().forEachTile([&](Tile tile) {
        if (plan.at(tile) != noRoom) {
            sum = sum + arena.alignedWith(place, metresAt(tile));
            ++tiles;
        }
    });
    return sum * (1 / tiles);
}

/// Returns what a player has on reaching `goal`, by a breadth-first search over rooms and keys that starts
/// from every step of the path.
Spawn arrivalAt(const Arena& arena, RoomIndex goal) {
    const Level& level = arena.level();
    struct Visit {
        RoomIndex room = noRoom;
        /// The index of the visit before it, and the door between them. Both are -1 at the start.
        int before = -1;
        int door = -1;
        /// What the player has on entering.
        KeySet keys = {};
        double tension = 0;
    };
    std::vector<Visit> visits{{arena.house().map.path.front()}};
    const auto stepsFrom = [&](int index) {
        const Visit& from = visits[index];
        const Room& room = level.rooms[from.room];
        std::vector<Visit> steps;
        for (const int door : arena.doorsOf(from.room)) {
            if (const auto key = level.doors[door].key; !key || holds(from.keys | room.keys, *key)) {
                steps.push_back({arena.roomBeyond(door, from.room), index, door, from.keys | room.keys,
                                 level.rule.next(from.tension, room.contents)});
            }
        }
        return steps;
    };
    for (const RoomIndex room : std::span(arena.house().map.path).subspan(1)) {
        const std::vector<Visit> steps = stepsFrom(static_cast<int>(visits.size()) - 1);
        visits.push_back(*std::ranges::find(steps, room, &Visit::room));
    }
    std::set<std::pair<RoomIndex, unsigned long>> known;
    for (int next = 0; next < std::ssize(visits); ++next) {
        if (visits[next].room == goal) {
            Spawn spawn{{}, 0, visits[next].tension, visits[next].keys};
            for (int index = next; index > 0; index = visits[index].before) {
                spawn.passedDoors.push_back(visits[index].door);
            }
            std::ranges::reverse(spawn.passedDoors);
            return spawn;
        }
        std::ranges::copy_if(stepsFrom(next), std::back_inserter(visits), [&](const Visit& step) {
            return known.emplace(step.room, step.keys.to_ulong()).second;
        });
    }
    throw Error(tr("no way leads from the start to that room"));
}

} // namespace

Spawn spawnOf(const Arena& arena, const StartOptions& start) {
    const Level& level = arena.level();
    if (start.room.value_or(level.start) == level.start) {
        const Point place = arena.placeOf(PlacedObjectKind::Start);
        return {place, start.facing == StartFacing::IntoHouse
                           ? headingWithView(arena, place, centreOfHouse(arena, place))
                           : headingToFarthestDoor(arena, place)};
    }
    const Furnished& house = arena.house();
    const RoomIndex room = indexOf(level, start.room.value_or(level.start));
    Spawn spawn = arrivalAt(arena, room);
    const Door& entrance = level.doors[spawn.passedDoors.back()];
    const Point inside =
        metresAt(approachOf(entrance, house.plan.at(entrance.a) == room ? entrance.a : entrance.b));
    const std::vector<Tile> tiles = tilesFromMiddle(house.floor, room, house.survey.room(room).bounds);
    const Point objective = arena.placeOf(PlacedObjectKind::Objective);
    spawn.place = metresAt(std::ranges::min(tiles, {}, [&](Tile tile) {
        const bool isTaken = arena.walkable().at(tile) == noRoom || metresAt(tile) == objective;
        return std::pair(isTaken, (metresAt(tile) - inside).length());
    }));
    spawn.heading = headingWithView(arena, spawn.place, metresAt(tiles.front()));
    return spawn;
}

} // namespace frisson
