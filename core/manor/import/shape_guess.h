#pragma once

#include "core/manor/import/tile_map.h"
#include "core/manor/import/vocabulary.h"

namespace frisson::tilemap {

/// The role of each item of a layer, where it is known.
using KnownRoles = std::vector<std::optional<TileRole>>;

/// The shape of the tiles in a layer whose names say nothing.
class LayerShape {
public:
    /// Takes the items that have no role in `known`.
    LayerShape(const Layer& layer, const KnownRoles& known, const SheetLayout& layout);

    [[nodiscard]] int tileCount() const { return count_; }
    /// Returns whether they cover every sheet.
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

    [[nodiscard]] int at(Tile tile) const { return items_.valueOr(tile, noItem); }

    Grid<int> items_;
    int itemCount_ = 0;
    int count_ = 0;
    int mapTiles_ = 0;
    /// The tiles that are part of a square of four, and the others that have two neighbours.
    int inAreas_ = 0;
    int inLines_ = 0;
    /// The tiles along the edges of the sheets, and those of them that are painted.
    int border_ = 0;
    int onBorder_ = 0;
};

} // namespace frisson::tilemap
