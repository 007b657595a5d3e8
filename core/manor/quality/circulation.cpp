#include "core/manor/quality/circulation.h"

#include <algorithm>
#include <cstdint>

namespace frisson {
namespace {

class PathRouter {
public:
    PathRouter(const PlanGeometry& survey, Random& random, RouteConstraints constraints = {},
               int narrowestWall = defaultDoorWall)
        : survey_(survey), random_(random), terms_(std::move(constraints)), narrowestWall_(narrowestWall),
          taken_(survey.roomCount()) {}

    void follow(const std::vector<RoomIndex>& preferred) {
        std::vector<RoomIndex> stops;
        for (const RoomIndex room : preferred) {
            if (room != noRoom && taken_[room] == 0) {
                taken_[room] = 1;
                stops.push_back(room);
            }
        }
        for (const RoomIndex stop : stops) {
            if (path_.empty() || touch(path_.back(), stop) || bridgeTo(stop)) {
                path_.push_back(stop);
            } else {
                taken_[stop] = 0;
            }
        }
    }

    [[nodiscard]] bool passesEveryStop() const {
        int before = -1;
        return !path_.empty() && std::ranges::all_of(terms_.stops, [&](const RouteStop& stop) {
            const int step = stepOf(stop.room);
            return std::exchange(before, step) < step && step <= lastStep();
        });
    }

    /// Returns the path adjusted as closely as possible to `length` and to each stop's target step.
    std::vector<RoomIndex> resized(int length) {
        int first = 0;
        for (const RouteStop& stop : terms_.stops) {
            if (stop.step) {
                const int wanted = *stop.step;
                for (bool shortened = true; shortened && stepOf(stop.room) > wanted;) {
                    shortened = cutCorner(first, stepOf(stop.room)) || (first == 0 && drop(0));
                }
                for (bool lengthened = true; lengthened && stepOf(stop.room) < wanted;) {
                    lengthened = detour(first, stepOf(stop.room), wanted - stepOf(stop.room)) ||
                                 (first == 0 && extend(false));
                }
                first = stepOf(stop.room);
            }
        }
        // Adjust the part after the last stop first.
        fit(first, length);
        if (first > 0) {
            fit(0, length);
        }
        return std::move(path_);
    }

private:
    [[nodiscard]] int lastStep() const { return static_cast<int>(path_.size()) - 1; }
    [[nodiscard]] int stepOf(RoomIndex room) const {
        return static_cast<int>(std::ranges::find(path_, room) - path_.begin());
    }
    [[nodiscard]] bool takesDoor(const SharedWall& wall) const { return wall.length >= narrowestWall_; }

    void fit(int first, int length) {
        for (bool shortened = true; shortened && std::ssize(path_) > length;) {
            shortened = cutCorner(first, lastStep()) || drop(lastStep()) || (first == 0 && drop(0));
        }
        for (bool lengthened = true; lengthened && std::ssize(path_) < length && !path_.empty();) {
            lengthened = detour(first, lastStep(), length - 1 - lastStep()) || extend(true) ||
                         (first == 0 && extend(false));
        }
    }

    bool drop(int step) {
        if (std::ranges::count(terms_.stops, path_[step], &RouteStop::room) > 0) {
            return false;
        }
        taken_[path_[step]] = 0;
        path_.erase(path_.begin() + step);
        return true;
    }

    [[nodiscard]] bool touch(RoomIndex a, RoomIndex b) const { return takesDoor(survey_.wall({a, b})); }
    [[nodiscard]] bool opensOnFree(const SharedWall& wall) const {
        return takesDoor(wall) && taken_[wall.other] == 0;
    }

    void insert(std::ptrdiff_t step, RoomIndex room) {
        path_.insert(path_.begin() + step, room);
        taken_[room] = 1;
    }

    /// Adds the fewest free rooms that lead from the end of the path to a neighbour of `goal`.
    bool bridgeTo(RoomIndex goal) {
        std::vector<RoomIndex> towardsGoal(survey_.roomCount(), noRoom);
        std::vector<RoomIndex> queue{goal};
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const RoomIndex here = queue[next];
            if (touch(here, path_.back())) {
                for (RoomIndex room = here; room != goal; room = towardsGoal[room]) {
                    insert(std::ssize(path_), room);
                }
                return true;
            }
            for (const SharedWall& wall : survey_.walls(here)) {
                if (opensOnFree(wall) && towardsGoal[wall.other] == noRoom) {
                    towardsGoal[wall.other] = here;
                    queue.push_back(wall.other);
                }
            }
        }
        return false;
    }

