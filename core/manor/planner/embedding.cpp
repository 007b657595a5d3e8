#include "core/manor/planner/embedding.h"

#include "core/manor/planner/kind_assignment.h"

#include <algorithm>
#include <utility>

namespace frisson {
namespace {

/// Returns the graph of the rooms that a door or a flight of stairs could join.
RoomGraph possibleWaysOf(const Shell& shell, const PlanGeometry& survey) {
    constexpr int smallestWithStairs = 12;
    const FloorPlan& plan = shell.plan;
    RoomGraph ways(plan.roomCount);
    for (RoomIndex room = 0; room < plan.roomCount; ++room) {
        for (const SharedWall& wall : survey.walls(room)) {
            ways.join({room, wall.other});
        }
    }
    const Tile up = shell.layout.up();
    plan.tiles.bounds().forEachTile([&](Tile tile) {
        const Link link{plan.at(tile), plan.at(tile + up)};
        if (link.a == noRoom || link.b == noRoom || ways.joined(link) ||
            std::min(survey.room(link.a).area, survey.room(link.b).area) < smallestWithStairs) {
            return;
        }
        if (std::ranges::any_of(fourDirections, [&](Tile way) {
                return plan.at(tile - way) == link.a && plan.at(tile - way - way) == link.a &&
                       plan.at(tile + up - way) == link.b && plan.at(tile + up + way) == link.b;
            })) {
            ways.join(link);
        }
    });
    return ways;
}

class Embedder {
public:
    Embedder(const Programme& programme, const Shell& shell, const PlanGeometry& survey, const Brief& brief,
             Random& random)
        : programme_(programme), shell_(shell), survey_(survey), brief_(brief), random_(random),
          own_(brief.buildsOnMap() && brief.from ? &*brief.from : nullptr),
          ownWays_(own_ == nullptr ? RoomGraph(0) : RoomGraph(*own_)), ways_(possibleWaysOf(shell, survey)),
          placed_(programme.rooms.size(), noRoom), reached_(shell.plan.roomCount),
          triesLeft_(30 * static_cast<int>(programme.rooms.size())),
          result_{std::vector<RoomIndex>(shell.plan.roomCount, noRoom),
                  std::vector<RoomWish>(shell.plan.roomCount),
                  {}} {
        for (const RoomShape& room : survey.rooms()) {
            storeys_.push_back(shell.layout.storeyOf({room.bounds.x, room.bounds.y}));
        }
        doorsToStairs_ = {doorsToStairs(-1), doorsToStairs(1)};
    }

    std::optional<RoomEmbedding> find() {
        if (!placeFrom(0)) {
            return std::nullopt;
        }
        for (std::size_t node = 0; node < placed_.size(); ++node) {
            const PlannedRoom& planned = programme_.rooms[node];
            result_.parents[placed_[node]] = planned.parent ? placed_[*planned.parent] : noRoom;
            result_.wishes[placed_[node]] = planned.wish;
        }
        for (const int node : programme_.walk) {
            result_.walk.push_back(placed_[node]);
        }
        std::vector<RoomIndex> spare;
        for (RoomIndex room = 0; room < shell_.plan.roomCount; ++room) {
            if (!reached_[room]) {
                spare.push_back(room);
            }
        }
        return joinOn(spare) && placeOffPath(spare) ? std::optional(std::move(result_)) : std::nullopt;
    }

private:
    /// Returns each room's distance, on its own storey, from a room where stairs could lead that way.
    [[nodiscard]] std::vector<int> doorsToStairs(int climb) const {
        std::vector<int> distances(storeys_.size(), RoomGraph::unreachable);
        std::vector<RoomIndex> queue;
        for (RoomIndex room = 0; room < std::ssize(storeys_); ++room) {
            if (std::ranges::any_of(ways_.neighbours(room), [&](RoomIndex near) {
                    return storeys_[near] - storeys_[room] == climb;
                })) {
                distances[room] = 0;
                queue.push_back(room);
            }
        }
        for (std::size_t next = 0; next < queue.size(); ++next) {
            for (const SharedWall& wall : survey_.walls(queue[next])) {
                if (distances[wall.other] == RoomGraph::unreachable) {
                    distances[wall.other] = distances[queue[next]] + 1;
                    queue.push_back(wall.other);
                }
            }
        }
        return distances;
    }

