#include "core/manor/quality/fitting.h"

#include "core/base/parallel.h"
#include "core/manor/building/event_placement.h"
#include "core/manor/quality/layout_score.h"
#include "core/manor/quality/mutations.h"
#include "core/manor/tension_map.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace frisson {
namespace {

std::vector<Furnishing> furnishingsFor(const Brief& brief) {
    constexpr double freedom = 0.35;
    std::vector<Furnishing> furnishings(buildingSpecFor(brief).count);
    const auto furnish = [&](int slot, double slotFreedom) {
        return furnishPath(brief.frame, brief.rule, deriveSeed(deriveSeed(brief.seed, "path"), slot),
                           slotFreedom);
    };
    furnishings[0] = furnish(0, 0);
    parallelFor(std::ssize(furnishings) - 1, [&](int index) {
        Furnishing free = furnish(index + 1, freedom);
        const bool closeEnough = free.error <= furnishings[0].error + maxExtraError;
        furnishings[index + 1] = closeEnough ? std::move(free) : furnish(index + 1, maxExtraError);
    });
    // Errors are rounded, so that equal errors summed in a different order stay equal.
    std::stable_sort(furnishings.begin() + 1, furnishings.end(),
                     [](const Furnishing& a, const Furnishing& b) {
                         return std::llround(a.error * 1e9) < std::llround(b.error * 1e9);
                     });
    return furnishings;
}

/// Returns the plan centred on the plot, with rooms renumbered along the path and then outwards from the
/// start.
std::pair<FloorPlan, std::vector<Link>> renumberedAndCentred(const Blueprint& blueprint,
                                                             std::optional<Size> plot) {
    std::vector<Link> links = blueprint.links();
    FloorPlan plan = blueprint.plan();
    std::vector<RoomIndex> numbers(plan.roomCount, noRoom);
    RoomIndex next = 0;
    for (const auto& rooms :
         {blueprint.path, RoomGraph(plan.roomCount, links).reachFrom(blueprint.path.front()).order}) {
        for (const RoomIndex room : rooms) {
            numbers[room] = numbers[room] == noRoom ? next++ : numbers[room];
        }
    }
    for (RoomIndex& room : plan.tiles.values()) {
        room = room == noRoom ? noRoom : numbers[room];
    }
    for (Link& link : links) {
        link = {numbers[link.a], numbers[link.b]};
    }
    const Rect house = blueprint.survey().outline().bounds;
    const Size size = plot.value_or(Size{house.width, house.height});
    const Rect window{house.x - (size.width - house.width) / 2, house.y - (size.height - house.height) / 2,
                      size.width, size.height};
    plan.tiles = plan.tiles.cut(window, noRoom);
    return {std::move(plan), std::move(links)};
}

/// Adds some monsters and lights to side rooms. A monster is left out where tension would exceed the path's
/// peak.
void furnishSideRooms(Level& level, const FloorPlan& plan, double climax, Random& random) {
    if (level.rule.hasEvents()) {
        std::vector<RoomIndex> rooms(plan.roomCount - level.frame.size());
        std::iota(rooms.begin(), rooms.end(), static_cast<RoomIndex>(level.frame.size()));
        scatterEvents(level, rooms, random);
        return;
    }
    constexpr int smallestLair = 12;
    const PlanGeometry survey(plan);
    const double monsterShare = random.uniform(0.2, 0.5);
    const double lightShare = random.uniform(0.1, 0.5);
    const RoomGraph graph(level);
    const RoomGraph::Reach reach = graph.reachFrom(0);
    std::vector<double> tension = traceTension(level).tension;
    for (auto room = static_cast<RoomIndex>(level.frame.size()); room < plan.roomCount; ++room) {
        double before = 0;
        for (const RoomIndex near : graph.neighbours(room)) {
            before = std::max(before, reach.distance[near] < reach.distance[room] ? tension[near] : 0);
        }
        Contents& contents = level.rooms[room].contents;
        contents.light = random.chance(lightShare);
        contents.monster = random.chance(monsterShare) && survey.room(room).area >= smallestLair &&
                           level.rule.next(before, {true, contents.light}) <= climax;
        tension[room] = level.rule.next(before, contents);
    }
}

std::vector<Level> furnishAll(const std::vector<Blueprint>& blueprints,
                              const std::vector<Furnishing>& furnishings, const Brief& brief) {
    std::vector<Level> levels(std::min<std::size_t>(blueprints.size(), brief.count));
    parallelFor(std::ssize(levels), [&](int slot) {
        const auto [plan, links] = renumberedAndCentred(blueprints[slot], brief.plot);
        Level& level = levels[slot] = levelOf(plan, links);
        level.seed = brief.seed;
        level.frame = brief.frame;
        level.rule = brief.rule;
        level.objective = RoomId{brief.pathRooms() - 1};
        for (int step = 0; step < brief.pathRooms(); ++step) {
            level.rooms[step].contents = furnishings[slot].contents[step];
        }
        Random random(deriveSeed(deriveSeed(brief.seed, "side"), slot));
        furnishSideRooms(level, plan, std::ranges::max(furnishings[slot].curve), random);
    });
    return levels;
}

Blueprint evolvedForContents(Blueprint blueprint, const Furnishing& furnishing, Seed seed,
                             const Progress& progress) {
    const int attempts = std::min(30 * static_cast<int>(blueprint.path.size()), 1000);
    const auto score = [&](const Blueprint& house) {
        return scoreLayout(house).fitness + contentsFitScore(house, furnishing);
    };
    Random random(seed);
    double best = score(blueprint);
    for (int attempt = 0; attempt < attempts; ++attempt) {
        progress.throwIfCancelled();
        if (auto child = mutate(blueprint, random)) {
            if (const double childScore = score(*child); childScore > best) {
                best = childScore;
                blueprint = std::move(*child);
            }
        }
    }
    return blueprint;
}

} // namespace

std::vector<Level> furnishBlueprints(const std::vector<Blueprint>& blueprints, const Brief& brief) {
    return furnishAll(blueprints, furnishingsFor(brief), brief);
}

std::vector<Level> fitToFrame(const Shortlist& shortlist, const Brief& brief, const Progress& progress) {
    const std::vector<Furnishing> furnishings = furnishingsFor(brief);
    std::vector<Blueprint> fitted(brief.count);
    parallelFor(
        brief.count,
        [&](int slot) {
            const Seed seed = deriveSeed(deriveSeed(brief.seed, "staging"), slot);
            fitted[slot] = evolvedForContents(shortlist.blueprints[slot], furnishings[slot], seed, progress);
        },
        progress);

    // On a small plot two houses can evolve the same walls. The later one then keeps its original blueprint.
    std::vector<FloorPlan> taken;
    taken.reserve(shortlist.blueprints.size());
    for (const Blueprint& blueprint : shortlist.blueprints) {
        taken.push_back(blueprint.plan().canonical());
    }
    for (int slot = 0; slot < brief.count; ++slot) {
        FloorPlan walls = fitted[slot].plan().canonical();
        if (walls == taken[slot] || std::ranges::find(taken, walls) == taken.end()) {
            taken[slot] = std::move(walls);
        } else {
            fitted[slot] = shortlist.blueprints[slot];
        }
    }
    return furnishAll(fitted, furnishings, brief);
}

} // namespace frisson
