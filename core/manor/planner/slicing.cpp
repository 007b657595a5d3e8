#include "core/manor/planner/slicing.h"

#include "core/manor/level.h"

#include <algorithm>
#include <numeric>

namespace frisson {
namespace {

/// Returns the rooms of each block. Each block, smallest first, takes the room that suits it best, and the
/// other rooms go, largest first, where most space is left.
std::vector<std::vector<RoomArea>> shareOut(std::span<const Rect> blocks, std::span<const RoomArea> rooms) {
    constexpr int homeless = -1;
    std::vector<int> homes(rooms.size(), homeless);
    std::vector<double> space(blocks.size());
    std::ranges::transform(blocks, space.begin(), &Rect::area);
    const auto ordered = [](std::size_t count, const auto& measure) {
        std::vector<int> order(count);
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, measure);
        return order;
    };
    const auto settle = [&](int room, int block) {
        homes[room] = block;
        space[block] -= rooms[room].tiles;
    };
    const std::vector<int> largestFirst = ordered(rooms.size(), [&](int room) { return -rooms[room].tiles; });
    for (const int block : ordered(blocks.size(), [&](int index) { return space[index]; })) {
        const auto misfit = [&](int room) {
            return std::pair(homes[room] != homeless, std::abs(rooms[room].tiles - space[block]));
        };
        settle(std::ranges::min(largestFirst, {}, misfit), block);
    }
    for (const int room : largestFirst) {
        if (homes[room] == homeless) {
            settle(room, static_cast<int>(std::ranges::max_element(space) - space.begin()));
        }
    }
    std::vector<std::vector<RoomArea>> shares(blocks.size());
    for (std::size_t room = 0; room < rooms.size(); ++room) {
        shares[homes[room]].push_back(rooms[room]);
    }
    return shares;
}

/// Scales the rooms that are not firm, so that all together fill the area.
void fitInto(std::span<RoomArea> rooms, double area) {
    double firm = 0;
    for (const RoomArea& room : rooms) {
        firm += room.firm ? room.tiles : 0;
    }
    const double scale = std::clamp((area - firm) / std::max(1.0, totalOf(rooms) - firm), 0.5, 1.8);
    for (RoomArea& room : rooms) {
        room.tiles *= room.firm ? 1 : scale;
    }
}

class Slicer {
public:
    explicit Slicer(Random& random) : random_(random) {}

    bool slice(const Rect& area, std::vector<RoomArea> rooms) {
        if (rooms.size() == 1) {
            sliced.push_back(area);
            return area.area() >= smallestRoomTiles && area.shortSide() >= 2;
        }
        const bool wide = area.width >= area.height;
        const auto smallest = std::ranges::min_element(
            rooms, {}, [](const RoomArea& room) { return std::pair(room.firm, room.tiles); });
        if (rooms.size() >= 3 && !smallest->firm && area.shortSide() >= 6 && area.longSide() >= 7 &&
            area.longSide() <= 16 && random_.chance(0.35)) {
            rooms.erase(smallest);
            return sliceAlongCorridor(area, !wide, std::move(rooms));
        }
        fitInto(rooms, area.area());
        const bool nearlySquare = 4 * area.longSide() <= 5 * area.shortSide();
        return sliceInTwo(area, nearlySquare ? random_.chance(0.5) : wide, std::move(rooms), 0);
    }

    std::vector<Rect> sliced;

private:
    /// Returns the strip that begins `from` tiles east of the area's west side, or else south of its north
    /// side.
    static Rect stripOf(const Rect& area, bool eastwards, int from, int thickness) {
        return eastwards ? Rect{area.x + from, area.y, thickness, area.height}
                         : Rect{area.x, area.y + from, area.width, thickness};
    }

    bool sliceAlongCorridor(const Rect& area, bool eastwards, std::vector<RoomArea> rooms) {
        constexpr int corridor = 2;
        const int rest = area.shortSide() - corridor;
        if (rest >= 7) {
            return sliceInTwo(area, eastwards, std::move(rooms), corridor);
        }
        const bool first = random_.chance(0.5);
        sliced.push_back(stripOf(area, eastwards, first ? 0 : rest, corridor));
        return slice(stripOf(area, eastwards, first ? corridor : 0, rest), std::move(rooms));
    }

    /// `gap` is the width of a corridor between the two parts, or 0.
    bool sliceInTwo(const Rect& area, bool eastwards, std::vector<RoomArea> rooms, int gap) {
        if (random_.chance(0.5)) {
            std::ranges::reverse(rooms);
        }
        const double total = totalOf(rooms);
        const double wanted = total * random_.uniform(0.35, 0.65);
        auto split = rooms.begin() + 1;
        double first = rooms.front().tiles;
        for (; split + 1 < rooms.end() && first + split->tiles / 2 < wanted; ++split) {
            first += split->tiles;
        }
        const int length = (eastwards ? area.width : area.height) - gap;
        const int narrowest = length >= 6 ? 3 : 2;
        if (length < 2 * narrowest) {
            return false;
        }
        const int cut =
            std::clamp(static_cast<int>(std::lround(length * first / total)), narrowest, length - narrowest);
        if (gap > 0) {
            sliced.push_back(stripOf(area, eastwards, cut, gap));
        }
        return slice(stripOf(area, eastwards, 0, cut), {rooms.begin(), split}) &&
               slice(stripOf(area, eastwards, cut + gap, length - cut), {split, rooms.end()});
    }

    Random& random_;
};

} // namespace

double totalOf(std::span<const RoomArea> rooms) {
    return std::accumulate(rooms.begin(), rooms.end(), 0.0,
                           [](double sum, const RoomArea& room) { return sum + room.tiles; });
}

std::vector<Rect> sliceIntoRooms(std::span<const Rect> blocks, std::span<const RoomArea> rooms,
                                 Random& random) {
    if (blocks.size() > rooms.size()) {
        return {};
    }
    std::vector<std::vector<RoomArea>> shares = shareOut(blocks, rooms);
    Slicer slicer(random);
    for (std::size_t block = 0; block < blocks.size(); ++block) {
        if (!slicer.slice(blocks[block], std::move(shares[block]))) {
            return {};
        }
    }
    return std::move(slicer.sliced);
}

} // namespace frisson
