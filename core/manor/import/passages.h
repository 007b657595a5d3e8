#pragma once

#include "core/geometry/grid.h"

#include <cstdint>

/// Finds the narrow places of a floor: gaps in walls, and corridors.
namespace frisson::tilemap {

/// What one tile of an imported map is.
enum class Cell : std::uint8_t {
    /// Not part of the map.
    Beyond,
    /// Nothing is painted there.
    Empty,
    Wall,
    Floor,
    Door
};

[[nodiscard]] constexpr bool isWalkable(Cell cell) {
    return cell == Cell::Floor || cell == Cell::Door;
}

/// 1 for the tiles of a set, and 0 for the others.
using TileMask = Grid<std::uint8_t>;

/// Returns the connected components of the tiles for which the test holds.
template <class Holds>
[[nodiscard]] std::vector<std::vector<Tile>> componentsOf(Size size, Holds holds) {
    TileMask unseen(size, 0);
    unseen.bounds().forEachTile([&](Tile tile) { unseen[tile] = holds(tile) ? 1 : 0; });
    std::vector<std::vector<Tile>> components;
    unseen.bounds().forEachTile([&](Tile tile) {
        if (unseen[tile] != 0) {
            components.push_back(unseen.flood(tile, 0));
        }
    });
    return components;
}

/// Marks the obstacles that stand free on the floor, and are rectangles of up to three tiles a side.
/// A piece of wall between two gaps is none.
[[nodiscard]] TileMask findPillars(const Grid<Cell>& cells);

/// A connected part of the floor, without doors.
struct FloorPiece {
    std::vector<Tile> tiles;
    /// The width of a passage, and 0 for open floor.
    int passageWidth = 0;
};

/// Divides the floor into open pieces and the passages between them. A passage is up to `widest` tiles wide,
/// and at both ends meets a door or a space twice as wide. It includes its bends and branches. The way past a
/// pillar is no passage.
[[nodiscard]] std::vector<FloorPiece> divideFloor(const Grid<Cell>& cells, const TileMask& pillars,
                                                  int widest);

} // namespace frisson::tilemap
