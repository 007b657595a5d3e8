#include "core/manor/analysis/traits.h"

#include "core/manor/tension_map.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace frisson {
namespace {

struct Claim {
    Distinction distinction{};
    /// Strength of the distinction. It only matters relative to the other levels.
    double amount = 0;
    /// Whether the distinction is true of this level in absolute terms.
    bool holds = false;
    std::size_t level = 0;
};

std::vector<Claim> claimsOf(const Level& level) {
    const Traits traits = traitsOf(level);
    const auto share = [&](std::ptrdiff_t count) {
        return static_cast<double>(count) / static_cast<double>(level.rooms.size());
    };
    const double monsters =
        share(std::ranges::count(level.rooms, true, [](auto& room) { return room.contents.monster; }));
    const double lights =
        share(std::ranges::count(level.rooms, true, [](auto& room) { return room.contents.light; }));
    const bool symmetrical = traits.symmetry > 0.97;
    using enum Distinction;
    return {{Courtyard, std::sqrt(traits.courtyards), traits.courtyards > 0},
            {Symmetrical, symmetrical ? 1.0 : 0.0, symmetrical && traits.compactness < 1},
            {Rambling, -traits.symmetry, traits.symmetry < 0.8},
            {Compact, traits.compactness, traits.compactness > 0.6},
            {Wings, -traits.compactness, traits.compactness < 0.6 && traits.courtyards == 0},
            {GreatHall, traits.contrast, traits.contrast > 2.5},
            {EvenRooms, -traits.contrast, traits.contrast < 2.2},
            {ManySideRooms, traits.branching, traits.sideRooms > 2},
            {Direct, -traits.branching, traits.branching < 0.35},
            {Loops, share(traits.loops), traits.loops > 1},
            {DeadEnds, share(traits.deadEnds), traits.deadEnds > 1},
            {Corridors, share(traits.corridors), traits.corridors > 1},
            {OddCorners, share(traits.lShapedRooms), traits.lShapedRooms > 1},
            {Closets, share(traits.closets), traits.closets > 1},
            {Monsters, monsters, monsters > 0.4},
            {WellLit, lights, lights > 0.5},
            {Dark, -lights, lights < 0.3}};
}

/// Converts each amount to a z-score over all levels.
void standardise(std::vector<std::vector<Claim>>& claims) {
    const auto count = static_cast<double>(claims.size());
    for (std::size_t kind = 0; kind < claims.front().size(); ++kind) {
        double mean = 0;
        double squares = 0;
        for (const auto& level : claims) {
            mean += level[kind].amount / count;
            squares += level[kind].amount * level[kind].amount / count;
        }
        const double deviation = std::sqrt(std::max(squares - mean * mean, 1e-9));
        for (auto& level : claims) {
            level[kind].amount = (level[kind].amount - mean) / deviation;
        }
    }
}

/// Returns the claim's priority. Overall shape is noticed before counts of rooms, so it gets a bonus.
double prominence(const Claim& claim) {
    const double head = claim.distinction == Distinction::Courtyard && claim.amount > 0 ? 2 : 0;
    return claim.amount + head + (claim.distinction <= Distinction::GreatHall ? 0.6 : 0);
}

} // namespace

Traits measureTraits(const PlanGeometry& survey, const RoomGraph& graph, std::span<const RoomIndex> path) {
    Traits traits;
    const int rooms = survey.roomCount();
    std::vector<int> areas;
    areas.reserve(rooms);
    int doorEnds = 0;
    for (RoomIndex room = 0; room < rooms; ++room) {
        const ShapeClass kind = survey.room(room).kind();
        const auto doors = static_cast<int>(graph.neighbours(room).size());
        const bool endsPath = !path.empty() && (room == path.front() || room == path.back());
        areas.push_back(survey.room(room).area);
        doorEnds += doors;
        traits.deadEnds += doors == 1 && !endsPath ? 1 : 0;
        traits.corridors += kind == ShapeClass::Corridor ? 1 : 0;
        traits.lShapedRooms += kind == ShapeClass::LShaped ? 1 : 0;
        traits.closets += kind == ShapeClass::Closet ? 1 : 0;
    }
    std::vector<bool> onPath(rooms);
    for (const RoomIndex room : path) {
        onPath[room] = true;
    }
    std::ranges::sort(areas);
    const RoomShape& outline = survey.outline();
    traits.sideRooms = rooms - static_cast<int>(std::ranges::count(onPath, true));
    traits.branching = static_cast<double>(traits.sideRooms) / rooms;
    traits.compactness = 16.0 * outline.area / outline.perimeter / outline.perimeter;
    traits.contrast = static_cast<double>(areas.back()) / areas[rooms / 2];
    traits.symmetry = survey.symmetry();
    traits.courtyards = std::max(0, 1 - outline.eulerCharacteristic);
    traits.loops = std::max(0, doorEnds / 2 - rooms + 1);
    return traits;
}

Traits traitsOf(const Level& level) {
    if (level.rooms.empty()) {
        return {};
    }
    Traits traits = measureTraits(PlanGeometry(planOf(level)), RoomGraph(level), traceTension(level).path);
    if (level.storeys.count() > 1) {
        const StoreyLayout layout = level.layout();
        FloorPlan fromAbove{{layout.plot, noRoom}, 1};
        level.tiles.bounds().forEachTile([&](Tile tile) {
            if (level.tiles[tile] != RoomId::Outside) {
                fromAbove.tiles[layout.onPlot(tile)] = 0;
            }
        });
        const Traits shape = measureTraits(PlanGeometry(fromAbove), RoomGraph(1), {});
        traits.compactness = shape.compactness;
        traits.symmetry = shape.symmetry;
        traits.courtyards = shape.courtyards;
    }
    return traits;
}

double traitValue(const Traits& traits, Trait trait) {
    switch (trait) {
    case Trait::SideRooms:
        return traits.sideRooms;
    case Trait::Compactness:
        return traits.compactness;
    case Trait::Contrast:
        return traits.contrast;
    case Trait::Symmetry:
        return traits.symmetry;
    case Trait::Loops:
        return traits.loops;
    case Trait::DeadEnds:
        return traits.deadEnds;
    case Trait::Corridors:
        return traits.corridors;
    case Trait::Courtyards:
        return traits.courtyards;
    }
    return 0;
}

std::vector<std::vector<Distinction>> distinguish(std::span<const Level> levels) {
    if (levels.empty()) {
        return {};
    }
    std::vector<std::vector<Claim>> byLevel;
    std::ranges::transform(levels, std::back_inserter(byLevel), claimsOf);
    standardise(byLevel);
    std::vector<Claim> claims;
    for (std::size_t level = 0; level < levels.size(); ++level) {
        for (const Claim& claim : byLevel[level]) {
            if (claim.holds) {
                claims.push_back({claim.distinction, claim.amount, true, level});
            }
        }
    }
    std::ranges::stable_sort(claims, std::greater{}, prominence);

    std::vector<std::vector<Distinction>> result(levels.size());
    std::set<Distinction> leading;
    for (const Claim& claim : claims) {
        if (result[claim.level].empty() && leading.insert(claim.distinction).second) {
            result[claim.level].push_back(claim.distinction);
        }
    }
    for (const Claim& claim : claims) {
        auto& own = result[claim.level];
        if (own.empty() || (own.size() == 1 && own.front() != claim.distinction)) {
            own.push_back(claim.distinction);
        }
    }
    return result;
}

} // namespace frisson
