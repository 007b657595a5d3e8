#pragma once

#include "core/manor/building/placed_objects.h"
#include "core/maps/geometry.h"

namespace frisson::maps {

/// One enemy or pick-up on a map of the shooter game.
struct Item {
    /// Its kind, such as a crawler (an enemy) or ammunition.
    Content content = Content::Crawler;
    Tile tile;
    /// An index into the level's rooms.
    RoomIndex room = noRoom;
};

/// A map built as a level, so that the haunted-house levels' view, exporters and wall collisions work for it
/// too.
struct BuiltMap {
    /// Node n of the map's tree of rooms is room 2n, and the corridor to it is room 2n - 1. The level's
    /// elements (custom items) are the kinds of content.
    Level level;
    std::vector<Item> items;
};

/// Returns the number of items of one kind in a room. The room's template (prefabricated shape) has fixed
/// positions for them, and an amount of low, medium or high fills one, two or three thirds of those, rounded
/// up.
[[nodiscard]] int countOf(const Node& node, Content content);

/// Builds the level and items of a map. Throws Error for a map that cannot be laid out.
[[nodiscard]] BuiltMap buildMapLevel(const Map& map);

} // namespace frisson::maps
