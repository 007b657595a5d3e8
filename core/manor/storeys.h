#pragma once

#include "core/geometry/grid.h"

#include <string>
#include <vector>

namespace frisson {

/// A storey's number. The ground floor is 0, and those above it count up.
enum class Storey : int { Cellar = -1, Ground = 0 };

/// The most storeys above ground, the ground floor included.
constexpr int maxStoreys = 4;
/// The highest storey that any level may have.
constexpr Storey topStorey{maxStoreys - 1};

[[nodiscard]] constexpr Storey operator+(Storey storey, int floors) {
    return Storey{static_cast<int>(storey) + floors};
}

[[nodiscard]] constexpr int operator-(Storey upper, Storey lower) {
    return static_cast<int>(upper) - static_cast<int>(lower);
}

/// The storeys that a level has. They include the ground floor.
struct StoreyRange {
    Storey lowest = Storey::Ground;
    Storey highest = Storey::Ground;

    bool operator==(const StoreyRange&) const = default;
    [[nodiscard]] int count() const { return highest - lowest + 1; }
    [[nodiscard]] bool contains(Storey storey) const { return storey >= lowest && storey <= highest; }
    /// Returns them from the lowest up.
    [[nodiscard]] std::vector<Storey> all() const;
};

/// Where each storey lies in a level's one grid of tiles. The storeys follow each other from north to south,
/// lowest first, with an empty row between two. Code that works on one floor thus works on all of them.
/// Whatever a user sees is in plot coordinates, which are the same on every storey.
struct StoreyLayout {
    /// The size of the plot (building site), and so of each storey, in tiles.
    Size plot;
    StoreyRange range;

    /// Returns the layout of a grid of this size.
    [[nodiscard]] static StoreyLayout ofGrid(Size grid, StoreyRange range) {
        return {{grid.width, (grid.height + 1) / range.count() - 1}, range};
    }

    bool operator==(const StoreyLayout&) const = default;
    [[nodiscard]] Size gridSize() const { return {plot.width, range.count() * up().y - 1}; }
    /// Returns the offset in the grid from a tile to the one on the storey above.
    [[nodiscard]] Tile up() const { return {0, plot.height + 1}; }
    /// Returns the tile of the grid that is the storey's north-west corner.
    [[nodiscard]] Tile originOf(Storey storey) const { return {0, (storey - range.lowest) * up().y}; }
    /// Returns the storey's part of the grid.
    [[nodiscard]] Rect areaOf(Storey storey) const {
        return {0, originOf(storey).y, plot.width, plot.height};
    }
    /// A tile beyond the grid counts as on the nearest storey.
    [[nodiscard]] Storey storeyOf(Tile tile) const {
        return range.lowest + std::clamp(tile.y / up().y, 0, range.count() - 1);
    }
    /// Converts from grid to plot coordinates.
    [[nodiscard]] Tile onPlot(Tile tile) const { return tile - originOf(storeyOf(tile)); }
    [[nodiscard]] Point onPlot(Point place) const {
        return place - cornerOf(originOf(storeyOf(tileAt(place))));
    }
    /// Converts from plot to grid coordinates.
    [[nodiscard]] Tile inGrid(Tile tile, Storey storey) const { return tile + originOf(storey); }
};

/// Returns a translated name, such as "Cellar" or "Ground floor".
[[nodiscard]] std::string storeyName(Storey storey);

} // namespace frisson
