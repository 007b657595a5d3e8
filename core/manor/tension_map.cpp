#include "core/manor/tension_map.h"

#include "core/base/error.h"
#include "core/manor/key_walk.h"
#include "core/manor/planner/wish_list.h"
#include "core/manor/problems.h"

#include <algorithm>
#include <cmath>

namespace frisson {
namespace {

/// Like RoomGraph::reachFrom(), but the distance of each room on the walk is the step of its first visit.
RoomGraph::Reach reachAlong(const std::vector<RoomIndex>& walk, const RoomGraph& graph) {
    RoomGraph::Reach reach = graph.reachFrom(noRoom);
    for (auto step = static_cast<int>(walk.size()) - 1; step >= 0; --step) {
        reach.distance[walk[step]] = step;
    }
    std::vector<RoomIndex> front;
    for (int step = 0; step < std::ssize(walk) || !front.empty(); ++step) {
        if (step < std::ssize(walk) && reach.distance[walk[step]] == step) {
            front.push_back(walk[step]);
        }
        for (const RoomIndex here : std::exchange(front, {})) {
            reach.order.push_back(here);
            for (const RoomIndex near : graph.neighbours(here)) {
                if (reach.distance[near] == RoomGraph::unreachable) {
                    reach.distance[near] = step + 1;
                    front.push_back(near);
                }
            }
        }
    }
    return reach;
}

class TensionTracer {
public:
    explicit TensionTracer(const Level& level) : level_(level), graph_(level) {
        map_.tension.resize(level.rooms.size());
    }

    TensionMap trace() {
        const bool keyed = keysNeeded(level_).any();
        KeyWalk walk = keyed ? walkWithKeys(level_) : KeyWalk();
        reach_ = walk.rooms.empty() ? graph_.reachFrom(indexOf(level_, level_.start))
                                    : reachAlong(walk.rooms, graph_);
        follow(std::move(walk.rooms));
        map_.rival = walk.rival;
        spread();
        if (!keyed) {
            follow(reach_.wayTo(indexOf(level_, level_.objective)));
            findAlternativeLink();
        }
        taken_.resize(level_.rooms.size());
        for (const RoomIndex room : map_.path) {
            taken_[room] = true;
        }
        for (const SideFrame& side : level_.sideFrames) {
            map_.sidePaths.push_back(map_.path.empty() ? SidePath() : sidePathFor(side));
        }
        return std::move(map_);
    }

private:
    [[nodiscard]] std::vector<RoomIndex> nearerNeighbours(RoomIndex room) const {
        std::vector<RoomIndex> nearer = graph_.neighbours(room);
        std::erase_if(nearer,
                      [&](RoomIndex near) { return reach_.distance[near] + 1 != reach_.distance[room]; });
        return nearer;
    }

    [[nodiscard]] double after(double tension, RoomIndex room) const {
        return level_.rule.next(tension, level_.rooms[room].contents);
    }

    void follow(std::vector<RoomIndex> path) {
        map_.path = std::move(path);
        double tension = 0;
        for (const RoomIndex room : map_.path) {
            tension = map_.stepTension.emplace_back(after(tension, room));
        }
    }

    void spread() {
        for (const RoomIndex room : reach_.order) {
            const int step = reach_.distance[room];
            if (step < std::ssize(map_.path) && map_.path[step] == room) {
                map_.tension[room] = map_.stepTension[step];
                continue;
            }
            double before = 0;
            // The rule is monotonic in the previous tension, so the tensest predecessor yields the highest
            // result.
            if (const auto nearer = nearerNeighbours(room); !nearer.empty()) {
                reach_.before[room] =
                    std::ranges::max(nearer, {}, [&](RoomIndex near) { return map_.tension[near]; });
                before = map_.tension[reach_.before[room]];
            }
            map_.tension[room] = after(before, room);
        }
    }

    void findAlternativeLink() {
        for (const RoomIndex room : map_.path) {
            for (const RoomIndex near : nearerNeighbours(room)) {
                map_.rival = near == reach_.before[room] ? map_.rival : Link{near, room};
            }
        }
    }

    /// Returns the longest chain of side rooms from the branching step, up to the frame's length. Ties go to
    /// the chain closest to the frame.
    SidePath sidePathFor(const SideFrame& side) {
        const int step = branchStep(side, std::ssize(map_.path));
        SidePath chain{{}, step, map_.stepTension[step], {}};
        SidePath best = chain;
        extend(map_.path[step], side.frame, chain, best);
        for (std::size_t link = 0; link < best.rooms.size(); ++link) {
            taken_[best.rooms[link]] = true;
            map_.tension[best.rooms[link]] = best.curve[link];
        }
        return best;
    }