    /// Removes one room between steps `from` and `to` whose neighbours on the path touch each other.
    bool cutCorner(int from, int to) {
        const int inner = to - from - 1;
        const int first = inner > 0 ? random_.below(inner) : 0;
        for (int tried = 0; tried < inner; ++tried) {
            if (const int step = from + 1 + (first + tried) % inner;
                touch(path_[step - 1], path_[step + 1]) && drop(step)) {
                return true;
            }
        }
        return false;
    }

    bool detour(int from, int to, int roomsWanted) {
        const int doors = to - from;
        const int first = doors > 0 ? random_.below(doors) : 0;
        for (int tried = 0; tried < doors; ++tried) {
            if (detourBefore(from + 1 + (first + tried) % doors, roomsWanted > 1)) {
                return true;
            }
        }
        return false;
    }

    /// Inserts one or two free rooms into the path before `step`.
    bool detourBefore(int step, bool twoAllowed) {
        const auto walls = survey_.walls(path_[step - 1]);
        const std::size_t first = random_.below(std::ssize(walls));
        for (std::size_t tried = 0; tried < walls.size(); ++tried) {
            const SharedWall& wall = walls[(first + tried) % walls.size()];
            if (!opensOnFree(wall)) {
                continue;
            }
            if (touch(wall.other, path_[step])) {
                insert(step, wall.other);
                return true;
            }
            for (const SharedWall& further : survey_.walls(wall.other)) {
                if (twoAllowed && opensOnFree(further) && touch(further.other, path_[step])) {
                    insert(step, further.other);
                    insert(step, wall.other);
                    return true;
                }
            }
        }
        return false;
    }

    bool extend(bool atTail) {
        const auto walls = survey_.walls(atTail ? path_.back() : path_.front());
        const auto onward =
            std::ranges::find_if(walls, [&](const SharedWall& wall) { return opensOnFree(wall); });
        if (onward == walls.end() || (atTail ? terms_.endsAtStop : terms_.startsAtStop)) {
            return false;
        }
        insert(atTail ? std::ssize(path_) : 0, onward->other);
        return true;
    }

    const PlanGeometry& survey_;
    Random& random_;
    RouteConstraints terms_;
    int narrowestWall_;
    std::vector<std::uint8_t> taken_;
    std::vector<RoomIndex> path_;
};

/// Adds side doors. It tracks each room's distance from both ends of the path, to reject short cuts.
class SideLinker {
public:
    SideLinker(const PlanGeometry& survey, const std::vector<RoomIndex>& path)
        : survey_(survey), graph_(survey.roomCount()), pathDoors_(static_cast<int>(path.size()) - 1),
          fromStart_(survey.roomCount(), RoomGraph::unreachable), fromGoal_(fromStart_) {
        for (int step = 0; step <= pathDoors_; ++step) {
            fromStart_[path[step]] = step;
            fromGoal_[path[step]] = pathDoors_ - step;
            if (step > 0) {
                graph_.join({path[step - 1], path[step]});
            }
        }
    }

    void joinUnlessShortcut(Link link) {
        if (link.a == noRoom || link.b == noRoom || survey_.wall(link).length < narrowestWall_ ||
            graph_.joined(link) || crossesZones(link) ||
            fromStart_[link.a] + 1 + fromGoal_[link.b] <= pathDoors_ ||
            fromStart_[link.b] + 1 + fromGoal_[link.a] <= pathDoors_) {
            return;
        }
        join(link);
    }

    void applyZoning(Zoning zoning) {
        zones_ = std::move(zoning.zones);
        for (const Link link : zoning.branches) {
            join(link);
        }
    }

    void allowAnyWall() { narrowestWall_ = 1; }

    void join(Link link) {
        graph_.join(link);
        links_.push_back(link);
        for (const RoomIndex room : {link.a, link.b}) {
            spreadZone(room);
            shorten(fromStart_, room);
            shorten(fromGoal_, room);
        }
    }

    std::optional<std::vector<Link>> joinTheRest(Random& random) {
        for (bool joinedAny = true; joinedAny;) {
            joinedAny = false;
            for (RoomIndex room = 0; room < survey_.roomCount(); ++room) {
                joinedAny = (!reached(room) && connectToReachable(room, random)) || joinedAny;
            }
        }
        const bool whole = std::ranges::count(fromStart_, RoomGraph::unreachable) == 0;
        return whole ? std::optional(std::move(links_)) : std::nullopt;
    }

private:
    [[nodiscard]] bool reached(RoomIndex room) const { return fromStart_[room] != RoomGraph::unreachable; }

    [[nodiscard]] bool crossesZones(Link link) const {
        return !zones_.empty() && zones_[link.a] && zones_[link.b] && zones_[link.a] != zones_[link.b];
    }

