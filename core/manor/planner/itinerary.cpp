#include "core/manor/planner/itinerary.h"

#include <algorithm>

namespace frisson {
namespace {

constexpr double forbiddenStorey = 1e6;

/// Returns a storey for each of the rooms of a path: up to the top, and down to the cellar before or after.
std::vector<Storey> drawItinerary(StoreyRange storeys, int rooms, Random& random) {
    std::vector<Storey> stages{Storey::Ground};
    const auto goTo = [&](Storey goal) {
        while (stages.back() != goal) {
            stages.push_back(stages.back() + (goal > stages.back() ? 1 : -1));
        }
    };
    const bool cellarFirst = random.chance(0.3);
    goTo(cellarFirst ? storeys.lowest : Storey::Ground);
    goTo(storeys.highest);
    if (!cellarFirst && (storeys.lowest < Storey::Ground || random.chance(0.4))) {
        goTo(storeys.lowest);
    }
    stages.resize(std::min<std::size_t>(stages.size(), rooms));
    std::vector<double> weights;
    for (const Storey stage : stages) {
        const double share = stage == Storey::Ground ? 1.6 : 1 - 0.15 * std::abs(stage - Storey::Ground);
        weights.push_back(share / static_cast<double>(std::ranges::count(stages, stage)));
    }
    std::vector<int> lengths(stages.size(), 1);
    for (auto left = rooms - std::ssize(stages); left > 0; --left) {
        ++lengths[random.weighted(weights)];
    }
    std::vector<Storey> itinerary;
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        itinerary.insert(itinerary.end(), lengths[stage], stages[stage]);
    }
    return itinerary;
}

/// Returns the cost of each storey, lowest first, for a room on its own.
std::vector<double> storeyCostsOf(const RoomWish& wish, StoreyRange storeys,
                                  std::span<const RoomKind> ownKinds, Random& random) {
    const RoomKind* const kind = findKind(wish.kind, ownKinds);
    std::vector<double> costs;
    for (const Storey storey : storeys.all()) {
        const double usual = kind == nullptr ? 0 : oddnessOn(storey, *kind, storeys);
        costs.push_back(wish.storey && wish.storey != storey ? forbiddenStorey
                                                             : usual + random.uniform(0, 0.3));
    }
    return costs;
}

} // namespace

double oddnessOn(Storey storey, const RoomKind& kind, StoreyRange storeys) {
    if (kind.floor == UsualFloor::Cellar) {
        return storey == Storey::Cellar ? 0 : 8;
    }
    if (storey == Storey::Cellar) {
        return kind.floor == UsualFloor::Any ? 2.5 : 6;
    }
    const bool bungalow = storeys.highest == Storey::Ground;
    switch (kind.floor) {
    case UsualFloor::Ground:
        return storey == Storey::Ground ? 0 : 3;
    case UsualFloor::Upstairs:
        return storey > Storey::Ground ? 0 : 3 - (bungalow ? 2.5 : 0);
    case UsualFloor::Top:
        return storey == storeys.highest && !bungalow ? 0 : 5;
    default:
        return 0;
    }
}

bool chooseStoreys(Programme& programme, std::span<const RoomKind> ownKinds, Random& random) {
    const StoreyRange range = programme.storeys;
    std::vector<PlannedRoom>& rooms = programme.rooms;
    std::vector<int> firstVisits;
    for (const int room : programme.walk) {
        if (firstVisits.empty() || room > firstVisits.back()) {
            firstVisits.push_back(room);
        }
    }
    std::vector<std::vector<double>> costs;
    costs.reserve(rooms.size());
    for (const PlannedRoom& room : rooms) {
        costs.push_back(storeyCostsOf(room.wish, range, ownKinds, random));
    }
    const std::vector<Storey> itinerary = drawItinerary(range, static_cast<int>(firstVisits.size()), random);
    for (std::size_t visit = 0; visit < firstVisits.size(); ++visit) {
        for (const Storey storey : range.all()) {
            costs[firstVisits[visit]][storey - range.lowest] +=
                (visit == 0 ? 4 : 1.5) * std::abs(storey - itinerary[visit]);
        }
    }

    // Dynamic programming on the tree: the costs of a room come to include the best of all behind it.
    const auto bestFor = [&](std::size_t room, int parentStorey) {
        std::pair best{forbiddenStorey, parentStorey};
        for (int storey = std::max(0, parentStorey - 1);
             storey <= std::min(range.count() - 1, parentStorey + 1); ++storey) {
            // A lock on the stairs closes a whole storey, which is what a locked cellar means.
            const bool closesStorey =
                rooms[room].wish.lock && (rooms[room].wish.storey || range.lowest + storey == Storey::Cellar);
            const double stairs = closesStorey ? -4 : 0.5;
            best = std::min(best, {costs[room][storey] + (storey == parentStorey ? 0 : stairs), storey});
        }
        return best;
    };
    for (std::size_t room = rooms.size() - 1; room > 0; --room) {
        for (int storey = 0; storey < range.count(); ++storey) {
            costs[rooms[room].parent.value_or(0)][storey] += bestFor(room, storey).first;
        }
    }
    const auto cheapest = [&](const std::vector<double>& own) {
        return range.lowest + static_cast<int>(std::ranges::min_element(own) - own.begin());
    };
    rooms.front().storey = cheapest(costs.front());
    for (std::size_t room = 1; room < rooms.size(); ++room) {
        rooms[room].storey =
            range.lowest + bestFor(room, rooms[rooms[room].parent.value_or(0)].storey - range.lowest).second;
    }
    for (PlannedRoom& room : programme.offPath) {
        room.storey = cheapest(storeyCostsOf(room.wish, range, ownKinds, random));
    }
    return std::ranges::min(costs.front()) < forbiddenStorey / 2;
}

} // namespace frisson
