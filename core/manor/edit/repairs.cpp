#include "core/manor/edit/repairs.h"

#include "core/manor/building/masonry.h"
#include "core/manor/edit/room_edits.h"
#include "core/manor/edit/stair_edits.h"
#include "core/manor/key_walk.h"

#include <algorithm>

namespace frisson {
namespace {

class LevelRepairer {
public:
    explicit LevelRepairer(Level level) : level_(std::move(level)) {}

    void repairLayout(const Problem& problem) {
        switch (problem.kind) {
        case ProblemKind::NoRooms: {
            const Tile middle = tileAt(plotOf(level_).centre());
            addRoom(level_, onPlot(tilesIn({middle.x - 3, middle.y - 2, 6, 5}), Storey::Ground));
            moveObjective();
            break;
        }
        case ProblemKind::TooSmall:
            enlarge(problem.room);
            break;
        case ProblemKind::InPieces:
            splitDisconnectedRooms(problem.room);
            break;
        case ProblemKind::CutOff:
            connectToStart(problem.room);
            break;
        case ProblemKind::StartIsObjective:
            moveObjective();
            break;
        case ProblemKind::StairsInTheWay:
            settleStairs(level_, level_.tiles);
            break;
        case ProblemKind::KeyMissing:
        case ProblemKind::KeyBehindDoor:
            placeKey(problem.key);
            break;
        }
    }

    [[nodiscard]] const Level& level() const { return level_; }
    [[nodiscard]] EditedLevel result(const Level& before) const {
        return {updateTargetsAfterEdit(level_, before), shift_};
    }

private:
    [[nodiscard]] Storey storeyOf(RoomId room) const { return storeysOfRooms(level_)[indexOf(level_, room)]; }

    /// Grows the plot to fit the tiles. Returns those that fit, in the coordinates of the new grid.
    std::vector<Tile> onPlot(std::vector<Tile> tiles, Storey storey) {
        const Tile shift = growPlotFor(level_, boundsOf(tiles));
        shift_ = shift_ + shift;
        std::ranges::transform(tiles, tiles.begin(), [&](Tile tile) { return tile + shift; });
        return tilesInGrid(level_, std::move(tiles), storey);
    }

    [[nodiscard]] std::optional<RoomId> longestNeighbour(RoomId room) const {
        const PlanGeometry survey(planOf(level_));
        const auto walls = survey.walls(indexOf(level_, room));
        return walls.empty()
                   ? std::nullopt
                   : std::optional(level_.rooms[std::ranges::max(walls, {}, &SharedWall::length).other].id);
    }

    /// Grows a small room into free tiles if there are enough, and otherwise merges it into a neighbour.
    void enlarge(RoomId room) {
        const Storey storey = storeyOf(room);
        const Level floor = singleStorey(level_, storey);
        const auto isOpen = [&](Tile tile) { return roomAt(floor, tile) == RoomId::Outside; };
        const std::vector<Tile> tiles = padded(tilesOf(floor, room), isOpen);
        if (tiles.size() >= smallestRoomTiles) {
            paint(level_, onPlot(tiles, storey), room);
        } else if (const auto neighbour = longestNeighbour(room)) {
            mergeRooms(level_, *neighbour, room);
        }
    }

    /// Splits up a disconnected room, which keeps its largest piece. Each other piece becomes a new room or,
    /// if it is too small, is merged into a neighbour or removed.
    void splitDisconnectedRooms(RoomId room) {
        const auto pieces = planOf(level_).pieces()[indexOf(level_, room)];
        for (std::size_t piece = 1; piece < pieces.size(); ++piece) {
            const RoomId parted = splitOff(level_, pieces[piece]);
            if (pieces[piece].size() >= smallestRoomTiles) {
                continue;
            }
            const auto neighbour = longestNeighbour(parted);
            if (neighbour) {
                mergeRooms(level_, *neighbour, parted);
            } else {
                removeRoom(level_, parted);
            }
        }
    }

    /// Connects a room to the start, with doors where walls are shared, stairs where rooms overlap, and
    /// corridors where they do neither.
    void connectToStart(RoomId room) {
        for (std::size_t turn = 0; turn < 2 * level_.rooms.size() + maxStoreys; ++turn) {
            const RoomGraph graph(level_);
            const RoomGraph::Reach fromStart = graph.reachFrom(indexOf(level_, level_.start));
            const RoomGraph::Reach group = graph.reachFrom(indexOf(level_, room));
            if (group.distance[indexOf(level_, level_.start)] != RoomGraph::unreachable) {
                return;
            }
            const PlanGeometry survey(planOf(level_));
            RoomGraph touching(survey.roomCount(), touchingRooms(survey));
            for (const RoomOverlap& overlap : overlappingRooms(level_)) {
                touching.join(overlap.link);
            }
            const RoomGraph::Reach building = touching.reachFrom(indexOf(level_, room));
            const std::vector<RoomIndex> way = building.wayTo(fromStart.order.front());
            if (way.empty()) {
                buildTowardsStart(building.order);
            } else {
                openDoor(survey, way, group, fromStart);
            }
        }
    }