    void spreadZone(RoomIndex from) {
        for (const RoomIndex near : graph_.neighbours(from)) {
            if (!zones_.empty() && zones_[from] && !zones_[near]) {
                zones_[near] = zones_[from];
                spreadZone(near);
            }
        }
    }

    /// Adds a door from the room to a reachable neighbour, preferably a corridor or a hall.
    bool connectToReachable(RoomIndex room, Random& random) {
        std::vector<double> weights;
        for (const SharedWall& wall : survey_.walls(room)) {
            const ShapeClass kind = survey_.room(wall.other).kind();
            const double appeal = kind == ShapeClass::Corridor || kind == ShapeClass::Hall ? 8 : 1;
            weights.push_back(wall.length >= narrowestWall_ && reached(wall.other) ? appeal : 0);
        }
        if (std::ranges::count(weights, 0.0) == std::ssize(weights)) {
            return false;
        }
        joinUnlessShortcut({survey_.walls(room)[random.weighted(weights)].other, room});
        return true;
    }

    void shorten(std::vector<int>& distance, RoomIndex from) const {
        for (const RoomIndex near : graph_.neighbours(from)) {
            if (distance[from] + 1 < distance[near]) {
                distance[near] = distance[from] + 1;
                shorten(distance, near);
            }
        }
    }

    const PlanGeometry& survey_;
    RoomGraph graph_;
    int pathDoors_;
    std::vector<int> fromStart_;
    std::vector<int> fromGoal_;
    std::vector<Link> links_;
    /// The zone of each room. Empty unless applyZoning() was called.
    std::vector<std::optional<int>> zones_;
    int narrowestWall_ = defaultDoorWall;
};

} // namespace

std::optional<std::vector<RoomIndex>>
routePath(const PlanGeometry& survey, const std::vector<RoomIndex>& preferred, int length, Random& random) {
    PathRouter router(survey, random);
    router.follow(preferred);
    std::vector<RoomIndex> path = router.resized(length);
    return std::ssize(path) == length ? std::optional(std::move(path)) : std::nullopt;
}

std::vector<RoomIndex> routeThrough(const PlanGeometry& survey, std::vector<RoomIndex> preferred, int length,
                                    const RouteConstraints& constraints, Random& random) {
    if (constraints.startsAtStop) {
        preferred.erase(preferred.begin(), std::ranges::find(preferred, constraints.stops.front().room));
    }
    if (const auto end = constraints.endsAtStop ? std::ranges::find(preferred, constraints.stops.back().room)
                                                : preferred.end();
        end != preferred.end()) {
        preferred.erase(end + 1, preferred.end());
    }
    for (const int narrowestWall : {defaultDoorWall, 1}) {
        PathRouter router(survey, random, constraints, narrowestWall);
        router.follow(preferred);
        if (router.passesEveryStop()) {
            return router.resized(length);
        }
    }
    return {};
}

std::vector<RoomIndex> longestRandomPath(const PlanGeometry& survey, RoomIndex start, Random& random) {
    constexpr int walks = 6;
    std::vector<RoomIndex> longest;
    std::vector<RoomIndex> onward;
    for (int walk = 0; walk < walks; ++walk) {
        std::vector<bool> seen(survey.roomCount());
        for (std::vector<RoomIndex> way{start}; !way.empty();) {
            seen[way.back()] = true;
            onward.clear();
            for (const SharedWall& wall : survey.walls(way.back())) {
                if (wall.length >= defaultDoorWall && !seen[wall.other]) {
                    onward.push_back(wall.other);
                }
            }
            if (!onward.empty()) {
                way.push_back(random.pick(onward));
                continue;
            }
            if (way.size() > longest.size()) {
                longest = way;
            }
            way.pop_back();
        }
    }
    return longest;
}

std::optional<std::vector<Link>> linkSideRooms(const PlanGeometry& survey, const std::vector<RoomIndex>& path,
                                               const std::vector<Link>& preferred, Random& random) {
    SideLinker linker(survey, path);
    for (const Link link : preferred) {
        linker.joinUnlessShortcut(link);
    }
    return linker.joinTheRest(random);
}

std::optional<std::vector<Link>> linkWithinZones(const PlanGeometry& survey,
                                                 const std::vector<RoomIndex>& path,
                                                 const std::vector<Link>& preferred, Zoning zoning,
                                                 Random& random) {
    SideLinker linker(survey, path);
    linker.applyZoning(std::move(zoning));
    for (const Link link : preferred) {
        linker.joinUnlessShortcut(link);
    }
    if (auto links = linker.joinTheRest(random)) {
        return links;
    }
    linker.allowAnyWall();
    return linker.joinTheRest(random);
}

} // namespace frisson
