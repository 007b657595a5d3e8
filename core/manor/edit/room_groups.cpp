#include "core/manor/edit/room_groups.h"

#include "core/manor/edit/room_edits.h"
#include "core/manor/edit/stair_edits.h"
#include "core/manor/picture/storey_arrangement.h"

#include <map>

namespace frisson {
namespace {

/// Joins the group to the room that it shares most wall with, or else most floor, unless it has a way out.
void connectGroup(Level& level, const RoomSet& group) {
    const auto leadsOut = [&](Link link) {
        return group.contains(level.rooms[link.a].id) != group.contains(level.rooms[link.b].id);
    };
    if (std::ranges::any_of(level.doors, [&](const Door& door) { return leadsOut(linkOf(level, door)); })) {
        return;
    }
    std::vector<RoomOverlap> contacts;
    const PlanGeometry survey(planOf(level));
    for (RoomIndex room = 0; room < survey.roomCount(); ++room) {
        for (const SharedWall& wall : survey.walls(room)) {
            if (leadsOut({room, wall.other})) {
                contacts.push_back({{room, wall.other}, wall.length});
            }
        }
    }
    if (contacts.empty()) {
        std::ranges::copy_if(overlappingRooms(level), std::back_inserter(contacts),
                             [&](const RoomOverlap& overlap) { return leadsOut(overlap.link); });
    }
    if (!contacts.empty()) {
        const Link link = std::ranges::max(contacts, {}, &RoomOverlap::tiles).link;
        connect(level, level.rooms[link.a].id, level.rooms[link.b].id);
    }
}

/// Puts the tiles, doors and stairs of a copy into a level.
class RoomStamp {
public:
    /// `range` holds the storeys that the rooms may land on.
    RoomStamp(const Level& copy, RoomMove move, StoreyRange range)
        : copy_(copy), from_(copy.layout()), bounds_(footprintOnPlot(copy)), move_(move) {
        const StoreyRange used = storeysInUse(copy);
        move_.floors = std::clamp(move.floors, range.lowest - used.lowest, range.highest - used.highest);
        storeys_ = {used.lowest + move_.floors, used.highest + move_.floors};
    }

    /// Adds storeys and grows the plot for the rooms. Returns how far the level's tiles have moved, or
    /// nullopt if the plot cannot be that large.
    std::optional<Tile> makeSpace(Level& level) {
        const Rect area{bounds_.x + move_.offset.x, bounds_.y + move_.offset.y, bounds_.width,
                        bounds_.height};
        if (plotOf(level).united(area).longSide() > longestPlotSide) {
            return std::nullopt;
        }
        addStorey(level, storeys_.lowest);
        addStorey(level, storeys_.highest);
        const Tile shift = growPlotFor(level, area);
        move_.offset = move_.offset + shift;
        to_ = level.layout();
        return shift;
    }

    /// `ids` gives the level's room for each of the copy's. `before` is the level as makeSpace() left it.
    void apply(Level& level, const Level& before, const std::map<RoomId, RoomId>& ids) const {
        copy_.tiles.bounds().forEachTile([&](Tile tile) {
            if (copy_.tiles[tile] != RoomId::Outside) {
                level.tiles[moved(tile)] = ids.at(copy_.tiles[tile]);
            }
        });
        RoomSet group;
        for (const auto& [old, id] : ids) {
            group.insert(id);
        }
        updateAfterTileEdit(level, before);
        for (const Room& room : copy_.rooms) {
            level.rooms[indexOf(level, ids.at(room.id))].layers.sources = movedSources(room);
        }
        std::erase_if(level.doors, [&](const Door& door) {
            return group.contains(level.tiles[door.a]) && group.contains(level.tiles[door.b]);
        });
        for (Door door : copy_.doors) {
            door.ascent = moved(door.a) - moved(door.a - door.ascent);
            door.a = moved(door.a);
            door.b = moved(door.b);
            if (door.joinsStoreys()) {
                addStairs(level, door);
            } else {
                addDoor(level, door);
            }
        }
        settleStairs(level, level.tiles);
        connectGroup(level, group);
    }

private:
    /// Sources move with their room, and so change their offsets only in a mirror.
    [[nodiscard]] std::vector<PlacedSource> movedSources(const Room& room) const {
        std::vector<PlacedSource> sources = room.layers.sources;
        for (PlacedSource& source : sources) {
            if (move_.mirroring == Mirroring::EastWest) {
                source.offset.x = boundsOf(tilesOf(copy_, room.id)).width - source.offset.x;
            } else if (move_.mirroring == Mirroring::NorthSouth) {
                source.offset.y = boundsOf(tilesOf(copy_, room.id)).height - source.offset.y;
            }
        }
        return sources;
    }

    [[nodiscard]] Tile moved(Tile tile) const {
        Tile place = from_.onPlot(tile);
        if (move_.mirroring == Mirroring::EastWest) {
            place.x = bounds_.x + bounds_.right() - 1 - place.x;
        } else if (move_.mirroring == Mirroring::NorthSouth) {
            place.y = bounds_.y + bounds_.bottom() - 1 - place.y;
        }
        return to_.inGrid(place + move_.offset, from_.storeyOf(tile) + move_.floors);
    }

