#include "core/manor/edit/room_edits.h"

#include "core/base/error.h"
#include "core/manor/analysis/survey.h"
#include "core/manor/edit/source_edits.h"
#include "core/manor/edit/stair_edits.h"
#include "core/manor/tension_map.h"

#include <algorithm>
#include <limits>
#include <ranges>
#include <set>

namespace frisson {
namespace {

/// Returns the door moved to the nearest free position between the two rooms, if there is one.
std::optional<Door> relocatedDoor(const Level& level, const Door& door, RoomId first, RoomId second) {
    std::optional<Door> nearest;
    const auto distance = [&](const Door& place) {
        return std::pair(isBlockedByStairs(level, place), (place.centre() - door.centre()).length());
    };
    for (const Tile tile : tilesOf(level, first)) {
        for (const Tile way : fourDirections) {
            const Door place{tile, tile + way, door.foreign, door.key};
            if (roomAt(level, place.b) == second &&
                std::ranges::count(level.doors, place.centre(), &Door::centre) == 0 &&
                (!nearest || distance(place) < distance(*nearest))) {
                nearest = place;
            }
        }
    }
    return nearest;
}

/// Removes rooms with no tiles. A removed start or objective moves to the nearest remaining room on the path.
void dropVanishedRooms(Level& level, const Level& before) {
    const std::set<RoomId> standing(level.tiles.values().begin(), level.tiles.values().end());
    std::erase_if(level.rooms, [&](const Room& room) { return !standing.contains(room.id); });
    if (indexOf(level, level.start) != noRoom && indexOf(level, level.objective) != noRoom) {
        return;
    }
    std::vector<RoomId> heirs;
    for (const RoomIndex room : traceTension(before).path) {
        if (standing.contains(before.rooms[room].id)) {
            heirs.push_back(before.rooms[room].id);
        }
    }
    if (heirs.empty()) {
        heirs = level.rooms.empty() ? std::vector{RoomId::Outside}
                                    : std::vector{level.rooms.front().id, level.rooms.back().id};
    }
    level.start = indexOf(level, level.start) == noRoom ? heirs.front() : level.start;
    level.objective = indexOf(level, level.objective) == noRoom ? heirs.back() : level.objective;
}

/// Joins two rooms on neighbouring storeys. If other stairs take all the space, they make way for a ladder.
bool connectStoreys(Level& level, RoomId first, RoomId second) {
    if (const auto stairs = stairsOrLadder(level, first, second)) {
        return addStairs(level, *stairs);
    }
    const Tile up = level.layout().up();
    for (const auto& [lower, upper] : {std::pair{first, second}, {second, first}}) {
        for (const Tile tile : tilesOf(level, lower)) {
            if (roomAt(level, tile + up) == upper &&
                addStairs(level, {tile, tile + up, {}, std::nullopt, DoorKind::Ladder})) {
                settleStairs(level, level.tiles);
                return true;
            }
        }
    }
    return false;
}

/// Returns the room below or above this one that suits best, or noRoom.
RoomIndex neighbourOnOtherStorey(const Level& level, RoomIndex room, const RoomGraph::Reach& reach) {
    RoomIndex best = noRoom;
    std::pair<bool, int> bestAppeal;
    for (const auto& [link, tiles] : overlappingRooms(level)) {
        const RoomIndex other = link.a == room ? link.b : link.a;
        const std::pair appeal(reach.distance[other] != RoomGraph::unreachable, tiles);
        if ((link.a == room || link.b == room) && appeal > bestAppeal) {
            best = other;
            bestAppeal = appeal;
        }
    }
    return best;
}

} // namespace

void updateAfterTileEdit(Level& level, const Level& before) {
    const auto joinsTheSame = [&](const Door& door) {
        return roomAt(level, door.a) == before.tiles[door.a] && roomAt(level, door.b) == before.tiles[door.b];
    };
    for (std::size_t index = 0; index < level.doors.size();) {
        const Door door = level.doors[index];
        if (door.joinsStoreys()) {
            break; // Only stairs follow.
        }
        const auto moved = joinsTheSame(door)
                               ? door
                               : relocatedDoor(level, door, before.tiles[door.a], before.tiles[door.b]);
        if (moved || isInWall(level, door)) {
            level.doors[index++] = moved.value_or(door);
        } else {
            level.doors.erase(level.doors.begin() + static_cast<std::ptrdiff_t>(index));
        }
    }
    settleStairs(level, before.tiles);
    dropVanishedRooms(level, before);
    keepSourcesInPlace(level, before);
    lowerCoveredHalls(level);
}

RoomId unusedRoomId(const Level& level) {
    int id = level.rooms.empty() ? -1 : static_cast<int>(std::ranges::max(level.rooms, {}, &Room::id).id);
    id = id == std::numeric_limits<int>::max() ? 0 : id + 1;
    while (indexOf(level, RoomId{id}) != noRoom) {
        ++id;
    }
    return RoomId{id};
}

void paint(Level& level, std::span<const Tile> tiles, RoomId room) {
    const Level before = level;
    for (const Tile tile : tiles) {
        if (level.tiles.contains(tile)) {
            level.tiles[tile] = room;
        }
    }
    updateAfterTileEdit(level, before);
}

RoomId addRoom(Level& level, std::span<const Tile> tiles) {
    const RoomId id = unusedRoomId(level);
    level.rooms.push_back({id});
    paint(level, tiles, id);
    return id;
}

void removeRoom(Level& level, RoomId room) {
    paint(level, tilesOf(level, room), RoomId::Outside);
}

void mergeRooms(Level& level, RoomId into, RoomId other) {
    if (into == other) {
        return;
    }
    const Level before = level;
    const Room& gone = before.rooms[indexOf(before, other)];
    Room& heir = level.rooms[indexOf(level, into)];
    heir.contents = {heir.contents.monster || gone.contents.monster,
                     heir.contents.light || gone.contents.light,
                     heir.contents.elements | gone.contents.elements};
    heir.keys |= gone.keys;
    heir.name = heir.name.empty() ? gone.name : heir.name;
    heir.kind = heir.kind.empty() ? gone.kind : heir.kind;
    std::erase_if(level.rooms, [&](const Room& room) { return room.id == other; });
    std::ranges::replace(level.tiles.values(), other, into);
    keepSourcesInPlace(level, before);
    inheritPinnedSounds(level, before, into, other);
    std::erase_if(level.doors, [&](const Door& door) { return !isInWall(level, door); });
    level.start = level.start == other ? into : level.start;
    level.objective = level.objective == other ? into : level.objective;
    settleStairs(level, level.tiles);
    lowerCoveredHalls(level);
}

RoomId splitOff(Level& level, std::span<const Tile> tiles) {
    const RoomId old = level.tiles[tiles.front()];
    const RoomId id = unusedRoomId(level);
    const Level before = level;
    const Room& whole = before.rooms[indexOf(before, old)];
    level.rooms.push_back(
        {.id = id, .doubleHeight = whole.doubleHeight, .layers = {.reverb = whole.layers.reverb}});
    for (const Tile tile : tiles) {
        level.tiles[tile] = id;
    }
    shareOutSources(level, before, old, id);
    settleStairs(level, level.tiles);
    connect(level, old, id);
    return id;
}

bool connect(Level& level, RoomId first, RoomId second) {
    const Link link{indexOf(level, first), indexOf(level, second)};
    if (RoomGraph(level).joined(link)) {
        return true;
    }
    const FloorPlan plan = planOf(level);
    auto door = bestDoor(withoutFlights(plan, level.doors), link, level.tiles.bounds(), level.doors);
    door = door ? door : bestDoor(plan, link, level.tiles.bounds(), level.doors);
    if (!door) {
        return connectStoreys(level, first, second);
    }
    addDoor(level, *door);
    settleStairs(level, level.tiles);
    return true;
}

std::optional<RoomId> connectToNeighbour(Level& level, RoomId room) {
    const PlanGeometry survey(planOf(level));
    const auto walls = survey.walls(indexOf(level, room));
    const RoomGraph::Reach reach = RoomGraph(level).reachFrom(indexOf(level, level.start));
    const auto appeal = [&](const SharedWall& wall) {
        const bool goesOn = level.rooms[wall.other].id == level.objective &&
                            std::ssize(level.frame) > reach.distance[wall.other] + 1;
        return std::tuple(reach.distance[wall.other] != RoomGraph::unreachable, goesOn && wall.length > 1,
                          wall.length);
    };
    const RoomIndex best = walls.empty() ? neighbourOnOtherStorey(level, indexOf(level, room), reach)
                                         : std::ranges::max(walls, {}, appeal).other;
    if (best == noRoom) {
        return std::nullopt;
    }
    const RoomId neighbour = level.rooms[best].id;
    connect(level, neighbour, room);
    return neighbour;
}

void moveKey(Level& level, KeyId key, RoomId room) {
    for (Room& holder : level.rooms) {
        holder.keys = holder.id == room ? holder.keys | only(key) : holder.keys & ~only(key);
    }
}

void removeElement(Level& level, int element) {
    const std::string name = level.rule.elements[element].name;
    level.rule.elements.erase(level.rule.elements.begin() + element);
    const ElementSet earlier = ~(~ElementSet() << element);
    for (Room& room : level.rooms) {
        ElementSet& held = room.contents.elements;
        held = (held & earlier) | (held >> 1U & ~earlier);
        const auto waitsForIt = [&](const RoomStinger& stinger) {
            return stinger.trigger == StingerTrigger::Element && stinger.element == name;
        };
        std::erase_if(room.layers.stingers,
                      [&](const RoomStinger& stinger) { return waitsForIt(stinger) && !stinger.pinned; });
        for (RoomStinger& stinger : room.layers.stingers | std::views::filter(waitsForIt)) {
            stinger.trigger = StingerTrigger::Enter;
            stinger.element.clear();
        }
    }
}

std::vector<Tile> tilesOf(const Level& level, RoomId room) {
    std::vector<Tile> tiles;
    level.tiles.bounds().forEachTile([&](Tile tile) {
        if (level.tiles[tile] == room) {
            tiles.push_back(tile);
        }
    });
    return tiles;
}

std::vector<Tile> tilesIn(const Rect& area) {
    std::vector<Tile> tiles;
    area.forEachTile([&](Tile tile) { tiles.push_back(tile); });
    return tiles;
}

Level emptyLevel(const Frame& frame) {
    constexpr double tilesPerStep = 70;
    const int height =
        std::max(18, static_cast<int>(std::sqrt(tilesPerStep * static_cast<double>(frame.size()) * 3 / 4)));
    Level level;
    level.seed = Seed{1};
    level.frame = frame;
    level.tiles = {{height * 4 / 3, height}, RoomId::Outside};
    level.start = level.objective = RoomId::Outside;
    return level;
}

Level updateTargetsAfterEdit(Level edited, const Level& before) {
    if (keysNeeded(edited) != keysNeeded(before)) {
        edited.keysWanted = static_cast<int>(keysNeeded(edited).count());
    }
    if (edited.storeys != before.storeys) {
        edited.wishes.storeys = edited.storeys.highest - Storey::Ground + 1;
        edited.wishes.cellar = edited.storeys.contains(Storey::Cellar);
    }
    if (edited.sideFrames.empty() || edited.sideFrames != before.sideFrames) {
        return edited;
    }
    const std::vector<RoomIndex> oldPath = traceTension(before).path;
    const TensionMap map = traceTension(edited);
    for (SideFrame& side : edited.sideFrames) {
        if (side.step < std::ssize(oldPath)) {
            const RoomIndex room = indexOf(edited, before.rooms[oldPath[side.step]].id);
            const bool stays = side.step < std::ssize(map.path) && map.path[side.step] == room;
            side.step = stays ? side.step : map.stepOf(room).value_or(side.step);
        }
    }
    return edited;
}

FrameFromMap takeFrameFromMap(Level level) {
    const TensionMap map = traceTension(level);
    if (map.path.empty()) {
        throw Error(tr("no way leads from the start to the objective"));
    }
    checkFrameLength(std::ssize(map.path));
    const auto capped = [](std::vector<double> curve) {
        std::ranges::transform(curve, curve.begin(),
                               [](double tension) { return std::min(tension, maxFrameTension); });
        return curve;
    };
    FrameFromMap taken{std::move(level), {}};
    taken.level.frame = capped(map.curve());
    taken.level.keysWanted = static_cast<int>(keysNeeded(taken.level).count());
    for (int step = 0; step < std::ssize(map.path); ++step) {
        if (map.stepTension[step] > maxFrameTension) {
            taken.cappedSteps.push_back(step);
        }
    }
    for (std::size_t side = 0; side < map.sidePaths.size(); ++side) {
        if (const auto& curve = map.sidePaths[side].curve; curve.size() >= minFrameRooms) {
            taken.level.sideFrames[side].frame = capped(curve);
            taken.cappedSideRooms += static_cast<int>(
                std::ranges::count_if(curve, [](double tension) { return tension > maxFrameTension; }));
        }
    }
    return taken;
}

} // namespace frisson
