#pragma once

#include "core/manor/things.h"
#include "core/maps/geometry.h"

namespace frisson::maps {

struct Item {
    Content content = Content::Crawler;
    Tile tile;
    /// A place in the level's rooms.
    RoomIndex room = noRoom;
};

/// A map built as a level, so that the manors' view, exporters and walls serve it too.
struct Site {
    /// Node n is its room 2n, and the corridor to it the room before. Its elements are the kinds of content.
    Level level;
    std::vector<Item> items;
};

/// A third of the template's places for each step of the amount, rounded up.
[[nodiscard]] int countOf(const Node& node, Content content);

/// Throws Error for a map that cannot be placed.
[[nodiscard]] Site siteOf(const Map& map);

} // namespace frisson::maps
