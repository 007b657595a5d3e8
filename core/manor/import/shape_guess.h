#pragma once

#include "core/manor/import/tile_map.h"
#include "core/manor/import/vocabulary.h"

namespace frisson::tilemap {

/// The role (floor, wall, door and so on) of each item of a map layer, where it is known. An item is one kind
/// of tile or object.
using KnownRoles = std::vector<std::optional<TileRole>>;

/// Guesses what a layer's tiles are from the shapes that they form, for when their names say nothing.
class LayerShape {
public:
    /// Takes the items that have no role in `known`.
    LayerShape(const Layer& layer, const KnownRoles& known, const SheetLayout& layout);

    [[nodiscard]] int tileCount() const { return count_; }
    /// Returns whether they cover every sheet (an LDtk level, or a storey of a Tiled map).
    [[nodiscard]] bool fillsMap() const { return count_ >= mapTiles_; }
    /// Returns whether they are mostly lines, or else rock round empty rooms.
    [[nodiscard]] bool looksLikeWalls() const;
    /// Returns whether they are mostly areas.
    [[nodiscard]] bool looksLikeFloor() const { return count_ > 0 && 2 * inAreas_ >= count_; }
    /// Returns a role for each item. If some tiles enclose the others, they are walls, and a tile that is
    /// only found in their gaps is a door. Otherwise all are floor.
    [[nodiscard]] std::vector<TileRole> rolesOfItems() const;

private:
    static constexpr int noItem = -1;

    /// Returns the index of the item on a tile, or noItem.
    [[nodiscard]] int at(Tile tile) const { return items_.valueOr(tile, noItem); }

    Grid<int> items_;
    /// The number of the layer's items, including those with a known role.
    int itemCount_ = 0;
    /// The number of painted tiles: those with an item of unknown role.
    int count_ = 0;
    /// The total area of the sheets.
    int mapTiles_ = 0;
    /// How many painted tiles are in a 2 x 2 block, and how many others have at least two painted neighbours.
    int inAreas_ = 0;
    int inLines_ = 0;
    /// The tiles along the edges of the sheets, and those of them that are painted.
    int border_ = 0;
    int onBorder_ = 0;
};

} // namespace frisson::tilemap
