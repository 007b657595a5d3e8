#include "core/manor/tension_map.h"

#include "core/base/text.h"
#include "core/manor/floor_plan.h"

#include <algorithm>

namespace frisson {
namespace {

std::vector<RoomIndex> nearerNeighbours(const RoomGraph& graph, const RoomGraph::Reach& reach,
                                        RoomIndex room) {
    std::vector<RoomIndex> nearer = graph.neighbours(room);
    std::erase_if(nearer, [&](RoomIndex near) { return reach.distance[near] >= reach.distance[room]; });
    return nearer;
}

void findShapeProblems(const Level& level, std::vector<std::string>& problems) {
    Grid<RoomIndex> unseen = planOf(level).tiles;
    std::vector<int> tiles(level.rooms.size());
    std::vector<int> pieces(level.rooms.size());
    unseen.bounds().forEachTile([&](Tile tile) {
        if (const RoomIndex room = unseen[tile]; room != noRoom) {
            tiles[room] += static_cast<int>(unseen.flood(tile, noRoom).size());
            ++pieces[room];
        }
    });
    for (std::size_t room = 0; room < level.rooms.size(); ++room) {
        const int id = static_cast<int>(level.rooms[room].id);
        if (tiles[room] < smallestRoomTiles) {
            problems.push_back(tr("the room with id %1 has fewer than %2 tiles").with(id, smallestRoomTiles));
        }
        if (pieces[room] > 1) {
            problems.push_back(tr("the room with id %1 is not one piece").with(id));
        }
    }
}

} // namespace

std::vector<double> TensionMap::curve() const {
    std::vector<double> tensions;
    tensions.reserve(path.size());
    for (const RoomIndex room : path) {
        tensions.push_back(tension[room]);
    }
    return tensions;
}

std::optional<int> TensionMap::stepOf(RoomIndex room) const {
    const auto found = std::ranges::find(path, room);
    return found == path.end() ? std::nullopt : std::optional(static_cast<int>(found - path.begin()));
}

TensionMap traceTension(const Level& level) {
    const RoomGraph graph(level);
    RoomGraph::Reach reach = graph.reachFrom(indexOf(level, level.start));
    TensionMap map{{}, std::vector<double>(level.rooms.size())};
    for (const RoomIndex room : reach.order) {
        double before = 0;
        // The rule never turns a higher tension into a lower one, so the tensest way in gives the highest
        // result.
        if (const auto nearer = nearerNeighbours(graph, reach, room); !nearer.empty()) {
            reach.before[room] =
                std::ranges::max(nearer, {}, [&](RoomIndex near) { return map.tension[near]; });
            before = map.tension[reach.before[room]];
        }
        map.tension[room] = level.rule.next(before, level.rooms[room].contents);
    }
    map.path = reach.wayTo(indexOf(level, level.objective));
    return map;
}

std::vector<std::string> findProblems(const Level& level) {
    std::vector<std::string> problems;
    findShapeProblems(level, problems);
    const RoomGraph graph(level);
    const RoomGraph::Reach reach = graph.reachFrom(indexOf(level, level.start));
    for (RoomIndex room = 0; room < graph.roomCount(); ++room) {
        if (reach.distance[room] == RoomGraph::unreachable) {
            problems.push_back(
                tr("the room with id %1 cannot be reached").with(static_cast<int>(level.rooms[room].id)));
        }
    }
    if (level.start == level.objective) {
        problems.push_back(tr("the start is also the objective"));
    }
    const auto hasTwoWaysIn = [&](RoomIndex room) { return nearerNeighbours(graph, reach, room).size() > 1; };
    if (std::ranges::any_of(reach.wayTo(indexOf(level, level.objective)), hasTwoWaysIn)) {
        problems.push_back(tr("another way to the objective is as short as the critical path"));
    }
    return problems;
}

} // namespace frisson
