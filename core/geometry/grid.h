#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <compare>
#include <vector>

namespace frisson {

/// Integer coordinates on a grid of tiles. x increases to the east and y to the south.
struct Tile {
    int x = 0;
    int y = 0;

    auto operator<=>(const Tile&) const = default;
    Tile operator+(Tile step) const { return {x + step.x, y + step.y}; }
    Tile operator-(Tile step) const { return {x - step.x, y - step.y}; }
};

constexpr Tile east{1, 0};
constexpr Tile south{0, 1};
constexpr Tile west{-1, 0};
constexpr Tile north{0, -1};
inline constexpr std::array fourDirections{east, south, west, north};

/// A position or vector in tiles. Tile (0, 0) covers 0 to 1 on both axes.
struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    Point operator-(Point other) const { return {x - other.x, y - other.y}; }
    Point operator*(double factor) const { return {x * factor, y * factor}; }
    [[nodiscard]] double length() const { return std::sqrt(x * x + y * y); }
};

/// Returns the tile's north-west corner.
[[nodiscard]] inline Point cornerOf(Tile tile) {
    return {static_cast<double>(tile.x), static_cast<double>(tile.y)};
}

[[nodiscard]] inline Point centreOf(Tile tile) {
    return {tile.x + 0.5, tile.y + 0.5};
}

[[nodiscard]] inline Tile tileAt(Point place) {
    return {static_cast<int>(std::floor(place.x)), static_cast<int>(std::floor(place.y))};
}

/// Width and height in tiles.
struct Size {
    int width = 0;
    int height = 0;

    auto operator<=>(const Size&) const = default;
    [[nodiscard]] int area() const { return width * height; }
};

struct Rect {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;

    bool operator==(const Rect&) const = default;
    /// right() and bottom() are one past the last tile.
    [[nodiscard]] int right() const { return x + width; }
    [[nodiscard]] int bottom() const { return y + height; }
    [[nodiscard]] int area() const { return width * height; }
    [[nodiscard]] int shortSide() const { return std::min(width, height); }
    [[nodiscard]] int longSide() const { return std::max(width, height); }
    [[nodiscard]] Point centre() const { return {x + width / 2.0, y + height / 2.0}; }
    [[nodiscard]] bool contains(Tile tile) const {
        return tile.x >= x && tile.y >= y && tile.x < right() && tile.y < bottom();
    }
    /// Returns the rectangle extended by that many tiles on every side.
    [[nodiscard]] Rect grown(int by) const { return {x - by, y - by, width + 2 * by, height + 2 * by}; }

    /// Returns the bounding box of both rectangles.
    [[nodiscard]] Rect united(const Rect& other) const {
        if (area() == 0) {
            return other;
        }
        const int left = std::min(x, other.x);
        const int top = std::min(y, other.y);
        return {left, top, std::max(right(), other.right()) - left, std::max(bottom(), other.bottom()) - top};
    }

    /// Returns the intersection. If the rectangles are apart, its width or height is minus the gap between
    /// them.
    [[nodiscard]] Rect overlap(const Rect& other) const {
        const int left = std::max(x, other.x);
        const int top = std::max(y, other.y);
        return {left, top, std::min(right(), other.right()) - left, std::min(bottom(), other.bottom()) - top};
    }

    template <class Visit>
    void forEachTile(Visit visit) const {
        for (int row = y; row < bottom(); ++row) {
            for (int column = x; column < right(); ++column) {
                visit(Tile{column, row});
            }
        }
    }
};

[[nodiscard]] inline Rect boundsOf(const std::vector<Tile>& tiles) {
    Rect bounds;
    for (const Tile tile : tiles) {
        bounds = bounds.united({tile.x, tile.y, 1, 1});
    }
    return bounds;
}

template <class Value>
class Grid {
public:
    Grid() = default;
    Grid(Size size, const Value& fill) : size_(size), values_(size.area(), fill) {}

    bool operator==(const Grid&) const = default;
    [[nodiscard]] Size size() const { return size_; }
    [[nodiscard]] Rect bounds() const { return {0, 0, size_.width, size_.height}; }
    [[nodiscard]] bool contains(Tile tile) const {
        return tile.x >= 0 && tile.y >= 0 && tile.x < size_.width && tile.y < size_.height;
    }

    Value& operator[](Tile tile) { return values_[tile.y * size_.width + tile.x]; }
    const Value& operator[](Tile tile) const { return values_[tile.y * size_.width + tile.x]; }
    /// Returns the tile's value, or `beyond` if it is outside the grid.
    [[nodiscard]] Value valueOr(Tile tile, Value beyond) const {
        return contains(tile) ? (*this)[tile] : beyond;
    }

    /// Returns the values in row-major order.
    [[nodiscard]] std::vector<Value>& values() { return values_; }
    [[nodiscard]] const std::vector<Value>& values() const { return values_; }

    /// Returns a copy of the part under `window`. Tiles outside the grid are set to `beyond`.
    [[nodiscard]] Grid cut(const Rect& window, Value beyond) const {
        Grid part({window.width, window.height}, beyond);
        window.overlap(bounds()).forEachTile(
            [&](Tile tile) { part[tile - Tile{window.x, window.y}] = (*this)[tile]; });
        return part;
    }

    /// Flood-fills from `from` with `value`, and returns the filled tiles.
    std::vector<Tile> flood(Tile from, Value value) {
        const Value old = (*this)[from];
        std::vector<Tile> reached{from};
        (*this)[from] = value;
        for (std::size_t next = 0; next < reached.size() && old != value; ++next) {
            for (const Tile way : fourDirections) {
                if (const Tile near = reached[next] + way; contains(near) && (*this)[near] == old) {
                    (*this)[near] = value;
                    reached.push_back(near);
                }
            }
        }
        return reached;
    }

private:
    Size size_;
    std::vector<Value> values_;
};

} // namespace frisson