    void openDoor(const PlanGeometry& survey, const std::vector<RoomIndex>& way,
                  const RoomGraph::Reach& group, const RoomGraph::Reach& fromStart) {
        const auto beyond = std::ranges::find_if(
            way, [&](RoomIndex room) { return group.distance[room] == RoomGraph::unreachable; });
        Link best{*(beyond - 1), *beyond};
        int longest = 0;
        for (const RoomIndex room : group.order) {
            for (const SharedWall& wall : survey.walls(room)) {
                if (fromStart.distance[wall.other] != RoomGraph::unreachable && wall.length > longest) {
                    longest = wall.length;
                    best = {room, wall.other};
                }
            }
        }
        connect(level_, level_.rooms[best.b].id, level_.rooms[best.a].id);
    }

    /// Adds a corridor to a building that stands apart or, if it has no room on the start's storey, a room
    /// one storey nearer to that.
    void buildTowardsStart(const std::vector<RoomIndex>& building) {
        const std::vector<Storey> storeys = storeysOfRooms(level_);
        const Storey goal = storeyOf(level_.start);
        const RoomIndex nearest =
            std::ranges::min(building, {}, [&](RoomIndex room) { return std::abs(storeys[room] - goal); });
        const Storey storey = storeys[nearest];
        const RoomId id = level_.rooms[nearest].id;
        const Level floor = singleStorey(level_, storey);
        if (storey != goal) {
            addRoom(level_, tilesInGrid(level_, tilesOf(floor, id), storey + (storey < goal ? 1 : -1)));
            return;
        }
        const FloorPlan plan = planOf(floor);
        const std::vector<Tile> tiles =
            tilesInGrid(level_, corridorFrom(plan, PlanGeometry(plan), indexOf(floor, id)), storey);
        if (tiles.size() >= smallestRoomTiles) {
            addRoom(level_, tiles);
        } else if (!tiles.empty()) {
            const auto isRoom = [&](Tile way) {
                return roomAt(level_, tiles.front() + way) != RoomId::Outside;
            };
            paint(level_, tiles,
                  roomAt(level_, tiles.front() + *std::ranges::find_if(fourDirections, isRoom)));
        }
    }

    void moveObjective() {
        if (level_.rooms.size() == 1) {
            const Storey storey = storeyOf(level_.start);
            const std::vector<Tile> tiles = tilesOf(singleStorey(level_, storey), level_.start);
            const Tile eastmost = std::ranges::max(tiles);
            const int wall = std::clamp(boundsOf(tiles).height, 3, 5);
            const int x = eastmost.x + 5 < longestPlotSide ? eastmost.x + 1 : std::ranges::min(tiles).x - 4;
            connectToNeighbour(level_,
                               addRoom(level_, onPlot(tilesIn({x, eastmost.y + 1 - wall, 4, wall}), storey)));
        }
        const RoomId farthest =
            level_.rooms[RoomGraph(level_).reachFrom(indexOf(level_, level_.start)).order.back()].id;
        const RoomId other =
            (level_.rooms.back().id == level_.start ? level_.rooms.front() : level_.rooms.back()).id;
        level_.objective = farthest == level_.start ? other : farthest;
    }

    /// Moves the key to the farthest room that is reachable without it, off the direct path if possible.
    void placeKey(KeyId key) {
        moveKey(level_, key, RoomId::Outside);
        const RoomGraph::Reach reach = RoomGraph(level_).reachFrom(indexOf(level_, level_.start));
        const std::vector<RoomIndex> direct = reach.wayTo(indexOf(level_, level_.objective));
        const auto appeal = [&](RoomIndex room) {
            return std::tuple(level_.rooms[room].id != level_.objective,
                              std::ranges::count(direct, room) == 0, reach.distance[room]);
        };
        moveKey(level_, key,
                level_.rooms[std::ranges::max(reachableWithKeys(level_, {}).rooms, {}, appeal)].id);
    }

    Level level_;
    Tile shift_;
};

} // namespace

EditedLevel repairProblem(const Level& level, const Problem& problem) {
    LevelRepairer mender(level);
    mender.repairLayout(problem);
    return mender.result(level);
}

EditedLevel repairWholeLevel(const Level& level) {
    LevelRepairer mender(level);
    const std::size_t maxAttempts = 20 + 4 * (diagnose(level).size() + level.doors.size());
    for (std::size_t turn = 0; turn < maxAttempts; ++turn) {
        std::vector<Problem> problems = diagnose(mender.level());
        if (problems.empty()) {
            break;
        }
        // Splitting a room can leave small rooms, so it is done first.
        const auto parted = std::ranges::find(problems, ProblemKind::InPieces, &Problem::kind);
        mender.repairLayout(parted != problems.end() ? *parted : problems.front());
    }
    return mender.result(level);
}

} // namespace frisson
