#include "core/manor/import/tile_map.h"

#include "core/base/files.h"

#include <set>

namespace frisson::tilemap {
namespace {

/// Returns the storeys for these depths, of which one below 0 is a cellar.
StoreyRange storeysFor(const std::set<int>& depths) {
    const auto count = static_cast<int>(depths.size());
    const bool cellar = count > maxStoreys || (count > 1 && *depths.begin() < 0);
    const Storey lowest = cellar ? Storey::Cellar : Storey::Ground;
    return {lowest, lowest + (count - 1)};
}

/// Returns the first and the number of the tiles whose centres lie in a span, or else the one at its middle.
std::pair<int, int> tilesAlong(double from, double to) {
    const auto first = static_cast<int>(std::ceil(from - 0.5));
    const int count = static_cast<int>(std::ceil(to - 0.5)) - first;
    return count > 0 ? std::pair(first, count) : std::pair(static_cast<int>(std::floor((from + to) / 2)), 1);
}

void addTilesInside(const Polyline& outline, const Rect& box, std::vector<Tile>& tiles) {
    for (int row = box.y; row < box.bottom(); ++row) {
        const double y = row + 0.5;
        std::vector<double> crossings;
        Point last = outline.back();
        for (const Point corner : outline) {
            if ((last.y > y) != (corner.y > y)) {
                crossings.push_back(std::lerp(last.x, corner.x, (y - last.y) / (corner.y - last.y)));
            }
            last = corner;
        }
        std::ranges::sort(crossings);
        for (std::size_t pair = 0; pair + 1 < crossings.size(); pair += 2) {
            for (auto x = static_cast<int>(std::ceil(crossings[pair] - 0.5)); x + 0.5 < crossings[pair + 1];
                 ++x) {
                tiles.push_back({x, row});
            }
        }
    }
}

void addTilesOnLine(const Polyline& line, std::vector<Tile>& tiles, ReadingBudget& budget) {
    for (std::size_t corner = 1; corner < line.size(); ++corner) {
        const Point way = line[corner] - line[corner - 1];
        const int steps = 1 + static_cast<int>(2 * way.length());
        budget.spendTiles(steps);
        for (int step = 0; step <= steps; ++step) {
            tiles.push_back(tileAt(line[corner - 1] + way * (1.0 * step / steps)));
        }
    }
}

} // namespace

int Layer::countOf(const Item& item) const {
    std::size_t count = 0;
    for (const Patch& patch : item.patches) {
        count += kind == LayerKind::Objects ? 1 : patch.tiles.size();
    }
    return static_cast<int>(count);
}

SheetLayout::SheetLayout(const TileMap& map, int section) : placements_(map.sheets.size()) {
    // A level file holds a number for each.
    constexpr int maxLevelTiles = 1'500'000;
    Rect plot;
    std::set<int> depths;
    for (const int sheet : map.sections[section].sheets) {
        plot = enclosing(plot, map.sheets[sheet].bounds);
        depths.insert(map.sheets[sheet].depth);
    }
    if (plot.longSide() > longestPlotSide) {
        throw Error(map.file, tr("the map spans %1 by %2 tiles, and a level has at most %3 a side")
                                  .with(plot.width, plot.height, longestPlotSide));
    }
    if (std::ssize(depths) > maxStoreys + 1) {
        throw Error(map.file, tr("the map has %1 storeys, and a level has at most %2 and a cellar")
                                  .with(depths.size(), maxStoreys));
    }
    storeys_ = {{plot.width, plot.height}, storeysFor(depths)};
    if (storeys_.gridSize().area() > maxLevelTiles) {
        throw Error(map.file, tr("its storeys have more than %1 tiles together").with(maxLevelTiles));
    }
    for (const int index : map.sections[section].sheets) {
        const Sheet& sheet = map.sheets[index];
        const auto above = static_cast<int>(std::distance(depths.begin(), depths.find(sheet.depth)));
        placements_[index] = {sheet.bounds,
                              storeys_.originOf(storeys_.range.lowest + above) - Tile{plot.x, plot.y}};
    }
}

std::vector<Rect> SheetLayout::areas() const {
    std::vector<Rect> covered;
    for (const auto& [bounds, offset] : placements_) {
        if (bounds.width > 0) {
            covered.push_back({bounds.x + offset.x, bounds.y + offset.y, bounds.width, bounds.height});
        }
    }
    return covered;
}

std::optional<Tile> SheetLayout::inGrid(int sheet, Tile tile) const {
    const Placement& placement = placements_[sheet];
    return placement.bounds.contains(tile) ? std::optional(tile + placement.offset) : std::nullopt;
}

void ReadingBudget::spendTiles(std::int64_t count) {
    constexpr std::int64_t most = 16'000'000;
    tiles_ += count;
    if (tiles_ > most) {
        throw Error(map_, tr("its layers have more than %1 tiles together").with(most));
    }
}

void ReadingBudget::spendObject() {
    constexpr int most = 100'000;
    if (++objects_ > most) {
        throw Error(map_, tr("has more than %1 objects and kinds of tile").with(most));
    }
}

void ReadingBudget::spendLayer() {
    constexpr int most = 500;
    if (++layers_ > most) {
        throw Error(map_, tr("has more than %1 layers").with(most));
    }
}

std::string ReadingBudget::read(const std::filesystem::path& file) {
    constexpr std::size_t mostInAll = 128 * mebibyte;
    constexpr std::size_t leastCharge = 16384; // Limits the number of files too.
    std::string bytes = readFile(file, 64 * mebibyte);
    bytes_ += std::max(bytes.size(), leastCharge);
    if (bytes_ > mostInAll) {
        throw Error(map_, tr("is larger than the limit of %1 MiB with the files that it refers to")
                              .with(mostInAll / mebibyte));
    }
    return bytes;
}

Rect enclosing(const Rect& first, const Rect& second) {
    if (first.width == 0 || second.width == 0) {
        return first.width == 0 ? second : first;
    }
    const int left = std::min(first.x, second.x);
    const int top = std::min(first.y, second.y);
    return {left, top, std::max(first.right(), second.right()) - left,
            std::max(first.bottom(), second.bottom()) - top};
}

std::vector<Tile> tilesUnder(const Polyline& outline, Shape shape, ReadingBudget& budget) {
    const auto span = [&](double Point::* axis) {
        const auto [least, most] = std::ranges::minmax(outline, {}, axis);
        return std::pair(std::clamp<double>(least.*axis, -farthestTile, farthestTile),
                         std::clamp<double>(most.*axis, -farthestTile, farthestTile));
    };
    const auto [left, right] = span(&Point::x);
    const auto [top, bottom] = span(&Point::y);
    const auto [x, width] = tilesAlong(left, right);
    const auto [y, height] = tilesAlong(top, bottom);
    const Rect box{x, y, width, height};
    const Tile middle = tileAt({(left + right) / 2, (top + bottom) / 2});
    if (box.longSide() > longestPlotSide || std::max({-left, right, -top, bottom}) >= farthestTile) {
        return {middle};
    }
    std::vector<Tile> tiles;
    if (shape == Shape::Box) {
        budget.spendTiles(box.area());
        box.forEachTile([&](Tile tile) { tiles.push_back(tile); });
    } else if (shape == Shape::Polygon) {
        budget.spendTiles((box.width + std::ssize(outline) / 16) * box.height);
        addTilesInside(outline, box, tiles);
    } else {
        addTilesOnLine(outline, tiles, budget);
    }
    if (tiles.empty()) {
        return {middle};
    }
    const auto remoteness = [&](Tile tile) {
        return std::abs(tile.x - middle.x) + std::abs(tile.y - middle.y);
    };
    std::iter_swap(tiles.begin(), std::ranges::min_element(tiles, {}, remoteness));
    return tiles;
}

} // namespace frisson::tilemap
