#pragma once

#include "core/manor/level.h"

#include <vector>

namespace frisson {

/// The number of values of Furniture::variant.
constexpr int furnitureVariants = 6;

/// A piece of furniture. It lies within one tile, square to the walls. No tile has two.
struct Furniture {
    FurnitureKind kind{};
    RoomIndex room = noRoom;
    Tile tile;
    /// The north-west and south-east corners of its footprint, in metres.
    Point least;
    Point most;
    /// In metres.
    double height = 0;
    /// The direction that its front faces, as an offset of one tile.
    Tile facing = south;
    /// Whether nobody can walk through its tile. Otherwise it stands against a wall, at most 0.65 m from the
    /// tile's edge, and the ways from the tile's centre to the room's neighbouring tiles are clear.
    bool fillsTile = false;
    /// Whether it goes on in the next tile, on its own left and right, as a long table does.
    bool joinsLeft = false;
    bool joinsRight = false;
    /// Whether it is a table that is laid for a meal.
    bool laid = false;
    /// What its room's floor and walls are made of. Shelves hold books in a wooden room, and jars and bottles
    /// in one of stone.
    Finish finish = Finish::Wood;
    /// From 0 to furnitureVariants - 1. It varies the details of pieces that are otherwise alike.
    int variant = 0;

    bool operator==(const Furniture&) const = default;
    /// Returns the middle of its footprint, in metres.
    [[nodiscard]] Point centre() const { return (least + most) * 0.5; }
    /// Returns its size from side to side, and from front to back.
    [[nodiscard]] double width() const { return facing.x == 0 ? most.x - least.x : most.y - least.y; }
    [[nodiscard]] double depth() const { return facing.x == 0 ? most.y - least.y : most.x - least.x; }
    [[nodiscard]] bool blocksSight() const { return height >= 1.6; }
    /// Whether the player can hide in it. The tile's centre is then in front of it.
    [[nodiscard]] bool isHidingPlace() const { return kind == FurnitureKind::Wardrobe; }
};

} // namespace frisson
