#include "core/manor/quality/circulation.h"

#include <algorithm>
#include <cstdint>

namespace frisson {
namespace {

/// A door in a wall of one tile would stand in two corners at once.
bool takesDoor(const SharedWall& wall) {
    return wall.length >= 2;
}

class PathRouter {
public:
    PathRouter(const Survey& survey, Random& random)
        : survey_(survey), random_(random), taken_(survey.roomCount()) {}

    void follow(const std::vector<RoomIndex>& wish) {
        std::vector<RoomIndex> stops;
        for (const RoomIndex room : wish) {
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

    std::optional<std::vector<RoomIndex>> resized(int length) {
        while (std::ssize(path_) > length) {
            cutCorner();
        }
        while (std::ssize(path_) < length) {
            if (path_.empty() || !(detour(length - static_cast<int>(path_.size())) || extendAnEnd())) {
                return std::nullopt;
            }
        }
        return std::move(path_);
    }

private:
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

    /// Drops a room whose neighbours on the path touch each other, or else the last.
    void cutCorner() {
        const int inner = static_cast<int>(path_.size()) - 2;
        const int first = random_.below(inner);
        int dropped = inner + 1;
        for (int tried = 0; tried < inner; ++tried) {
            if (const int step = 1 + (first + tried) % inner; touch(path_[step - 1], path_[step + 1])) {
                dropped = step;
                break;
            }
        }
        taken_[path_[dropped]] = 0;
        path_.erase(path_.begin() + dropped);
    }

    bool detour(int roomsWanted) {
        const int doors = static_cast<int>(path_.size()) - 1;
        const int first = doors > 0 ? random_.below(doors) : 0;
        for (int tried = 0; tried < doors; ++tried) {
            if (detourBefore(1 + (first + tried) % doors, roomsWanted > 1)) {
                return true;
            }
        }
        return false;
    }

    /// Sends one step of the path through a free room, or through two.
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

    bool extendAnEnd() {
        for (const bool atTail : {true, false}) {
            for (const SharedWall& wall : survey_.walls(atTail ? path_.back() : path_.front())) {
                if (opensOnFree(wall)) {
                    insert(atTail ? std::ssize(path_) : 0, wall.other);
                    return true;
                }
            }
        }
        return false;
    }

    const Survey& survey_;
    Random& random_;
    std::vector<std::uint8_t> taken_;
    std::vector<RoomIndex> path_;
};

/// Knows each room's distance from both ends of the path, and so whether a new door would be a short cut.
class SideLinker {
public:
    SideLinker(const Survey& survey, const std::vector<RoomIndex>& path)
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

    void joinIfHarmless(Link link) {
        if (link.a == noRoom || link.b == noRoom || !takesDoor(survey_.wall(link)) || graph_.joined(link) ||
            fromStart_[link.a] + 1 + fromGoal_[link.b] <= pathDoors_ ||
            fromStart_[link.b] + 1 + fromGoal_[link.a] <= pathDoors_) {
            return;
        }
        graph_.join(link);
        links_.push_back(link);
        for (const RoomIndex room : {link.a, link.b}) {
            shorten(fromStart_, room);
            shorten(fromGoal_, room);
        }
    }

    std::optional<std::vector<Link>> joinTheRest(Random& random) {
        for (bool joinedAny = true; joinedAny;) {
            joinedAny = false;
            for (RoomIndex room = 0; room < survey_.roomCount(); ++room) {
                joinedAny = (!reached(room) && hang(room, random)) || joinedAny;
            }
        }
        const bool whole = std::ranges::count(fromStart_, RoomGraph::unreachable) == 0;
        return whole ? std::optional(std::move(links_)) : std::nullopt;
    }

private:
    [[nodiscard]] bool reached(RoomIndex room) const { return fromStart_[room] != RoomGraph::unreachable; }

    /// Gives the room a door to one that is reached, for choice a corridor or a hall.
    bool hang(RoomIndex room, Random& random) {
        std::vector<double> weights;
        for (const SharedWall& wall : survey_.walls(room)) {
            const RoomKind kind = survey_.room(wall.other).kind();
            const double appeal = kind == RoomKind::Corridor || kind == RoomKind::Hall ? 8 : 1;
            weights.push_back(takesDoor(wall) && reached(wall.other) ? appeal : 0);
        }
        if (std::ranges::count(weights, 0.0) == std::ssize(weights)) {
            return false;
        }
        joinIfHarmless({survey_.walls(room)[random.weighted(weights)].other, room});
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

    const Survey& survey_;
    RoomGraph graph_;
    int pathDoors_;
    std::vector<int> fromStart_;
    std::vector<int> fromGoal_;
    std::vector<Link> links_;
};

} // namespace

std::optional<std::vector<RoomIndex>> routePath(const Survey& survey, const std::vector<RoomIndex>& wish,
                                                int length, Random& random) {
    PathRouter router(survey, random);
    router.follow(wish);
    return router.resized(length);
}

std::vector<RoomIndex> wanderFrom(const Survey& survey, RoomIndex start, Random& random) {
    constexpr int walks = 6;
    std::vector<RoomIndex> longest;
    std::vector<RoomIndex> onward;
    for (int walk = 0; walk < walks; ++walk) {
        std::vector<bool> seen(survey.roomCount());
        for (std::vector<RoomIndex> way{start}; !way.empty();) {
            seen[way.back()] = true;
            onward.clear();
            for (const SharedWall& wall : survey.walls(way.back())) {
                if (takesDoor(wall) && !seen[wall.other]) {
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

std::optional<std::vector<Link>> linkSideRooms(const Survey& survey, const std::vector<RoomIndex>& path,
                                               const std::vector<Link>& wish, Random& random) {
    SideLinker linker(survey, path);
    for (const Link link : wish) {
        linker.joinIfHarmless(link);
    }
    return linker.joinTheRest(random);
}

} // namespace frisson