    const Level& copy_;
    StoreyLayout from_;
    StoreyLayout to_;
    Rect bounds_;
    RoomMove move_;
    /// The storeys that the rooms land on.
    StoreyRange storeys_;
};

/// Returns the level's elements that have the same names as these of `copy`. It adds those that the level
/// lacks, while there is space.
ElementSet adoptElements(Level& level, const Level& copy, ElementSet held) {
    std::vector<Element>& own = level.rule.elements;
    ElementSet adopted;
    for (std::size_t element = 0; element < copy.rule.elements.size(); ++element) {
        const Element& wanted = copy.rule.elements[element];
        const auto index = std::ranges::find(own, wanted.name, &Element::name) - own.begin();
        if (held[element] && index < maxElements) {
            if (index == std::ssize(own)) {
                own.push_back(wanted);
            }
            adopted.set(index);
        }
    }
    return adopted;
}

void adoptKind(Level& level, const Level& copy, const KindName& name) {
    const RoomKind* const kind = findKind(name, copy.ownKinds);
    if (kind != nullptr && findKind(name, level.ownKinds) == nullptr && level.ownKinds.size() < maxOwnKinds) {
        level.ownKinds.push_back(*kind);
    }
}

} // namespace

RoomSet roomsTouching(const Level& level, Storey storey, const Rect& area) {
    RoomSet rooms;
    area.overlap(plotOf(level)).forEachTile([&](Tile tile) {
        rooms.insert(level.tiles[level.layout().inGrid(tile, storey)]);
    });
    rooms.erase(RoomId::Outside);
    return rooms;
}

Level copyRooms(const Level& level, const RoomSet& rooms) {
    Level copy = level;
    std::erase_if(copy.doors, [&](const Door& door) {
        return !rooms.contains(level.tiles[door.a]) || !rooms.contains(level.tiles[door.b]);
    });
    std::erase_if(copy.rooms, [&](const Room& room) { return !rooms.contains(room.id); });
    std::ranges::replace_if(
        copy.tiles.values(), [&](RoomId id) { return !rooms.contains(id); }, RoomId::Outside);
    copy.start = copy.objective = copy.rooms.empty() ? RoomId::Outside : copy.rooms.front().id;
    return copy;
}

StoreyRange storeysInUse(const Level& level) {
    const auto [lowest, highest] = std::ranges::minmax(storeysOfRooms(level));
    return {lowest, highest};
}

EditedLevel moveRooms(const Level& before, const RoomSet& rooms, RoomMove move) {
    const Level copy = copyRooms(before, rooms);
    if (copy.rooms.empty() ||
        (move.offset == Tile{} && move.floors == 0 && move.mirroring == Mirroring::None)) {
        return {before};
    }
    RoomStamp stamp(copy, move, before.storeys);
    Level level = before;
    const std::optional<Tile> shift = stamp.makeSpace(level);
    if (!shift) {
        return {before};
    }
    const Level grown = level;
    std::erase_if(level.doors, [&](const Door& door) {
        return rooms.contains(level.tiles[door.a]) && rooms.contains(level.tiles[door.b]);
    });
    std::ranges::replace_if(
        level.tiles.values(), [&](RoomId id) { return rooms.contains(id); }, RoomId::Outside);
    std::map<RoomId, RoomId> ids;
    for (const Room& room : copy.rooms) {
        ids[room.id] = room.id;
    }
    stamp.apply(level, grown, ids);
    return {updateTargetsAfterEdit(std::move(level), before), *shift};
}

PastedRooms pasteRooms(const Level& before, const Level& copy, RoomMove move) {
    if (copy.rooms.empty() || before.rooms.size() + copy.rooms.size() > maxLevelRooms) {
        return {{before}, {}};
    }
    RoomStamp stamp(copy, move, {Storey::Cellar, topStorey});
    Level level = before;
    const std::optional<Tile> shift = stamp.makeSpace(level);
    if (!shift) {
        return {{before}, {}};
    }
    const Level grown = level;
    KeySet present;
    for (const Room& room : before.rooms) {
        present |= room.keys;
    }
    std::map<RoomId, RoomId> ids;
    RoomSet added;
    for (Room room : copy.rooms) {
        ids[room.id] = unusedRoomId(level);
        room.id = ids[room.id];
        room.locked = false;
        room.keys &= ~present;
        room.contents.elements = adoptElements(level, copy, room.contents.elements);
        adoptKind(level, copy, room.kind);
        added.insert(room.id);
        level.rooms.push_back(std::move(room));
    }
    stamp.apply(level, grown, ids);
    return {{updateTargetsAfterEdit(std::move(level), before), *shift}, added};
}

Level withoutRooms(const Level& before, const RoomSet& rooms) {
    Level level = before;
    std::ranges::replace_if(
        level.tiles.values(), [&](RoomId id) { return rooms.contains(id); }, RoomId::Outside);
    updateAfterTileEdit(level, before);
    return updateTargetsAfterEdit(std::move(level), before);
}

Level moveThing(const Level& before, const PlacedObject& thing, RoomId room) {
    if (indexOf(before, room) == noRoom) {
        return before;
    }
    Level level = before;
    Room& from = level.rooms[thing.room];
    Room& to = level.rooms[indexOf(level, room)];
    const auto hand = [](auto&& given, auto&& taken) {
        if (!taken) {
            given = false;
            taken = true;
        }
    };
    switch (thing.kind) {
    case PlacedObjectKind::Start:
        level.start = room;
        break;
    case PlacedObjectKind::Objective:
        level.objective = room;
        break;
    case PlacedObjectKind::Key:
        hand(from.keys[static_cast<std::size_t>(thing.key)], to.keys[static_cast<std::size_t>(thing.key)]);
        break;
    case PlacedObjectKind::Monster:
        hand(from.contents.monster, to.contents.monster);
        break;
    case PlacedObjectKind::Light:
        hand(from.contents.light, to.contents.light);
        break;
    case PlacedObjectKind::Element:
        hand(from.contents.elements[thing.element], to.contents.elements[thing.element]);
        break;
    case PlacedObjectKind::Number:
        break;
    }
    return updateTargetsAfterEdit(std::move(level), before);
}

} // namespace frisson
