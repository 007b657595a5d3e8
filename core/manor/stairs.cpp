#include "core/manor/stairs.h"

#include <algorithm>

namespace frisson {
namespace {

bool isOnFlight(const Door& door, Tile tile) {
    return door.kind == DoorKind::Stairs && std::ranges::count(flightOf(door), tile) > 0;
}

/// Returns whether the flight of `stairs` covers any of `other`, or the way to it.
bool obstructs(const Door& stairs, const Door& other) {
    return std::ranges::any_of(std::array{other.a, other.b, other.a - other.ascent, other.b - other.ascent,
                                          approachOf(other, other.a), approachOf(other, other.b)},
                               [&](Tile tile) { return isOnFlight(stairs, tile); });
}

/// Returns whether the floor round the flight is still connected, on the storey of `side`.
bool leavesRoomWhole(const Level& level, const Door& stairs, Tile side) {
    // A way round that is longer than this is as bad as none.
    const Rect window = Rect{side.x, side.y, 1, 1}.grown(8);
    const Tile corner{window.x, window.y};
    Grid<RoomId> floor = level.tiles.cut(window, RoomId::Outside);
    const auto cover = [&](const Door& door) {
        for (const Tile tile : flightOf(door)) {
            if (door.kind == DoorKind::Stairs && window.contains(tile)) {
                floor[tile - corner] = RoomId::Outside;
            }
        }
    };
    std::ranges::for_each(level.doors, cover);
    cover(stairs);
    floor.flood(approachOf(stairs, side) - corner, RoomId::Outside);
    return std::ranges::none_of(fourDirections, [&](Tile way) {
        return floor[side + way - corner] == level.tiles[side] ||
               floor[side - stairs.ascent + way - corner] == level.tiles[side];
    });
}

/// Counts the walls beside the flight, on both storeys.
int wallsBeside(const Level& level, const Door& stairs) {
    const Tile aside{stairs.ascent.y, stairs.ascent.x};
    int walls = 0;
    for (const Tile tile : flightOf(stairs)) {
        for (const Tile near : {tile + aside, tile - aside}) {
            walls += level.tiles.valueOr(near, RoomId::Outside) != level.tiles[tile] ? 1 : 0;
        }
    }
    return walls;
}

} // namespace

FloorPlan withoutFlights(FloorPlan plan, const std::vector<Door>& doors) {
    for (const Door& door : doors) {
        if (door.kind == DoorKind::Stairs) {
            std::ranges::for_each(flightOf(door), [&](Tile tile) { plan.tiles[tile] = noRoom; });
        }
    }
    return plan;
}

bool stairsLieInRooms(const Level& level, const Door& stairs) {
    return stairs.b - stairs.a == level.layout().up() &&
           std::ranges::all_of(std::array{stairs.a, stairs.b}, [&](Tile side) {
               const RoomId room = level.tiles.valueOr(side, RoomId::Outside);
               return room != RoomId::Outside &&
                      level.tiles.valueOr(side - stairs.ascent, RoomId::Outside) == room &&
                      level.tiles.valueOr(approachOf(stairs, side), RoomId::Outside) == room;
           });
}

bool stairsFit(const Level& level, const Door& stairs) {
    const auto clashes = [&](const Door& other) {
        return other != stairs && (obstructs(stairs, other) || obstructs(other, stairs));
    };
    return stairsLieInRooms(level, stairs) && std::ranges::none_of(level.doors, clashes) &&
           (stairs.kind == DoorKind::Ladder ||
            (leavesRoomWhole(level, stairs, stairs.a) && leavesRoomWhole(level, stairs, stairs.b)));
}

std::optional<Door> bestStairs(const Level& level, RoomId first, RoomId second, std::optional<Point> near) {
    const StoreyLayout layout = level.layout();
    std::vector<std::pair<double, Door>> places;
    level.tiles.bounds().forEachTile([&](Tile tile) {
        const RoomId below = level.tiles[tile];
        if ((below != first && below != second) ||
            level.tiles.valueOr(tile + layout.up(), RoomId::Outside) != (below == first ? second : first)) {
            return;
        }
        for (const Tile ascent : fourDirections) {
            const Door stairs{tile, tile + layout.up(), {}, std::nullopt, DoorKind::Stairs, ascent};
            if (stairsLieInRooms(level, stairs)) {
                const double remoteness = near ? 10 * (layout.onPlot(stairs.centre()) - *near).length() : 0;
                places.emplace_back(remoteness - wallsBeside(level, stairs), stairs);
            }
        }
    });
    std::ranges::stable_sort(places, {}, &std::pair<double, Door>::first);
    const auto fitting = std::ranges::find_if(places, [&](const auto& place) {
        return std::ranges::count(level.doors, place.second) == 0 && stairsFit(level, place.second);
    });
    return fitting == places.end() ? std::nullopt : std::optional(fitting->second);
}

std::vector<Storey> storeysOfRooms(const Level& level) {
    const FloorPlan plan = planOf(level);
    const StoreyLayout layout = level.layout();
    std::vector<Storey> storeys(level.rooms.size());
    plan.tiles.bounds().forEachTile([&](Tile tile) {
        if (plan.tiles[tile] != noRoom) {
            storeys[plan.tiles[tile]] = layout.storeyOf(tile);
        }
    });
    return storeys;
}

} // namespace frisson
