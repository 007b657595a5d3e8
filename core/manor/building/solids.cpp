#include "core/manor/building/solids.h"

#include <set>

namespace frisson {
namespace {

class Doorways {
public:
    explicit Doorways(const std::vector<Door>& doors) {
        for (const Door& door : doors) {
            pairs_.insert(std::minmax(door.a, door.b));
        }
    }

    [[nodiscard]] bool join(Tile first, Tile second) const {
        return pairs_.contains(std::minmax(first, second));
    }

private:
    std::set<std::pair<Tile, Tile>> pairs_;
};

/// Builds the walls in one direction. East-west walls run through corners, and north-south walls stop short
/// of them.
class WallBoxBuilder {
public:
    WallBoxBuilder(const FloorPlan& plan, const Doorways& doorways, Tile along, std::vector<Box>& boxes)
        : plan_(plan), doorways_(doorways), along_(along), across_{along.y, along.x}, boxes_(boxes) {}

    void layAll() {
        const Size size = plan_.tiles.size();
        Rect{0, 0, size.width + 1, size.height + 1}.forEachTile([&](Tile corner) {
            if (hasWall(corner, along_) && (!hasWall(corner - along_, along_) || isCrossed(corner))) {
                layFrom(corner);
            }
        });
    }

private:
    /// Returns whether a wall runs from this grid corner to the next in direction `way`.
    [[nodiscard]] bool hasWall(Tile corner, Tile way) const {
        return plan_.at(corner) != plan_.at(corner - Tile{way.y, way.x});
    }
    [[nodiscard]] bool isCrossed(Tile corner) const {
        return along_ == south && (hasWall(corner, east) || hasWall(corner + west, east));
    }
    [[nodiscard]] double metresAlong(Tile corner) const {
        return metresPerTile * (along_ == east ? corner.x : corner.y);
    }

    void layFrom(Tile corner) {
        const double overhang = (along_ == east ? 1 : -1) * wallThickness / 2;
        double from = metresAlong(corner) - overhang;
        for (bool first = true; hasWall(corner, along_) && (first || !isCrossed(corner));
             corner = corner + along_, first = false) {
            if (doorways_.join(corner, corner - across_)) {
                const double middle = metresAlong(corner) + metresPerTile / 2;
                add(corner, from, middle - doorwayWidth / 2, 0);
                from = middle + doorwayWidth / 2;
                add(corner, middle - doorwayWidth / 2, from, doorwayHeight);
            }
        }
        add(corner, from, metresAlong(corner) + overhang, 0);
    }

    void add(Tile onLine, double from, double to, double bottom) {
        const double line = metresPerTile * (along_ == east ? onLine.y : onLine.x);
        const auto point = [&](double length, double height, double depth) {
            return Vector3{static_cast<float>(along_ == east ? length : depth), static_cast<float>(height),
                           static_cast<float>(along_ == east ? depth : length)};
        };
        boxes_.push_back(
            {point(from, bottom, line - wallThickness / 2), point(to, wallHeight, line + wallThickness / 2)});
    }

    const FloorPlan& plan_;
    const Doorways& doorways_;
    Tile along_;
    Tile across_;
    std::vector<Box>& boxes_;
};

} // namespace

std::vector<Box> wallBoxes(const FloorPlan& plan, const std::vector<Door>& doors) {
    std::vector<Box> boxes;
    const Doorways doorways(doors);
    for (const Tile along : {east, south}) {
        WallBoxBuilder(plan, doorways, along, boxes).layAll();
    }
    return boxes;
}

std::vector<Box> floorBoxes(const FloorPlan& plan, RoomIndex room, const Rect& bounds) {
    std::vector<Rect> slabs;
    bounds.forEachTile([&](Tile tile) {
        if (plan.at(tile) != room || plan.at(tile + west) == room) {
            return;
        }
        Rect row{tile.x, tile.y, 1, 1};
        while (plan.at({row.right(), row.y}) == room) {
            ++row.width;
        }
        const auto above = std::ranges::find_if(slabs, [&](const Rect& slab) {
            return slab.x == row.x && slab.width == row.width && slab.bottom() == row.y;
        });
        if (above != slabs.end()) {
            ++above->height;
        } else {
            slabs.push_back(row);
        }
    });
    const auto metres = [](int tiles) { return static_cast<float>(tiles * metresPerTile); };
    std::vector<Box> boxes(slabs.size());
    std::ranges::transform(slabs, boxes.begin(), [&](const Rect& slab) {
        return Box{{metres(slab.x), -static_cast<float>(wallThickness), metres(slab.y)},
                   {metres(slab.right()), 0, metres(slab.bottom())}};
    });
    return boxes;
}

Vector3 housePosition(const StoreyLayout& layout, Point place) {
    const Point onPlot = layout.onPlot(place) * metresPerTile;
    return {static_cast<float>(onPlot.x), static_cast<float>(floorHeightOf(layout.storeyOf(tileAt(place)))),
            static_cast<float>(onPlot.y)};
}

RoomIndex hallUnder(const Level& level, const FloorPlan& plan, Tile tile) {
    const RoomIndex below = plan.at(tile - level.layout().up());
    return plan.at(tile) == noRoom && below != noRoom && level.rooms[below].doubleHeight ? below : noRoom;
}

std::vector<Box> stackedWallBoxes(const Level& level, const FloorPlan& plan) {
    const StoreyLayout layout = level.layout();
    const bool stacked = layout.range.count() > 1 || std::ranges::any_of(level.rooms, &Room::doubleHeight);
    std::vector<Box> boxes;
    // A hall on the highest storey has walls above that.
    for (const Storey storey :
         StoreyRange{layout.range.lowest, layout.range.highest + (stacked ? 1 : 0)}.all()) {
        const Tile origin = layout.originOf(storey);
        FloorPlan part{{layout.plot, noRoom}, plan.roomCount};
        part.tiles.bounds().forEachTile([&](Tile tile) {
            part.tiles[tile] = std::max(plan.at(tile + origin), hallUnder(level, plan, tile + origin));
        });
        std::vector<Door> doors;
        for (const Door& door : level.doors) {
            if (!door.joinsStoreys() && layout.storeyOf(door.a) == storey) {
                doors.push_back({door.a - origin, door.b - origin});
            }
        }
        // The walls of two storeys meet in the middle of the floor between them.
        const auto floor = static_cast<float>(floorHeightOf(storey));
        const auto extra = static_cast<float>(stacked ? wallThickness / 2 : 0);
        for (Box box : wallBoxes(part, doors)) {
            box.least[1] += floor - (box.least[1] == 0 ? extra : 0);
            box.most[1] += floor + extra;
            boxes.push_back(box);
        }
    }
    return boxes;
}

} // namespace frisson
