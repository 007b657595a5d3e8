#include "core/manor/problems.h"

#include "core/base/text.h"
#include "core/manor/floor_plan.h"
#include "core/manor/key_walk.h"
#include "core/manor/room_numbers.h"
#include "core/manor/stairs.h"

namespace frisson {
namespace {

void findShapeProblems(const Level& level, std::vector<Problem>& problems) {
    const auto pieces = planOf(level).pieces();
    for (std::size_t room = 0; room < level.rooms.size(); ++room) {
        std::size_t tiles = 0;
        for (const auto& piece : pieces[room]) {
            tiles += piece.size();
        }
        if (tiles < smallestRoomTiles) {
            problems.push_back({ProblemKind::TooSmall, level.rooms[room].id});
        }
        if (pieces[room].size() > 1) {
            problems.push_back({ProblemKind::InPieces, level.rooms[room].id});
        }
    }
}

/// A missing or unreachable key is treated as held, so that one fault is not reported as several.
void findKeyProblems(const Level& level, const RoomGraph::Reach& reach, std::vector<Problem>& problems) {
    KeySet anywhere;
    KeySet inReach;
    for (std::size_t room = 0; room < level.rooms.size(); ++room) {
        anywhere |= level.rooms[room].keys;
        inReach |= reach.distance[room] == RoomGraph::unreachable ? KeySet() : level.rooms[room].keys;
    }
    const ReachableArea roaming = reachableWithKeys(level, ~inReach);
    const auto isReached = [&](RoomIndex room) { return std::ranges::count(roaming.rooms, room) > 0; };
    KeySet listed;
    for (const Door& door : level.doors) {
        if (!door.key || holds(listed, *door.key)) {
            continue;
        }
        const Link link = linkOf(level, door);
        const bool missing = !holds(anywhere, *door.key);
        if (missing || (!holds(roaming.keys, *door.key) && (isReached(link.a) || isReached(link.b)))) {
            problems.push_back({missing ? ProblemKind::KeyMissing : ProblemKind::KeyBehindDoor,
                                level.tiles[door.a], level.tiles[door.b], *door.key});
            listed |= only(*door.key);
        }
    }
}

} // namespace

std::vector<Problem> diagnose(const Level& level) {
    if (level.rooms.empty()) {
        return {{ProblemKind::NoRooms}};
    }
    std::vector<Problem> problems;
    findShapeProblems(level, problems);
    const RoomGraph::Reach reach = RoomGraph(level).reachFrom(indexOf(level, level.start));
    for (std::size_t room = 0; room < level.rooms.size(); ++room) {
        if (reach.distance[room] == RoomGraph::unreachable) {
            problems.push_back({ProblemKind::CutOff, level.rooms[room].id});
        }
    }
    if (level.start == level.objective) {
        problems.push_back({ProblemKind::StartIsObjective, level.start});
    }
    if (keysNeeded(level).any()) {
        findKeyProblems(level, reach, problems);
    }
    for (const Door& door : level.doors) {
        if (door.joinsStoreys() && !stairsFit(level, door)) {
            problems.push_back({ProblemKind::StairsInTheWay, level.tiles[door.a], level.tiles[door.b]});
        }
    }
    return problems;
}

std::string describe(const Problem& problem, const std::string& room) {
    switch (problem.kind) {
    case ProblemKind::NoRooms:
        return tr("the level has no rooms");
    case ProblemKind::TooSmall:
        return tr("%1 has fewer than %2 tiles").with(room, smallestRoomTiles);
    case ProblemKind::InPieces:
        return tr("%1 is not one piece").with(room);
    case ProblemKind::CutOff:
        return tr("%1 cannot be reached").with(room);
    case ProblemKind::StartIsObjective:
        return tr("the start is also the objective");
    case ProblemKind::StairsInTheWay:
        return tr("the stairs up from %1 block a way").with(room);
    case ProblemKind::KeyMissing:
        return tr("a door needs key %1, which is in no room").with(letterOf(problem.key));
    case ProblemKind::KeyBehindDoor:
        return tr("key %1 cannot be fetched without passing its own door").with(letterOf(problem.key));
    }
    return {};
}

std::vector<std::string> describeProblems(const Level& level) {
    const std::vector<Problem> problems = diagnose(level);
    const auto numbers = problems.empty() ? std::vector<std::string>() : roomNumbers(traceTension(level));
    std::vector<std::string> sentences;
    sentences.reserve(problems.size());
    for (const Problem& problem : problems) {
        const RoomIndex room = indexOf(level, problem.room);
        sentences.push_back(
            describe(problem, room == noRoom ? "" : numberAndId(numbers[room], problem.room)));
    }
    return sentences;
}

std::vector<Problem> oneForEachCause(const std::vector<Problem>& problems, const Level& level) {
    const RoomGraph graph(level);
    std::vector<bool> covered(level.rooms.size());
    std::vector<Problem> causes;
    for (const Problem& problem : problems) {
        const RoomIndex room = indexOf(level, problem.room);
        if (problem.kind != ProblemKind::CutOff) {
            causes.push_back(problem);
        } else if (!covered[room]) {
            causes.push_back(problem);
            for (const RoomIndex joined : graph.reachFrom(room).order) {
                covered[joined] = true;
                causes.back().room =
                    level.rooms[joined].id == level.objective ? level.objective : causes.back().room;
            }
        }
    }
    return causes;
}

} // namespace frisson
