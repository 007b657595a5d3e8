#include "core/manor/import/shape_guess.h"

namespace frisson::tilemap {
namespace {

template <class Holds>
bool isInSquareOfFour(Tile tile, Holds holds) {
    return std::ranges::any_of(std::array<Tile, 4>{{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}}, [&](Tile way) {
        return holds(tile + way) && holds(tile + Tile{way.x, 0}) && holds(tile + Tile{0, way.y});
    });
}

template <class Holds>
int neighboursThat(Tile tile, Holds holds) {
    return static_cast<int>(
        std::ranges::count_if(fourDirections, [&](Tile way) { return holds(tile + way); }));
}

} // namespace

LayerShape::LayerShape(const Layer& layer, const KnownRoles& known, const SheetLayout& layout)
    : items_(layout.storeys().gridSize(), noItem), itemCount_(static_cast<int>(layer.items.size())) {
    std::vector<Tile> painted;
    for (int item = 0; item < itemCount_; ++item) {
        for (const Patch& patch : layer.items[item].patches) {
            layout.forEachTile(patch, [&](Tile tile) {
                if (!known[item] && std::exchange(items_[tile], item) == noItem) {
                    painted.push_back(tile);
                }
            });
        }
    }
    count_ = static_cast<int>(painted.size());
    const auto isPainted = [&](Tile tile) { return at(tile) != noItem; };
    for (const Tile tile : painted) {
        const bool inArea = isInSquareOfFour(tile, isPainted);
        inAreas_ += inArea ? 1 : 0;
        inLines_ += !inArea && neighboursThat(tile, isPainted) >= 2 ? 1 : 0;
    }
    for (const Rect& area : layout.areas()) {
        mapTiles_ += area.area();
        for (const Rect& side :
             {Rect{area.x, area.y, area.width, 1}, Rect{area.x, area.bottom() - 1, area.width, 1},
              Rect{area.x, area.y, 1, area.height}, Rect{area.right() - 1, area.y, 1, area.height}}) {
            border_ += side.area();
            side.forEachTile([&](Tile tile) { onBorder_ += isPainted(tile) ? 1 : 0; });
        }
    }
}

bool LayerShape::looksLikeWalls() const {
    constexpr int fewest = 8;
    return count_ >= fewest &&
           (inLines_ >= 0.6 * count_ || (onBorder_ >= 0.9 * border_ && count_ <= 0.75 * mapTiles_));
}

std::vector<TileRole> LayerShape::rolesOfItems() const {
    // Returns for how many of each item's tiles the test holds.
    const auto tally = [&](const auto& test) {
        std::vector<int> counts(itemCount_);
        items_.bounds().forEachTile([&](Tile tile) {
            if (at(tile) != noItem && test(tile)) {
                ++counts[at(tile)];
            }
        });
        return counts;
    };
    const std::vector<int> total = tally([](Tile) { return true; });
    const std::vector<int> onRim = tally(
        [&](Tile tile) { return neighboursThat(tile, [&](Tile near) { return at(near) == noItem; }) > 0; });
    std::vector<TileRole> roles(itemCount_, TileRole::Floor);
    for (int item = 0; item < itemCount_; ++item) {
        // A way out may take a floor to the rim.
        roles[item] = onRim[item] > 0.04 * total[item] ? TileRole::Wall : TileRole::Floor;
    }
    const auto is = [&](TileRole role) {
        return [&, role](Tile tile) { return at(tile) != noItem && roles[at(tile)] == role; };
    };
    const auto isWall = is(TileRole::Wall);
    const auto isFloor = is(TileRole::Floor);
    const std::vector<int> inGaps = tally([&](Tile tile) {
        const auto between = [&](Tile way) { return isWall(tile + way) || at(tile + way) == at(tile); };
        const auto leads = [&](Tile way) { return isFloor(tile + way) && at(tile + way) != at(tile); };
        return (between(east) && between(west) && leads(north) && leads(south)) ||
               (between(north) && between(south) && leads(east) && leads(west));
    });
    const std::vector<int> byWalls = tally([&](Tile tile) { return neighboursThat(tile, isWall) > 0; });
    const std::vector<int> inAreas =
        tally([&](Tile tile) { return isFloor(tile) && isInSquareOfFour(tile, isFloor); });
    int floorTiles = 0;
    for (int item = 0; item < itemCount_; ++item) {
        floorTiles += inAreas[item];
        if (roles[item] == TileRole::Floor && inGaps[item] >= 0.7 * total[item]) {
            // A door is a tile or two from wall to wall, and an inner wall is longer.
            roles[item] = byWalls[item] == total[item] ? TileRole::Door : TileRole::Wall;
        }
    }
    return floorTiles >= std::max(smallestRoomTiles, count_ / 10) ? roles
                                                                  : std::vector(itemCount_, TileRole::Floor);
}

} // namespace frisson::tilemap
