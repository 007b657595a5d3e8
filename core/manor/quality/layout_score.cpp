#include "core/manor/quality/layout_score.h"

#include <algorithm>
#include <cmath>

// Each "flaw" is a penalty whose weights were tuned by looking at generated manors. 1 is an obvious defect.

namespace frisson {
namespace {

double excess(double value, double limit) {
    return std::max(0.0, value - limit);
}

double outside(double value, double low, double high) {
    return std::abs(value - std::clamp(value, low, high));
}

double shapeFlaw(const RoomShape& room, ShapeClass kind) {
    const double fill = static_cast<double>(room.area) / room.bounds.area();
    // A bay with its two outer corners cut off has eight corners, and is not penalised.
    const bool isBay =
        room.corners == 8 && room.area + 2 == room.bounds.area() && room.outerWall > room.perimeter / 2;
    double flaw = isBay ? 0 : 0.45 * excess(room.corners, 6);
    if (kind == ShapeClass::Corridor) {
        return flaw + 0.06 * excess(room.area, 36);
    }
    flaw += 0.6 * excess(static_cast<double>(room.bounds.longSide()) / room.bounds.shortSide(), 2);
    flaw += room.corners == 6 && room.bounds.area() - room.area < 4 ? 0.5 : 0; // A notch, not an L.
    flaw += kind == ShapeClass::Hall ? 0 : 0.03 * excess(room.area, 38);
    return flaw + 3 * excess(0.65, fill) + 0.02 * excess(room.area, 100);
}

/// Penalises doors that do not suit the room's kind. A corridor should be walked from end to end, a hall
/// should have many doors, and a closet should be a dead end.
double useFlaw(const PlanGeometry& survey, const RoomGraph& graph, RoomIndex room, ShapeClass kind) {
    const auto& neighbours = graph.neighbours(room);
    const auto doors = static_cast<double>(neighbours.size());
    if (kind == ShapeClass::Hall) {
        return 0.3 * excess(3, doors);
    }
    if (kind != ShapeClass::Corridor) {
        return kind == ShapeClass::Closet ? 0.3 * excess(doors, 1) : 0.25 * excess(doors, 3);
    }
    double walked = 0;
    for (const RoomIndex first : neighbours) {
        for (const RoomIndex second : neighbours) {
            const Point apart = survey.wall({room, first}).middle - survey.wall({room, second}).middle;
            walked = std::max(walked, std::abs(apart.x) + std::abs(apart.y));
        }
    }
    const double length = survey.room(room).area / 2.0;
    return 1.5 * excess(0.8, walked / length) + 0.3 * excess(3, doors);
}

double mixFlaw(const Traits& traits, int rooms, int halls) {
    const auto outsideShare = [&](int count, double low, double high) {
        return outside(count, std::round(low * rooms), std::ceil(high * rooms));
    };
    return 0.8 * outsideShare(traits.corridors, 0.13, 0.2) +
           0.7 * outsideShare(traits.lShapedRooms, 0.09, 0.16) +
           0.6 * outsideShare(traits.closets, 0.1, 0.18) + 1.0 * outsideShare(halls, 0.05, 0.1) +
           0.7 * outsideShare(traits.loops, 0.07, 0.14) + 0.4 * outsideShare(traits.deadEnds, 0.13, 0.4) +
           0.5 * excess(0.22 * rooms, traits.sideRooms);
}

/// Penalises a poor start or objective. The start should be on an outer wall, ideally the front, and the
/// objective should be a full-size room far from it.
double endsFlaw(const Blueprint& blueprint) {
    const Rect& house = blueprint.survey().outline().bounds;
    const RoomShape& start = blueprint.survey().room(blueprint.path.front());
    const RoomShape& goal = blueprint.survey().room(blueprint.path.back());
    bool facesFront = true;
    for (int y = start.bounds.bottom(); y < house.bottom(); ++y) {
        facesFront =
            facesFront && blueprint.plan().at({start.bounds.x + start.bounds.width / 2, y}) == noRoom;
    }
    const double apart = (goal.bounds.centre() - start.bounds.centre()).length() / house.longSide();
    const auto isPoky = [](const RoomShape& room) {
        return room.kind() == ShapeClass::Closet || room.kind() == ShapeClass::Corridor ? 1.0 : 0.0;
    };
    return (start.outerWall < 2 ? 2 : 0) + (facesFront ? 0 : 1.2) +
           1.2 * std::abs(start.bounds.centre().x - house.centre().x) / house.width + 0.5 * isPoky(start) +
           isPoky(goal) + 3 * excess(0.45, apart);
}

/// Penalises a path that enters and leaves rooms by doors close together, which feels like a queue.
double windingFlaw(const Blueprint& blueprint) {
    const PlanGeometry& survey = blueprint.survey();
    const auto& path = blueprint.path;
    double flaw = 0;
    for (std::size_t step = 1; step + 1 < path.size(); ++step) {
        const Point in = survey.wall({path[step], path[step - 1]}).middle;
        const Point out = survey.wall({path[step], path[step + 1]}).middle;
        flaw += 0.8 * excess(0.7, (out - in).length() / std::sqrt(survey.room(path[step]).area));
    }
    return flaw;
}

/// Penalises long chains of side rooms, which feel like a second path.
double remotenessFlaw(const RoomGraph& graph, const std::vector<RoomIndex>& path) {
    std::vector<int> depth(graph.roomCount(), RoomGraph::unreachable);
    std::vector<RoomIndex> queue = path;
    for (const RoomIndex room : path) {
        depth[room] = 0;
    }
    double flaw = 0;
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const RoomIndex near : graph.neighbours(queue[next])) {
            if (depth[near] == RoomGraph::unreachable) {
                depth[near] = depth[queue[next]] + 1;
                flaw += std::min(0.4, 0.15 * excess(depth[near], 2));
                queue.push_back(near);
            }
        }
    }
    return flaw;
}

