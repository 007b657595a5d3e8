#include "core/manor/key_walk.h"

#include <algorithm>
#include <utility>

namespace frisson {
namespace {

struct RoomExit {
    RoomIndex to = noRoom;
    /// The key that the door needs. Empty for an unlocked door.
    KeySet needs;

    [[nodiscard]] bool opensWith(KeySet keys) const { return (needs & ~keys).none(); }
};

std::vector<std::vector<RoomExit>> roomExitsOf(const Level& level) {
    std::vector<std::vector<RoomExit>> ways(level.rooms.size());
    for (const Door& door : level.doors) {
        const Link link = linkOf(level, door);
        const KeySet needs = door.key ? only(*door.key) : KeySet();
        ways[link.a].push_back({link.b, needs});
        ways[link.b].push_back({link.a, needs});
    }
    return ways;
}

/// Breadth-first search over states of a room and the keys held.
class KeySearch {
public:
    explicit KeySearch(const Level& level)
        : level_(level), ways_(roomExitsOf(level)), needed_(keysNeeded(level)),
          objective_(indexOf(level, level.objective)),
          seenAs_(level.rooms.size() << unsigned{maxKeys}, unseen) {
        visit(entering(indexOf(level, level.start), {}), unseen);
        for (int next = 0; next < std::ssize(states_); ++next) {
            if (states_[next].room != objective_) {
                forEachMove(states_[next], [&](const State& state) { visit(state, next); });
            }
        }
    }

    [[nodiscard]] KeyWalk result() const {
        const auto goal = std::ranges::find(states_, objective_, &State::room);
        if (goal == states_.end()) {
            return {};
        }
        KeyWalk walk;
        for (auto at = static_cast<int>(goal - states_.begin()); at != unseen; at = states_[at].before) {
            walk.rooms.push_back(states_[at].room);
        }
        std::ranges::reverse(walk.rooms);
        walk.rival = alternativeLinkOf(walk.rooms);
        return walk;
    }

    [[nodiscard]] std::vector<std::vector<RoomIndex>> walks(std::size_t most) const {
        // States are in order of distance, so each one's walks are known before it passes them on.
        std::vector<std::vector<std::vector<RoomIndex>>> walksTo(states_.size());
        walksTo.front() = {{states_.front().room}};
        const auto extend = [&](std::vector<RoomIndex> walk, int to) {
            walk.push_back(states_[to].room);
            if (states_[to].doorsPassed + 1 == std::ssize(walk) && walksTo[to].size() < most &&
                std::ranges::count(walksTo[to], walk) == 0) {
                walksTo[to].push_back(std::move(walk));
            }
        };
        std::vector<std::vector<RoomIndex>> found;
        for (std::size_t at = 0; at < states_.size(); ++at) {
            const State& from = states_[at];
            for (const std::vector<RoomIndex>& walk : std::exchange(walksTo[at], {})) {
                if (from.room != objective_) {
                    forEachMove(from, [&](const State& move) { extend(walk, seenAs_[move.slot()]); });
                } else if (found.empty() || (found.size() < most && walk.size() == found.front().size())) {
                    found.push_back(walk);
                }
            }
        }
        return found;
    }

private:
    static constexpr int unseen = -1;

    struct State {
        RoomIndex room = noRoom;
        KeySet keys;
        int doorsPassed = 0;
        int before = unseen;

        [[nodiscard]] std::size_t slot() const {
            return static_cast<std::size_t>(room) << unsigned{maxKeys} | keys.to_ulong();
        }
    };

    [[nodiscard]] State entering(RoomIndex room, KeySet keys) const {
        return {room, keys | (level_.rooms[room].keys & needed_)};
    }

    /// `from` is passed by value, because `use` may add states.
    template <class Use>
    void forEachMove(State from, Use use) const {
        for (const RoomExit& way : ways_[from.room]) {
            if (way.opensWith(from.keys)) {
                use(entering(way.to, from.keys));
            }
        }
    }

    void visit(State state, int before) {
        if (seenAs_[state.slot()] == unseen) {
            seenAs_[state.slot()] = static_cast<int>(states_.size());
            state.before = before;
            state.doorsPassed = before == unseen ? 0 : states_[before].doorsPassed + 1;
            states_.push_back(state);
        }
    }

    /// Finds a link of another shortest walk, by working back from the objective through every state on one.
    [[nodiscard]] std::optional<Link> alternativeLinkOf(const std::vector<RoomIndex>& walk) const {
        RoomGraph used(static_cast<int>(ways_.size()));
        for (std::size_t step = 1; step < walk.size(); ++step) {
            used.join({walk[step - 1], walk[step]});
        }
        std::optional<Link> rival;
        std::vector<bool> leadsThere(states_.size());
        for (auto at = std::ssize(states_) - 1; at >= 0 && !rival; --at) {
            const State& from = states_[at];
            if (from.room == objective_) {
                leadsThere[at] = from.doorsPassed + 1 == std::ssize(walk);
                continue;
            }
            forEachMove(from, [&](const State& move) {
                const int to = seenAs_[move.slot()];
                if (leadsThere[to] && states_[to].doorsPassed == from.doorsPassed + 1) {
                    leadsThere[at] = true;
                    rival = used.joined({from.room, move.room}) ? rival : Link{from.room, move.room};
                }
            });
        }
        return rival;
    }

    const Level& level_;
    std::vector<std::vector<RoomExit>> ways_;
    KeySet needed_;
    RoomIndex objective_;
    /// Maps State::slot() to an index into `states_`.
    std::vector<int> seenAs_;
    std::vector<State> states_;
};

} // namespace

KeyWalk walkWithKeys(const Level& level) {
    return level.rooms.empty() ? KeyWalk() : KeySearch(level).result();
}

std::vector<std::vector<RoomIndex>> shortestWalks(const Level& level, std::size_t most) {
    return level.rooms.empty() ? std::vector<std::vector<RoomIndex>>() : KeySearch(level).walks(most);
}

ReachableArea reachableWithKeys(const Level& level, KeySet keys) {
    if (level.rooms.empty()) {
        return {{}, keys};
    }
    const auto ways = roomExitsOf(level);
    ReachableArea roaming{{indexOf(level, level.start)}, keys};
    std::vector<bool> seen(level.rooms.size());
    seen[roaming.rooms.front()] = true;
    // Repeat from the start whenever a key was found, because it may open a door seen earlier.
    for (std::optional<KeySet> before; before != roaming.keys;) {
        before = roaming.keys;
        for (std::size_t next = 0; next < roaming.rooms.size(); ++next) {
            const RoomIndex here = roaming.rooms[next];
            roaming.keys |= level.rooms[here].keys;
            for (const RoomExit& way : ways[here]) {
                if (!seen[way.to] && way.opensWith(roaming.keys)) {
                    seen[way.to] = true;
                    roaming.rooms.push_back(way.to);
                }
            }
        }
    }
    return roaming;
}

} // namespace frisson