    /// Returns whether stairs are near enough for the rooms that follow this one in a line.
    [[nodiscard]] bool reachesStairs(std::size_t node, RoomIndex room) const {
        const std::vector<PlannedRoom>& rooms = programme_.rooms;
        for (std::size_t next = node + 1;
             next < rooms.size() && rooms[next].parent == static_cast<int>(next) - 1; ++next) {
            if (rooms[next].storey != rooms[node].storey) {
                return std::cmp_less(doorsToStairs_[rooms[next].storey > rooms[node].storey ? 1 : 0][room],
                                     next - node);
            }
        }
        return true;
    }

    [[nodiscard]] const Room* ownRoomOf(RoomIndex room) const {
        return own_ == nullptr || shell_.sources[room] == noRoom ? nullptr
                                                                 : &own_->rooms[shell_.sources[room]];
    }

    [[nodiscard]] bool meets(const RoomWish& wish, RoomIndex room) const {
        if ((wish.size && wish.size != roomSizeOf(survey_.room(room).area)) ||
            (wish.storey && wish.storey != storeys_[room])) {
            return false;
        }
        const Room* const own = ownRoomOf(room);
        return own == nullptr || !own->locked ||
               ((wish.name.empty() || wish.name == own->name) &&
                (wish.kind.empty() || wish.kind == own->kind) && (!wish.key || holds(own->keys, *wish.key)));
    }

    /// Returns how well the room suits the wish, with some noise.
    double appealOf(const PlannedRoom& planned, RoomIndex room) {
        double appeal = random_.uniform(0, 1.5);
        if (const RoomKind* const kind = findKind(planned.wish.kind, brief_.ownKinds)) {
            appeal += shapeFit(*kind, survey_.room(room));
        }
        if (const Room* const own = ownRoomOf(room)) {
            const bool sameKind = !planned.wish.kind.empty() && own->kind == planned.wish.kind;
            appeal +=
                (shell_.sources[room] == planned.own ? 6 : 0) + (sameKind ? 3 : 0) + (own->locked ? 1 : 0);
        }
        return appeal - (storeys_[room] == planned.storey ? 0 : 2);
    }

    [[nodiscard]] double appealOfWay(Link way) const {
        const Link own{shell_.sources[way.a], shell_.sources[way.b]};
        const bool isOwn = own.a != noRoom && own.b != noRoom && ownWays_.joined(own);
        return (isOwn ? 4 : 0) - (survey_.wall(way).length == 1 ? 1.5 : 0);
    }

    /// A house begins at its hall, or else in a room at its front.
    [[nodiscard]] double appealAsStart(RoomIndex room) const {
        const Room* const own = ownRoomOf(room);
        const Rect& bounds = survey_.room(room).bounds;
        const bool atFront = shell_.plan.at({bounds.x + bounds.width / 2, bounds.bottom()}) == noRoom;
        return (room == shell_.hall || (own != nullptr && own->id == own_->start) ? 6 : 0) +
               (atFront ? 2 : 0);
    }

    bool placeFrom(std::size_t node) {
        if (node == placed_.size()) {
            return true;
        }
        const PlannedRoom& planned = programme_.rooms[node];
        const RoomIndex from = planned.parent ? placed_[*planned.parent] : noRoom;
        std::vector<std::pair<double, RoomIndex>> choices;
        const auto consider = [&](RoomIndex room) {
            // The designer's map may have its rooms on other storeys than the programme would.
            const bool onItsWay =
                own_ != nullptr || (storeys_[room] == planned.storey && reachesStairs(node, room));
            if (reached_[room] || !onItsWay || !meets(planned.wish, room)) {
                return;
            }
            // Rooms with few ways on go first, as they would soon be cut off (Warnsdorff's rule).
            const auto waysOn = std::ranges::count_if(
                survey_.walls(room), [&](const SharedWall& wall) { return !reached_[wall.other]; });
            const double place = from == noRoom
                                     ? appealAsStart(room)
                                     : appealOfWay({from, room}) - 0.3 * static_cast<double>(waysOn);
            choices.emplace_back(-appealOf(planned, room) - place, room);
        };
        if (from == noRoom) {
            for (RoomIndex room = 0; room < shell_.plan.roomCount; ++room) {
                consider(room);
            }
        } else {
            std::ranges::for_each(ways_.neighbours(from), consider);
        }
        std::ranges::sort(choices);
        for (const auto& choice : choices) {
            if (--triesLeft_ < 0) {
                return false;
            }
            placed_[node] = choice.second;
            reached_[choice.second] = true;
            if (placeFrom(node + 1)) {
                return true;
            }
            reached_[choice.second] = false;
        }
        return false;
    }

