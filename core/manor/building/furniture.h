#pragma once

#include "core/manor/level.h"

#include <vector>

namespace frisson {

/// A piece of furniture. It lies within one tile, square to the walls.
struct Furniture {
    FurnitureKind kind{};
    RoomIndex room = noRoom;
    Tile tile;
    /// The north-west and south-east corners of its footprint, in metres.
    Point least;
    Point most;
    /// In metres.
    double height = 0;
    /// The direction that its front faces.
    Tile facing = south;
    /// Whether nobody can walk through its tile. Otherwise it stands against a wall, at most 0.65 m from the
    /// tile's edge, and the ways from the tile's centre to the room's neighbouring tiles are clear.
    bool fillsTile = false;

    [[nodiscard]] bool blocksSight() const { return height >= 1.6; }
    /// Whether the player can hide in it. The tile's centre is then in front of it.
    [[nodiscard]] bool isHidingPlace() const { return kind == FurnitureKind::Wardrobe; }
};

} // namespace frisson