    void extend(RoomIndex from, const Frame& frame, SidePath& chain, SidePath& best) const {
        const auto merit = [&](const SidePath& path) {
            double error = 0;
            for (std::size_t link = 0; link < path.curve.size(); ++link) {
                error += std::abs(path.curve[link] - frame[link]);
            }
            return std::pair(path.rooms.size(), -error);
        };
        if (merit(chain) > merit(best)) {
            best = chain;
        }
        for (const RoomIndex near : graph_.neighbours(from)) {
            if (chain.rooms.size() < frame.size() && !taken_[near] && reach_.before[near] == from) {
                chain.curve.push_back(
                    after(chain.curve.empty() ? chain.startTension : chain.curve.back(), near));
                chain.rooms.push_back(near);
                extend(near, frame, chain, best);
                chain.rooms.pop_back();
                chain.curve.pop_back();
            }
        }
    }

    const Level& level_;
    RoomGraph graph_;
    RoomGraph::Reach reach_;
    /// Marks the rooms used by the path and by the side paths found so far.
    std::vector<bool> taken_;
    TensionMap map_;
};

} // namespace

std::vector<double> TensionMap::curve() const {
    if (stepTension.size() == path.size()) {
        return stepTension;
    }
    std::vector<double> tensions(path.size());
    std::ranges::transform(path, tensions.begin(), [&](RoomIndex room) { return tension[room]; });
    return tensions;
}

std::optional<int> TensionMap::stepOf(RoomIndex room) const {
    const auto found = std::ranges::find(path, room);
    return found == path.end() ? std::nullopt : std::optional(static_cast<int>(found - path.begin()));
}

int TensionMap::sideRooms() const {
    int count = 0;
    for (RoomIndex room = 0; room < std::ssize(tension); ++room) {
        count += stepOf(room) ? 0 : 1;
    }
    return count;
}

TensionMap traceTension(const Level& level) {
    return TensionTracer(level).trace();
}

std::string sideLabel(int step, int link) {
    constexpr int letters = 26;
    return std::to_string(step + 1) +
           std::string(1 + link / letters, static_cast<char>('a' + link % letters));
}

std::string stepLabel(const TensionMap& map, RoomIndex room) {
    std::string label;
    for (std::size_t step = 0; step < map.path.size(); ++step) {
        if (map.path[step] == room) {
            label += (label.empty() ? "" : ", ") + std::to_string(step + 1);
        }
    }
    for (const SidePath& side : map.sidePaths) {
        if (const auto link = std::ranges::find(side.rooms, room) - side.rooms.begin();
            link < std::ssize(side.rooms)) {
            label = sideLabel(side.step, static_cast<int>(link));
        }
    }
    return label;
}

WalkConstraints constraintsOf(const Level& level, std::span<const RoomIndex> walk, double startTension) {
    WalkConstraints terms{{}, startTension};
    for (int step = 0; step < std::ssize(walk); ++step) {
        const Room& room = level.rooms[walk[step]];
        const auto first = static_cast<int>(std::ranges::find(walk, walk[step]) - walk.begin());
        terms.steps.push_back({room.locked ? std::optional(room.contents) : std::nullopt, std::nullopt,
                               first < step ? std::optional(first) : std::nullopt});
    }
    if (walk.size() == level.frame.size() && !walk.empty() && level.rooms[walk.front()].id == level.start) {
        const auto beats = beatsAlong(level.wishes, static_cast<int>(walk.size()));
        for (std::size_t step = 0; step < walk.size(); ++step) {
            terms.steps[step].beat = beats[step];
        }
    }
    return terms;
}

void checkPlayable(const Level& level, const std::filesystem::path& name) {
    if (traceTension(level).path.size() < 2) {
        throw Error(name, tr("cannot be played, as no way leads from its start to its objective"));
    }
}

bool followsItsFrame(const Level& level) {
    const TensionMap map = traceTension(level);
    return followsFrame(map.curve(), level.frame, level.rule, constraintsOf(level, map.path));
}

std::vector<std::string> findProblems(const Level& level) {
    std::vector<std::string> sentences = describeProblems(level);
    if (traceTension(level).rival) {
        sentences.push_back(tr("another way to the objective is as short as the critical path"));
    }
    return sentences;
}

} // namespace frisson