double outlineFlaw(const RoomShape& outline) {
    const double aspect = static_cast<double>(outline.bounds.width) / outline.bounds.height;
    const double fill = static_cast<double>(outline.area) / outline.bounds.area();
    return 0.3 * outside(aspect, 1.15, 1.7) + outside(fill, 0.62, 0.78) + 0.02 * excess(12, outline.corners);
}

} // namespace

LayoutScore scoreLayout(const Blueprint& blueprint) {
    const PlanGeometry& survey = blueprint.survey();
    const int rooms = survey.roomCount();
    const RoomGraph graph(rooms, blueprint.links());
    const Traits traits = measureTraits(survey, graph, blueprint.path);
    double flaws = 0;
    int halls = 0;
    for (RoomIndex room = 0; room < rooms; ++room) {
        const ShapeClass kind = survey.room(room).kind();
        flaws += shapeFlaw(survey.room(room), kind) + useFlaw(survey, graph, room, kind);
        halls += kind == ShapeClass::Hall ? 1 : 0;
    }
    flaws += mixFlaw(traits, rooms, halls) + windingFlaw(blueprint) + remotenessFlaw(graph, blueprint.path);
    const double stateliness = 0.12 * (traits.symmetry - 1);
    return {-flaws / rooms - endsFlaw(blueprint) / std::min(rooms, 30) - outlineFlaw(survey.outline()) +
                stateliness,
            traits};
}

double contentsFitScore(const Blueprint& blueprint, const Furnishing& furnishing) {
    const auto areaAt = [&](std::ptrdiff_t step) {
        return blueprint.survey().room(blueprint.path[step]).area;
    };
    double flaws = 0;
    for (int step = 0; step < std::ssize(blueprint.path); ++step) {
        flaws += furnishing.contents[step].monster ? 0.08 * excess(12, areaAt(step)) : 0;
    }
    const auto climax = std::ranges::max_element(furnishing.curve) - furnishing.curve.begin();
    return -(flaws + 0.04 * excess(30, areaAt(climax))) / blueprint.survey().roomCount();
}

} // namespace frisson
