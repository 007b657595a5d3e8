#pragma once

#include "core/manor/building/furniture.h"
#include "core/manor/walkthrough/route.h"

#include <vector>

namespace frisson {

enum class PlacedObjectKind {
    /// Where the player begins.
    Start,
    /// What the player must reach.
    Objective,
    Key,
    Monster,
    Light,
    /// A custom item that the designer has defined.
    Element,
    /// The position of a room's number on a map. Every room on a path has one.
    Number
};

/// An object in a room. It has its own tile if there is space.
struct PlacedObject {
    PlacedObjectKind kind{};
    RoomIndex room = noRoom;
    Tile tile;
    /// Which key it is, if its kind is Key.
    KeyId key{};
    /// Which of the level's custom items it is, as an index, if its kind is Element.
    int element = 0;
};

/// The data derived from a level that pictures, exports and games share, so that they agree.
struct Furnished {
    explicit Furnished(const Level& level);

    /// Returns the longest run of tiles in the room's southernmost row, which is kept clear for its name.
    [[nodiscard]] Rect namePlate(RoomIndex room) const;

    /// Which room each tile belongs to.
    FloorPlan plan;
    /// The same, without the tiles that stairs take.
    FloorPlan floor;
    /// The shapes of the rooms, and the walls between them.
    PlanGeometry survey;
    /// The path from the start to the objective, and the tension of each room.
    TensionMap map;
    /// The line that a person walks along that path, room by room.
    std::vector<RouteLeg> route;
    /// The objects, ordered by room and placed clear of doors, the path and one another.
    std::vector<PlacedObject> things;
    /// What stands in the rooms that have a kind (a purpose, such as a library). It blocks no door, stairs,
    /// object or part of a room.
    std::vector<Furniture> furniture;
};

} // namespace frisson
