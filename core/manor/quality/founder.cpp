#include "core/manor/quality/founder.h"

#include "core/manor/quality/circulation.h"
#include "core/manor/quality/interior.h"
#include "core/manor/quality/palace.h"

#include <cmath>

namespace frisson {
namespace {

/// Cuts the two outer corners off a tower or a bay.
void roundOff(FloorPlan& plan, const Rect& annex, Tile facing) {
    const int span = facing.x == 0 ? annex.width : annex.height;
    const int reach = facing.x == 0 ? annex.height : annex.width;
    if (span < 4 || reach < 3) {
        return;
    }
    const Tile along{facing.y, facing.x};
    const auto isOpen = [&](Tile tile) { return plan.at(tile) == noRoom; };
    std::vector<Tile> corners;
    annex.forEachTile([&](Tile tile) {
        if (isOpen(tile + facing) && (isOpen(tile + along) || isOpen(tile - along))) {
            corners.push_back(tile);
        }
    });
    if (corners.size() == 2) {
        plan.tiles[corners[0]] = plan.tiles[corners[1]] = noRoom;
    }
}

/// Divides the blocks into rooms. Also returns the tile of the front door, which is the house's southernmost
/// tile on the main block's centre line.
std::pair<FloorPlan, Tile> layOut(const std::vector<Block>& blocks, int roomArea, Random& random) {
    const Rect bounds = boundsOf(blocks);
    const auto onPlot = [&](const Rect& area) {
        return Rect{area.x - bounds.x, area.y - bounds.y, area.width, area.height};
    };
    FloorPlan plan{{{bounds.width, bounds.height}, noRoom}, 0};
    std::vector<Rect> rooms;
    for (const Block& block : blocks) {
        if (block.twin && random.chance(0.5)) {
            std::ranges::transform(rooms, rooms.begin(), mirrored);
        } else {
            rooms = divideBlock(block, roomArea, random);
        }
        for (const Rect& room : rooms) {
            plan.addRoom(onPlot(room));
        }
    }
    const bool rounded = random.chance(0.7);
    for (const Block& block : blocks) {
        if (rounded && block.role == BlockRole::Annex) {
            roundOff(plan, onPlot(block.area), block.facing);
        }
    }
    Tile entrance{-bounds.x, blocks.front().area.y - bounds.y};
    while (plan.at(entrance + south) != noRoom) {
        entrance = entrance + south;
    }
    return {std::move(plan), entrance};
}

RoomIndex distantRoom(const PlanGeometry& survey, RoomIndex from, Random& random) {
    const auto distance = [&](RoomIndex room) {
        return (survey.room(room).bounds.centre() - survey.room(from).bounds.centre()).length();
    };
    std::array<RoomIndex, 5> rooms{};
    std::ranges::generate(rooms, [&] { return random.below(survey.roomCount()); });
    return std::ranges::max(rooms, {}, distance);
}

} // namespace

std::optional<Blueprint> createRandomHouse(const BuildingSpec& spec, Random& random) {
    constexpr int defaultRoomArea = 19;
    const int pathRooms = spec.pathRooms;
    const double sideRooms = std::max(2.0, pathRooms * random.uniform(0.3, 1.0));
    const double rooms = pathRooms + sideRooms + 1;
    double area = rooms * (defaultRoomArea + (pathRooms > 30 ? 5 : 2)); // Larger houses have more halls.
    int roomArea = defaultRoomArea;
    if (spec.plot) {
        area = std::min(area, spec.plot->area() * random.uniform(0.7, 1.0));
        roomArea = std::clamp(static_cast<int>(area / rooms), smallestRoomTiles, defaultRoomArea);
    }
    // The chance of a palace rises from 0 at 25 path rooms to 1 at 65, unless the plot rules it out.
    const bool palatial = random.chance((area - 900) / 1500) && random.chance(spec.plot ? 0.7 : 1);
    const std::vector<Block> blocks = palatial ? generatePalace(static_cast<int>(area), spec.plot, random)
                                               : growMassing(static_cast<int>(area), spec.plot, random);
    if (blocks.empty()) {
        return std::nullopt;
    }
    auto [plan, entrance] = layOut(blocks, roomArea, random);
    const RoomIndex start = plan.at(entrance);
    const auto building = std::make_shared<Building>(std::move(plan));
    const RoomIndex goal = distantRoom(building->survey, start, random);
    if (auto house = repairLayout({building, {start, goal}, {}}, pathRooms, random)) {
        return house;
    }
    return repairLayout({building, longestRandomPath(building->survey, start, random), {}}, pathRooms,
                        random);
}

} // namespace frisson
