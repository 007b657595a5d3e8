#pragma once

#include "core/manor/building/furniture.h"
#include "core/sound/topics.h"

/// Where sources (sounds that loop at one place, such as a clock) stand.
namespace frisson {

/// Returns the tiles of each room, indexed like Level::rooms.
[[nodiscard]] std::vector<std::vector<Tile>> tilesByRoom(const Level& level);

/// Returns the point from which the offsets of a room's sources count, given its tiles.
[[nodiscard]] inline Point sourceOriginOf(const std::vector<Tile>& tiles) {
    const Rect bounds = boundsOf(tiles);
    return cornerOf({bounds.x, bounds.y});
}

/// Returns how far the place is from the nearest of the tiles: 0 if it is on one.
[[nodiscard]] double distanceToTiles(Point place, const std::vector<Tile>& tiles);

/// Returns the place if it is at most `reach` from the tiles, and otherwise the centre of the nearest.
[[nodiscard]] Point keptNearTiles(Point place, const std::vector<Tile>& tiles, double reach);

/// Finds places for the sources of one level, which must outlive it.
class SourcePlacer {
public:
    explicit SourcePlacer(const Level& level) : level_(level), tiles_(tilesByRoom(level)) {}

    [[nodiscard]] const std::vector<Tile>& tilesOf(RoomIndex room) const { return tiles_[room]; }

    /// Returns an offset for a sound of these topics, away from the room's other sources. Vermin and voices
    /// hide behind a wall, a clock stands at a shelf or table, a draught comes through an outer wall, and so
    /// on. Failing that, it is by any wall without a door.
    [[nodiscard]] Point offsetFor(RoomIndex room, SoundTopics topics, Random& random);

private:
    [[nodiscard]] std::vector<Point> placesAtFurniture(RoomIndex room, SoundTopics topics);
    [[nodiscard]] std::vector<Point> placesAtWalls(RoomIndex room, SoundTopics topics) const;

    const Level& level_;
    std::vector<std::vector<Tile>> tiles_;
    /// Arranged when it is first needed.
    std::optional<std::vector<Furniture>> furniture_;
};

} // namespace frisson
