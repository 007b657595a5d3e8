#include "core/manor/building/pins.h"

#include "core/manor/sonification/level_sounds.h"
#include "core/manor/sonification/source_places.h"
#include "core/manor/tension_map.h"

#include <algorithm>
#include <numeric>

namespace frisson {
namespace {

/// Returns whether a stinger that is pinned in `from` would wait in vain for a key or a monster in `room`.
bool lacksEventOf(const Room& from, const Room& room) {
    return std::ranges::any_of(from.layers.stingers, [&](const RoomStinger& stinger) {
        return stinger.pinned &&
               ((stinger.trigger == StingerTrigger::Key && from.keys.any() && room.keys.none()) ||
                (stinger.trigger == StingerTrigger::Monster && from.contents.monster &&
                 !room.contents.monster) ||
                (stinger.trigger == StingerTrigger::Element && from.contents.elements.any() &&
                 (from.contents.elements & room.contents.elements).none()));
    });
}

void copyPinnedSounds(const Level& from, RoomIndex pin, Level& level, RoomIndex index) {
    const Room& own = from.rooms[pin];
    Room& room = level.rooms[index];
    if (own.pinned) {
        room.sound = own.sound;
        room.pinned = true;
        room.layers.bedExtent = own.layers.bedExtent;
        room.layers.bedGainDecibels = own.layers.bedGainDecibels;
    }
    room.layers.reverb = hasLayers(own) ? own.layers.reverb : room.layers.reverb;
    // A source keeps its place in proportion to the room, inside it or as far beyond its wall.
    addPinnedLayers(room.layers, own.layers, [&](Point offset) {
        const std::vector<Tile> oldTiles = tilesByRoom(from)[pin];
        const std::vector<Tile> tiles = tilesByRoom(level)[index];
        const auto scaled = [](double along, int oldSide, int side) {
            const double within = std::clamp<double>(along, 0, oldSide);
            return within * side / std::max(1, oldSide) + (along - within);
        };
        const Point place{scaled(offset.x, boundsOf(oldTiles).width, boundsOf(tiles).width),
                          scaled(offset.y, boundsOf(oldTiles).height, boundsOf(tiles).height)};
        const double reach = distanceToTiles(sourceOriginOf(oldTiles) + offset, oldTiles);
        return keptNearTiles(sourceOriginOf(tiles) + place, tiles, reach) - sourceOriginOf(tiles);
    });
}

} // namespace

Level withPin(Level level, RoomIndex room, SoundRef sound) {
    setBed(level.rooms[room], std::move(sound));
    level.rooms[room].pinned = true;
    return level;
}

Level withPinsOf(Level level, const Level& from) {
    const TensionMap before = traceTension(from);
    const TensionMap after = traceTension(level);
    std::vector<RoomIndex> pins(from.rooms.size());
    std::iota(pins.begin(), pins.end(), 0);
    std::erase_if(pins, [&](RoomIndex room) { return !hasPinnedSounds(from.rooms[room]); });
    // Pins on the path go first, so that no other pin takes their step.
    std::ranges::stable_sort(
        pins, {}, [&](RoomIndex room) { return before.stepOf(room).value_or(std::ssize(from.rooms)); });

    std::vector<RoomIndex> open(level.rooms.size());
    std::iota(open.begin(), open.end(), 0);
    std::erase_if(
        open, [&](RoomIndex room) { return level.rooms[room].locked || hasPinnedSounds(level.rooms[room]); });
    for (const RoomIndex pin : pins) {
        const auto best = std::ranges::min_element(open, {}, [&](RoomIndex room) {
            return std::tuple(lacksEventOf(from.rooms[pin], level.rooms[room]),
                              after.stepOf(room) != before.stepOf(pin),
                              std::abs(after.tension[room] - before.tension[pin]));
        });
        if (best != open.end()) {
            copyPinnedSounds(from, pin, level, *best);
            open.erase(best);
        }
    }
    return level;
}

} // namespace frisson
