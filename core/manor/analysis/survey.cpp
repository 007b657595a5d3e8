#include "core/manor/analysis/survey.h"

#include <algorithm>
#include <array>
#include <bit>

namespace frisson {
namespace {

/// Counts the shape's corners at one grid point. `owned` has a bit for each of the four surrounding tiles
/// that is in the shape, clockwise. Until the constructor divides it by 4, `eulerCharacteristic` counts
/// quarter turns of the outline.
void countCorner(RoomShape& shape, unsigned owned) {
    const int tiles = std::popcount(owned);
    if (tiles == 1 || tiles == 3) {
        ++shape.corners;
        shape.eulerCharacteristic += tiles == 1 ? 1 : -1;
    } else if (owned == 0b0101U || owned == 0b1010U) {
        shape.corners += 2;
        shape.eulerCharacteristic += 2;
        shape.pinched = true;
    }
}

} // namespace

ShapeClass RoomShape::kind() const {
    constexpr int shortestCorridor = 6;
    constexpr int largestCloset = 10;
    constexpr int smallestHall = 40;
    // A strip two tiles wide, straight or bent, has a perimeter of its area plus 4.
    if (perimeter >= area + 4 && area >= 2 * shortestCorridor) {
        return ShapeClass::Corridor;
    }
    if (area <= largestCloset) {
        return ShapeClass::Closet;
    }
    if (area >= smallestHall && bounds.shortSide() >= 5 && area >= 0.85 * bounds.area()) {
        return ShapeClass::Hall;
    }
    return corners == 6 ? ShapeClass::LShaped : ShapeClass::Chamber;
}

PlanGeometry::PlanGeometry(const FloorPlan& plan) : rooms_(plan.roomCount), walls_(plan.roomCount) {
    plan.tiles.bounds().forEachTile([&](Tile tile) {
        if (plan.tiles[tile] != noRoom) {
            measureTile(plan, tile);
        }
    });
    measureCorners(plan);
    for (RoomIndex room = 0; room < plan.roomCount; ++room) {
        RoomShape& shape = rooms_[room];
        shape.eulerCharacteristic /= 4;
        for (SharedWall& wall : walls_[room]) {
            wall.middle = wall.middle * (1.0 / wall.length);
        }
        outline_.area += shape.area;
        outline_.perimeter += shape.outerWall;
        outline_.bounds = shape.area > 0 ? outline_.bounds.united(shape.bounds) : outline_.bounds;
    }
    outline_.eulerCharacteristic /= 4;
    outline_.outerWall = outline_.perimeter;

    const Rect& bounds = outline_.bounds;
    int twins = 0;
    bounds.forEachTile([&](Tile tile) {
        const Tile twin{bounds.x + bounds.right() - 1 - tile.x, tile.y};
        twins += plan.tiles[tile] != noRoom && plan.tiles[twin] != noRoom ? 1 : 0;
    });
    symmetry_ = static_cast<double>(twins) / std::max(1, outline_.area);
}

SharedWall PlanGeometry::wall(Link link) const {
    const auto found = std::ranges::find(walls_[link.a], link.b, &SharedWall::other);
    return found == walls_[link.a].end() ? SharedWall{} : *found;
}

void PlanGeometry::measureTile(const FloorPlan& plan, Tile tile) {
    const RoomIndex room = plan.tiles[tile];
    RoomShape& shape = rooms_[room];
    shape.bounds = shape.bounds.united({tile.x, tile.y, 1, 1});
    ++shape.area;
    std::array<bool, 4> walled{};
    for (std::size_t side = 0; side < fourDirections.size(); ++side) {
        const RoomIndex other = plan.at(tile + fourDirections[side]);
        if (other == room) {
            continue;
        }
        walled[side] = true;
        ++shape.perimeter;
        if (other == noRoom) {
            ++shape.outerWall;
            continue;
        }
        constexpr std::size_t defaultNeighbours = 8;
        auto& walls = walls_[room];
        walls.reserve(defaultNeighbours);
        const auto known = std::ranges::find(walls, other, &SharedWall::other);
        SharedWall& wall = known != walls.end() ? *known : walls.emplace_back(SharedWall{other, 0, {}});
        ++wall.length;
        wall.middle = wall.middle + centreOf(tile) + cornerOf(fourDirections[side]) * 0.5;
    }
    shape.pinched = shape.pinched || (walled[0] && walled[2]) || (walled[1] && walled[3]);
}

void PlanGeometry::measureCorners(const FloorPlan& plan) {
    const Size size = plan.tiles.size();
    Rect{0, 0, size.width + 1, size.height + 1}.forEachTile([&](Tile point) {
        const std::array round{plan.at(point + north + west), plan.at(point + north), plan.at(point),
                               plan.at(point + west)};
        if ((round[0] == round[1] && round[2] == round[3]) ||
            (round[0] == round[3] && round[1] == round[2])) {
            return;
        }
        unsigned counted = 0;
        for (unsigned first = 0; first < 4; ++first) {
            if (round[first] == noRoom || (counted >> first & 1U) != 0) {
                continue;
            }
            unsigned owned = 0;
            for (unsigned other = first; other < 4; ++other) {
                owned |= round[other] == round[first] ? 1U << other : 0U;
            }
            countCorner(rooms_[round[first]], owned);
            counted |= owned;
        }
        countCorner(outline_, counted);
    });
}

} // namespace frisson
