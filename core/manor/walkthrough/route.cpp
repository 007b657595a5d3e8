#include "core/manor/walkthrough/route.h"

#include "core/manor/stairs.h"

#include <algorithm>
#include <queue>
#include <tuple>

namespace frisson {
namespace {

bool isNextToWall(const FloorPlan& plan, Tile tile) {
    bool hugs = false;
    Rect{tile.x, tile.y, 1, 1}.grown(1).forEachTile(
        [&](Tile near) { hugs = hugs || plan.at(near) != plan.at(tile); });
    return hugs;
}

/// One end of a RouteLeg, and the walker's direction there. The direction is (0, 0) in the middle of a room.
struct LegEnd {
    Tile tile;
    Tile facing;
};

/// Routes across a room with Dijkstra's algorithm over tile and heading, so that turns have a cost. Falls
/// back to a straight line if the room is disconnected.
std::vector<Tile> crossRoom(const FloorPlan& plan, const Rect& bounds, LegEnd from, LegEnd to) {
    constexpr int stepCost = 10;
    constexpr int turnCost = 14;
    constexpr int wallCost = 8;
    constexpr int none = -1;
    const auto stateOf = [&](Tile tile, int heading) {
        return ((tile.y - bounds.y) * bounds.width + tile.x - bounds.x) * 4 + heading;
    };
    const auto tileOf = [&](int state) {
        return Tile{bounds.x + state / 4 % bounds.width, bounds.y + state / 4 / bounds.width};
    };
    const auto turn = [](Tile facing, int heading) {
        return facing == Tile{} || facing == fourDirections[heading] ? 0 : turnCost;
    };

    using Arrival = std::tuple<int, int, int>; // Cost, state, previous state.
    std::priority_queue<Arrival, std::vector<Arrival>, std::greater<>> queue;
    std::vector<std::optional<int>> before(std::size_t{4} * bounds.area());
    for (int heading = 0; heading < 4; ++heading) {
        queue.emplace(turn(from.facing, heading), stateOf(from.tile, heading), none);
    }
    while (!queue.empty()) {
        const auto [cost, state, previous] = queue.top();
        queue.pop();
        if (before[state]) {
            continue;
        }
        before[state] = previous;
        if (tileOf(state) == to.tile) {
            std::vector<Tile> tiles;
            for (int step = state; step != none; step = before[step].value_or(none)) {
                tiles.push_back(tileOf(step));
            }
            std::ranges::reverse(tiles);
            return tiles;
        }
        for (int heading = 0; heading < 4; ++heading) {
            if (const Tile next = tileOf(state) + fourDirections[heading];
                plan.at(next) == plan.at(from.tile)) {
                const int toll = stepCost + turn(fourDirections[state % 4], heading) +
                                 (isNextToWall(plan, next) ? wallCost : 0) +
                                 (next == to.tile ? turn(to.facing, heading) : 0);
                queue.emplace(cost + toll, stateOf(next, heading), state);
            }
        }
    }
    return {from.tile, to.tile};
}

/// One side of a door or of stairs.
struct DoorSide {
    /// Where the route passes from one room to the other.
    Point threshold;
    /// The tile in front of it, and the direction from there to the threshold.
    LegEnd approach;
};

DoorSide doorSideOf(const Door& door, Tile side) {
    const Tile forwards = door.joinsStoreys() ? door.ascent : door.b - door.a;
    return {door.centreFrom(side), {approachOf(door, side), side == door.a ? forwards : Tile{} - forwards}};
}

/// Returns both sides of a door between the linked rooms that these keys open, that in `link.a` first.
std::array<DoorSide, 2> doorSidesBetween(const Level& level, const FloorPlan& plan, Link link, KeySet keys) {
    for (const Door& door : level.doors) {
        if (link.isSameAs({plan.at(door.a), plan.at(door.b)}) && (!door.key || holds(keys, *door.key))) {
            const bool forwards = plan.at(door.a) == link.a;
            return {doorSideOf(door, forwards ? door.a : door.b),
                    doorSideOf(door, forwards ? door.b : door.a)};
        }
    }
    return {};
}

} // namespace

double RouteLeg::length() const {
    double total = 0;
    for (std::size_t point = 1; point < line.size(); ++point) {
        total += (line[point] - line[point - 1]).length();
    }
    return total;
}

Point RouteLeg::pointAt(double share) const {
    double left = std::clamp(share, 0.0, 1.0) * length();
    for (std::size_t point = 1; point < line.size(); ++point) {
        const Point step = line[point] - line[point - 1];
        if (left < step.length()) {
            return line[point - 1] + step * (left / step.length());
        }
        left -= step.length();
    }
    return line.back();
}

std::vector<Tile> tilesFromMiddle(const FloorPlan& plan, RoomIndex room, const Rect& bounds) {
    std::vector<std::pair<double, Tile>> ranked;
    Point sum;
    bounds.forEachTile([&](Tile tile) {
        if (plan.at(tile) == room) {
            ranked.emplace_back(isNextToWall(plan, tile) ? 1.5 : 0, tile);
            sum = sum + centreOf(tile);
        }
    });
    for (auto& [remoteness, tile] : ranked) {
        remoteness += (centreOf(tile) - sum * (1.0 / static_cast<double>(ranked.size()))).length();
    }
    std::ranges::sort(ranked);
    std::vector<Tile> tiles;
    tiles.reserve(ranked.size());
    for (const auto& entry : ranked) {
        tiles.push_back(entry.second);
    }
    return tiles;
}

std::vector<RouteLeg> traceRoute(const Level& level, const std::vector<RoomIndex>& path) {
    const FloorPlan plan = planOf(level);
    const FloorPlan floor = withoutFlights(plan, level.doors);
    const PlanGeometry survey(plan);
    std::vector<RouteLeg> legs;
    const KeySet needed = keysNeeded(level);
    KeySet keys;
    std::optional<std::array<DoorSide, 2>> out;
    for (std::size_t step = 0; step < path.size(); ++step) {
        const RoomIndex room = path[step];
        const Rect& bounds = survey.room(room).bounds;
        const LegEnd middle{tilesFromMiddle(floor, room, bounds).front(), {}};
        const bool fetchesKey = (level.rooms[room].keys & needed & ~keys).any();
        keys |= level.rooms[room].keys;
        const auto in = std::exchange(out, std::nullopt);
        if (step + 1 < path.size()) {
            out = doorSidesBetween(level, plan, {room, path[step + 1]}, keys);
        }
        RouteLeg& leg = legs.emplace_back(RouteLeg{room, {}});
        const auto cross = [&](LegEnd from, LegEnd to) {
            for (const Tile tile : crossRoom(floor, bounds, from, to)) {
                if (leg.line.empty() || leg.line.back() != centreOf(tile)) {
                    leg.line.push_back(centreOf(tile));
                }
            }
        };
        if (in) {
            leg.line.push_back(in->back().threshold);
        }
        const LegEnd entry =
            in ? LegEnd{in->back().approach.tile, Tile{} - in->back().approach.facing} : middle;
        if (fetchesKey) {
            cross(entry, middle);
            leg.keyDistance = leg.length();
        }
        cross(fetchesKey ? middle : entry, out ? out->front().approach : middle);
        if (out && out->front().threshold != leg.line.back()) {
            leg.line.push_back(out->front().threshold);
        }
    }
    return legs;
}

} // namespace frisson