    /// Prefers corridors and large rooms as hubs. It uses stairs, or the objective, where the game ends, only
    /// if nothing else leads there.
    [[nodiscard]] double appealOfEntrance(Link way) const {
        const RoomShape& hub = survey_.room(way.a);
        return appealOfWay(way) + (hub.bounds.shortSide() <= 2 ? 2 : hub.area / 40.0) -
               (storeys_[way.a] == storeys_[way.b] ? 0 : 10) - (way.a == result_.walk.back() ? 20 : 0);
    }

    /// Joins each spare room to the house, by Prim's algorithm.
    bool joinOn(const std::vector<RoomIndex>& spare) {
        for (std::size_t left = spare.size(); left > 0; --left) {
            std::optional<std::pair<double, Link>> best;
            for (const RoomIndex room : spare) {
                for (const RoomIndex near : ways_.neighbours(room)) {
                    if (reached_[room] || !reached_[near] ||
                        (near == result_.walk.back() && own_ == nullptr)) {
                        continue;
                    }
                    const double appeal = random_.uniform() + appealOfEntrance({near, room});
                    best = !best || appeal > best->first ? std::pair(appeal, Link{near, room}) : best;
                }
            }
            if (!best) {
                return false;
            }
            result_.parents[best->second.b] = best->second.a;
            reached_[best->second.b] = true;
        }
        return true;
    }

    bool placeOffPath(std::vector<RoomIndex> spare) {
        std::vector<PlannedRoom> wanted = programme_.offPath;
        std::ranges::stable_sort(wanted, {}, [](const PlannedRoom& room) {
            return (room.wish.size ? 0 : 2) + (room.wish.storey ? 0 : 1);
        });
        for (const PlannedRoom& planned : wanted) {
            std::optional<std::pair<double, RoomIndex>> best;
            for (const RoomIndex room : spare) {
                const bool closesStorey =
                    planned.wish.lock && storeys_[result_.parents[room]] != storeys_[room];
                const std::pair choice{appealOf(planned, room) + (closesStorey ? 5 : 0), room};
                const bool fits =
                    meets(planned.wish, room) && (own_ != nullptr || storeys_[room] == planned.storey);
                best = fits && (!best || choice > *best) ? choice : best;
            }
            if (!best) {
                return false;
            }
            result_.wishes[best->second] = planned.wish;
            std::erase(spare, best->second);
        }
        return true;
    }

    const Programme& programme_;
    const Shell& shell_;
    const PlanGeometry& survey_;
    const Brief& brief_;
    Random& random_;
    /// The designer's map and its doors, if the shell comes from it.
    const Level* own_;
    RoomGraph ownWays_;
    RoomGraph ways_;
    std::vector<Storey> storeys_;
    /// For stairs down, and for stairs up.
    std::array<std::vector<int>, 2> doorsToStairs_;
    /// The shell's room for each of Programme::rooms.
    std::vector<RoomIndex> placed_;
    std::vector<bool> reached_;
    int triesLeft_;
    RoomEmbedding result_;
};

} // namespace

std::optional<RoomEmbedding> embed(const Programme& programme, const Shell& shell, const PlanGeometry& survey,
                                   const Brief& brief, Random& random) {
    return Embedder(programme, shell, survey, brief, random).find();
}

} // namespace frisson
