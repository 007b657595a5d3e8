#pragma once

#include "core/manor/building/placed_objects.h"
#include "core/manor/edit/tools.h"

#include <set>

/// Edits of several rooms at once, and of the things in rooms. Rooms that land on others take their tiles.
/// The plot is the building site, and its coordinates are the same on every storey.
namespace frisson {

using RoomSet = std::set<RoomId>;

/// Returns the rooms of a storey that have a tile in `area`, which is in plot coordinates.
[[nodiscard]] RoomSet roomsTouching(const Level& level, Storey storey, const Rect& area);

/// Returns a level with only these rooms, where they are, and the doors and stairs between them.
[[nodiscard]] Level copyRooms(const Level& level, const RoomSet& rooms);

/// Returns the lowest and the highest storey that have a room. The level must have one.
[[nodiscard]] StoreyRange storeysInUse(const Level& level);

enum class Mirroring { None, EastWest, NorthSouth };

/// How to move or place a group of rooms.
struct RoomMove {
    /// The horizontal shift, in tiles.
    Tile offset = {};
    /// How many storeys up. It is reduced to what keeps every room in the house.
    int floors = 0;
    /// Within the rooms' bounding box.
    Mirroring mirroring = Mirroring::None;
};

/// Moves rooms with the doors and stairs between them. A door to another room stays if they still touch, and
/// if none is left the rooms get one to a neighbour. Nothing moves if the plot cannot grow enough.
[[nodiscard]] EditedLevel moveRooms(const Level& before, const RoomSet& rooms, RoomMove move);

struct PastedRooms {
    EditedLevel edited;
    /// The new rooms. Empty if there was no space for them.
    RoomSet rooms;
};

/// Adds the rooms of `copy`, which may come from another level, with the elements (custom items and events),
/// room kinds and storeys that they need. They are not locked against changes, and bring no key that the
/// level has already.
[[nodiscard]] PastedRooms pasteRooms(const Level& before, const Level& copy, RoomMove move);

[[nodiscard]] Level withoutRooms(const Level& before, const RoomSet& rooms);

/// Moves a monster, light, key or element, or the start or the objective, from its room to another. Nothing
/// moves if that has one already.
[[nodiscard]] Level moveThing(const Level& before, const PlacedObject& thing, RoomId room);

} // namespace frisson
