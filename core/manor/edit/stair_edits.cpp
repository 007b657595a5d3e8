#include "core/manor/edit/stair_edits.h"

#include "core/manor/level_file.h"

#include <map>

namespace frisson {
namespace {

std::optional<Door> bestLadder(const Level& level, RoomId first, RoomId second, std::optional<Point> near) {
    const StoreyLayout layout = level.layout();
    std::optional<Door> best;
    const auto remoteness = [&](const Door& ladder) {
        return (layout.onPlot(ladder.centre()) - near.value_or(Point())).length();
    };
    level.tiles.bounds().forEachTile([&](Tile tile) {
        const RoomId below = level.tiles[tile];
        if ((below != first && below != second) ||
            level.tiles.valueOr(tile + layout.up(), RoomId::Outside) != (below == first ? second : first)) {
            return;
        }
        const Door ladder{tile, tile + layout.up(), {}, std::nullopt, DoorKind::Ladder};
        if ((!best || remoteness(ladder) < remoteness(*best)) && !stairsOn(level, ladder.a) &&
            !stairsOn(level, ladder.b)) {
            best = ladder;
        }
    });
    return best;
}

/// Returns what takes the place of stairs that are not in the level, and that joined these two rooms.
std::optional<Door> replacementOf(const Level& level, const Door& stairs, RoomId lower, RoomId upper) {
    const bool fits = stairsFit(level, stairs);
    if (fits && level.tiles[stairs.a] == lower && level.tiles[stairs.b] == upper) {
        return stairs;
    }
    const Point place = level.layout().onPlot(stairs.centre());
    std::optional<Door> moved =
        stairs.kind == DoorKind::Stairs ? bestStairs(level, lower, upper, place) : std::nullopt;
    if (!moved) {
        moved = fits ? stairs : bestLadder(level, lower, upper, place);
    }
    if (moved) {
        moved->key = stairs.key;
        moved->foreign = stairs.foreign;
    }
    return moved;
}

} // namespace

std::optional<std::size_t> stairsOn(const Level& level, Tile tile) {
    const auto found = std::ranges::find_if(level.doors, [&](const Door& door) {
        return door.joinsStoreys() && std::ranges::count(flightOf(door), tile) > 0;
    });
    return found == level.doors.end() ? std::nullopt
                                      : std::optional<std::size_t>(found - level.doors.begin());
}

bool isBlockedByStairs(const Level& level, const Door& door) {
    return std::ranges::any_of(std::array{door.a, door.b}, [&](Tile side) {
        const auto stairs = stairsOn(level, side);
        return stairs && level.doors[*stairs].kind == DoorKind::Stairs;
    });
}

std::optional<Door> stairsOrLadder(const Level& level, RoomId first, RoomId second,
                                   std::optional<Point> near) {
    const std::optional<Door> flight = bestStairs(level, first, second, near);
    return flight ? flight : bestLadder(level, first, second, near);
}

bool addStairs(Level& level, Door stairs) {
    const auto isSame = [&](const Door& door) { return door.a == stairs.a && door.b == stairs.b; };
    if (std::ranges::count_if(level.doors, &Door::joinsStoreys) >= maxStairs ||
        std::ranges::any_of(level.doors, isSame)) {
        return false;
    }
    addDoor(level, std::move(stairs));
    return true;
}

void settleStairs(Level& level, const Grid<RoomId>& owners) {
    std::vector<Door> displaced;
    std::ranges::copy_if(level.doors, std::back_inserter(displaced), [&](const Door& door) {
        return door.joinsStoreys() && (level.tiles[door.a] != owners[door.a] ||
                                       level.tiles[door.b] != owners[door.b] || !stairsFit(level, door));
    });
    std::erase_if(level.doors, [&](const Door& door) { return std::ranges::count(displaced, door) > 0; });
    // A ladder goes first, as it may have no other place.
    std::ranges::stable_sort(displaced, std::greater{}, &Door::kind);
    for (const Door& stairs : displaced) {
        if (const auto moved = replacementOf(level, stairs, owners[stairs.a], owners[stairs.b])) {
            addStairs(level, *moved);
        }
    }
}

std::vector<RoomOverlap> overlappingRooms(const Level& level) {
    const FloorPlan plan = planOf(level);
    const Tile up = level.layout().up();
    std::map<std::pair<RoomIndex, RoomIndex>, int> shared;
    plan.tiles.bounds().forEachTile([&](Tile tile) {
        if (plan.at(tile) != noRoom && plan.at(tile + up) != noRoom) {
            ++shared[{plan.at(tile), plan.at(tile + up)}];
        }
    });
    std::vector<RoomOverlap> overlaps;
    overlaps.reserve(shared.size());
    for (const auto& [rooms, tiles] : shared) {
        overlaps.push_back({{rooms.first, rooms.second}, tiles});
    }
    return overlaps;
}

} // namespace frisson
