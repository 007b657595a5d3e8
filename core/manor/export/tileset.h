#pragma once

#include "core/drawing/drawing.h"
#include "core/manor/building/placed_objects.h"

#include <bitset>

namespace frisson {

/// The tileset of an exported Tiled map. It is the same for every level, so the map can be extended with it.
class Tileset {
public:
    static constexpr int tilePixels = 32;
    /// The number of tiles in each row of the tileset image.
    static constexpr int columns = 12;

    /// A tile id, counted from 1 as in a Tiled map. 0 means no tile.
    enum class Id : int {};
    /// Bits 0 to 3 mark the sides that have a wall: east, south, west and north. Bits 4 to 7 mark the corner
    /// clockwise of each side.
    using Walls = std::bitset<8>;

    Tileset();

    /// These return a tile's id. A floor is coloured by its room's tension.
    [[nodiscard]] static Id floor(double tension);
    /// Returns the tile for the ground of a courtyard.
    [[nodiscard]] static Id garden();
    [[nodiscard]] Id walls(Walls walls) const;
    [[nodiscard]] static Id door(const Door& door);
    /// Returns the tile with the symbol of an object in a room, such as a key or a monster. `rule` supplies
    /// the icons of the designer's custom items.
    [[nodiscard]] static Id thing(const PlacedObject& thing, const TensionRule& rule);
    /// Returns the icon on a custom item's tile, or the first icon for any other tile.
    [[nodiscard]] static ElementIcon iconOf(Id tile);

    /// Returns the number of tiles, including the empty ones that pad the last row.
    [[nodiscard]] int count() const;
    /// Draws the tileset image in pixels, with a transparent background.
    [[nodiscard]] Drawing draw() const;

private:
    /// Every distinct combination of walls, in tile order.
    std::vector<Walls> wallTiles_;
};

} // namespace frisson
