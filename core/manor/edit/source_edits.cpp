#include "core/manor/edit/source_edits.h"

#include "core/manor/edit/room_edits.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/sonification/source_places.h"

namespace frisson {

void keepSourcesInPlace(Level& level, const Level& before) {
    if (std::ranges::all_of(level.rooms, [](const Room& room) { return room.layers.sources.empty(); })) {
        return;
    }
    const auto tilesBefore = tilesByRoom(before);
    const auto tilesAfter = tilesByRoom(level);
    for (std::size_t room = 0; room < level.rooms.size(); ++room) {
        const RoomIndex old = indexOf(before, level.rooms[room].id);
        const std::vector<Tile>& tiles = tilesAfter[room];
        if (old == noRoom || tilesBefore[old].empty() || tilesBefore[old] == tiles) {
            continue;
        }
        for (PlacedSource& source : level.rooms[room].layers.sources) {
            const Point place = sourceOriginOf(tilesBefore[old]) + source.offset;
            source.offset =
                keptNearTiles(place, tiles, distanceToTiles(place, tilesBefore[old])) - sourceOriginOf(tiles);
        }
    }
}

void shareOutSources(Level& level, const Level& before, RoomId whole, RoomId part) {
    const Point origin = sourceOriginOf(tilesOf(before, whole));
    const std::vector<Tile> staying = tilesOf(level, whole);
    const std::vector<Tile> leaving = tilesOf(level, part);
    for (PlacedSource source : std::exchange(level.rooms[indexOf(level, whole)].layers.sources, {})) {
        const Point place = origin + source.offset;
        const bool leaves = distanceToTiles(place, leaving) < distanceToTiles(place, staying);
        source.offset = place - sourceOriginOf(leaves ? leaving : staying);
        level.rooms[indexOf(level, leaves ? part : whole)].layers.sources.push_back(std::move(source));
    }
}

void inheritPinnedSounds(Level& level, const Level& before, RoomId into, RoomId gone) {
    const Room& old = before.rooms[indexOf(before, gone)];
    Room& heir = level.rooms[indexOf(level, into)];
    if (old.pinned && !heir.pinned) {
        heir.sound = old.sound;
        heir.pinned = true;
        heir.layers.bedExtent = old.layers.bedExtent;
        heir.layers.bedGainDecibels = old.layers.bedGainDecibels;
    }
    addPinnedLayers(heir.layers, old.layers, [&](Point offset) {
        return sourceOriginOf(tilesOf(before, gone)) + offset - sourceOriginOf(tilesOf(level, into));
    });
}

} // namespace frisson
