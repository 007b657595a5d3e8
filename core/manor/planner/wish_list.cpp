#include "core/manor/planner/wish_list.h"

#include "core/base/text.h"
#include "core/manor/stairs.h"
#include "core/manor/tension_map.h"

#include <algorithm>

namespace frisson {
namespace {

/// Compares wishes with the rooms of one level.
class WishInspector {
public:
    WishInspector(const Level& level, std::span<const RoomIndex> path)
        : level_(level), path_(path), storeys_(storeysOfRooms(level)), areas_(level.rooms.size()),
          locks_(level.rooms.size()) {
        const FloorPlan plan = planOf(level);
        for (const RoomIndex room : plan.tiles.values()) {
            if (room != noRoom) {
                ++areas_[room];
            }
        }
        for (const Door& door : level.doors) {
            if (door.key) {
                locks_[plan.at(door.a)] |= only(*door.key);
                locks_[plan.at(door.b)] |= only(*door.key);
            }
        }
    }

    /// Returns a sentence for each part of the wish, but its beat, that the room does not meet.
    [[nodiscard]] std::vector<std::string> faultsOf(const RoomWish& wish, RoomIndex index) const {
        const Room& room = level_.rooms[index];
        std::vector<std::string> faults;
        if (!isNamedAs(wish, room)) {
            faults.push_back(tr("%1 is locked as another room").with(wishLabel(wish)));
        }
        if (wish.size && wish.size != roomSizeOf(areas_[index])) {
            faults.push_back(tr("%1 does not have the size that you wished").with(wishLabel(wish)));
        }
        if (wish.storey && wish.storey != storeys_[index]) {
            faults.push_back(tr("%1 is not on the storey that you wished").with(wishLabel(wish)));
        }
        if (wish.key && !holds(room.keys, *wish.key)) {
            faults.push_back(tr("%1 does not hold key %2").with(wishLabel(wish), letterOf(*wish.key)));
        }
        if (wish.lock && !holds(locks_[index], *wish.lock)) {
            faults.push_back(tr("%1 has no door for key %2").with(wishLabel(wish), letterOf(*wish.lock)));
        }
        return faults;
    }

    [[nodiscard]] std::vector<RoomIndex> roomsOf(const Wishes& wishes) const {
        std::vector<RoomIndex> rooms(wishes.rooms.size(), noRoom);
        std::vector<bool> taken(level_.rooms.size());
        for (std::size_t index = 0; index < rooms.size(); ++index) {
            if (const auto step = wishes.rooms[index].step; step && *step < std::ssize(path_)) {
                rooms[index] = path_[*step];
                taken[rooms[index]] = true;
            }
        }
        // A wish that names its room chooses first, so that a vague one does not take that room.
        for (const bool vague : {false, true}) {
            for (std::size_t index = 0; index < rooms.size(); ++index) {
                const RoomWish& wish = wishes.rooms[index];
                if (rooms[index] == noRoom && vague == (wish.name.empty() && wish.kind.empty())) {
                    rooms[index] = takeBestRoom(wish, taken);
                }
            }
        }
        return rooms;
    }

private:
    [[nodiscard]] static bool isNamedAs(const RoomWish& wish, const Room& room) {
        return (wish.name.empty() || wish.name == room.name) && (wish.kind.empty() || wish.kind == room.kind);
    }

    RoomIndex takeBestRoom(const RoomWish& wish, std::vector<bool>& taken) const {
        RoomIndex best = noRoom;
        std::size_t least = 0;
        for (RoomIndex room = 0; room < std::ssize(level_.rooms); ++room) {
            if (taken[room] || !isNamedAs(wish, level_.rooms[room])) {
                continue;
            }
            const bool lacksBeat =
                wish.beat &&
                (level_.rooms[room].contents.elements & level_.rule.elementsThat(eventOf(*wish.beat))).none();
            const std::size_t misses = 4 * faultsOf(wish, room).size() +
                                       (std::ranges::count(path_, room) > 0 ? 2 : 0) + (lacksBeat ? 1 : 0);
            if (best == noRoom || misses < least) {
                best = room;
                least = misses;
            }
        }
        if (best != noRoom) {
            taken[best] = true;
        }
        return best;
    }

    const Level& level_;
    std::span<const RoomIndex> path_;
    std::vector<Storey> storeys_;
    std::vector<int> areas_;
    /// The keys that each room's doors need.
    std::vector<KeySet> locks_;
};

} // namespace

StoreyRange storeysFor(const Wishes& wishes, std::span<const RoomKind> ownKinds) {
    StoreyRange range{wishes.cellar ? Storey::Cellar : Storey::Ground, Storey{wishes.storeys - 1}};
    for (const RoomWish& wish : wishes.rooms) {
        const RoomKind* const kind = findKind(wish.kind, ownKinds);
        const bool underground = kind != nullptr && kind->floor == UsualFloor::Cellar;
        const Storey storey = wish.storey.value_or(underground ? Storey::Cellar : Storey::Ground);
        range = {std::min(range.lowest, storey), std::max(range.highest, storey)};
    }
    return range;
}

std::vector<std::optional<StoryBeat>> beatsAlong(const Wishes& wishes, int steps) {
    constexpr int shortestChase = 3;
    std::vector<std::optional<StoryBeat>> beats(steps);
    for (const RoomWish& wish : wishes.rooms) {
        if (wish.step && *wish.step < steps && wish.beat) {
            beats[*wish.step] = wish.beat;
        }
    }
    for (int first = 0; first < steps; ++first) {
        if (beats[first] != StoryBeat::Chase) {
            continue;
        }
        int end = first;
        while (end < steps &&
               (beats[end] == StoryBeat::Chase || (!beats[end] && end - first < shortestChase))) {
            beats[end++] = StoryBeat::Chase;
        }
        while (end - first < shortestChase && first > 0 && !beats[first - 1]) {
            beats[--first] = StoryBeat::Chase;
        }
        first = end;
    }
    return beats;
}

std::string wishLabel(const RoomWish& wish) {
    const std::string title =
        wish.name.empty() ? printable(kindLabel(wish.kind), 40) : printable(wish.name, 40);
    if (wish.step) {
        return title.empty() ? tr("room %1").with(*wish.step + 1)
                             : tr("room %1 (%2)").with(*wish.step + 1, title);
    }
    return title.empty() ? tr("a room off the path") : tr("the room off the path (%1)").with(title);
}

std::vector<RoomIndex> roomsOfWishes(const Level& level, std::span<const RoomIndex> path,
                                     const Wishes& wishes) {
    return wishes.rooms.empty() ? std::vector<RoomIndex>() : WishInspector(level, path).roomsOf(wishes);
}

std::vector<std::string> unmetWishes(const Level& level, const Wishes& wishes) {
    const std::vector<RoomIndex> path = traceTension(level).path;
    const WishInspector inspector(level, path);
    const std::vector<RoomIndex> rooms = inspector.roomsOf(wishes);
    std::vector<std::string> unmet;
    for (std::size_t index = 0; index < rooms.size(); ++index) {
        const RoomWish& wish = wishes.rooms[index];
        if (rooms[index] == noRoom) {
            unmet.push_back(tr("the house has no place for %1").with(wishLabel(wish)));
            continue;
        }
        std::ranges::move(inspector.faultsOf(wish, rooms[index]), std::back_inserter(unmet));
        if (wish.beat &&
            (level.rooms[rooms[index]].contents.elements & level.rule.elementsThat(eventOf(*wish.beat)))
                .none()) {
            unmet.push_back(
                tr("%1 lacks its event (%2)").with(wishLabel(wish), eventLabel(eventOf(*wish.beat))));
        }
    }
    if (wishes.maxRooms && std::ssize(level.rooms) > *wishes.maxRooms) {
        unmet.push_back(tr("no house of at most %1 rooms was found; the nearest has %2")
                            .with(*wishes.maxRooms, level.rooms.size()));
    }
    const StoreyRange wanted = storeysFor(wishes, level.ownKinds);
    for (const Storey storey : wanted.all()) {
        if (!level.storeys.contains(storey)) {
            unmet.push_back(tr("the house lacks a storey (%1)").with(storeyName(storey)));
        }
    }
    return unmet;
}

void insertStep(Wishes& wishes, int step) {
    for (RoomWish& wish : wishes.rooms) {
        if (wish.step && *wish.step >= step) {
            ++*wish.step;
        }
    }
}

void removeStep(Wishes& wishes, int step) {
    std::erase_if(wishes.rooms, [&](const RoomWish& wish) { return wish.step == step; });
    for (RoomWish& wish : wishes.rooms) {
        if (wish.step && *wish.step > step) {
            --*wish.step;
        }
    }
}

void stretchSteps(Wishes& wishes, int stepsBefore, int stepsAfter) {
    if (stepsBefore == stepsAfter) {
        return;
    }
    std::ranges::stable_sort(wishes.rooms, {},
                             [](const RoomWish& wish) { return wish.step.value_or(maxLevelRooms); });
    auto left = static_cast<int>(
        std::ranges::count_if(wishes.rooms, [](const RoomWish& wish) { return wish.step.has_value(); }));
    int firstFree = 0;
    for (RoomWish& wish : wishes.rooms) {
        if (wish.step) {
            const auto ideal =
                static_cast<int>(std::lround(*wish.step * (stepsAfter - 1.0) / (stepsBefore - 1)));
            const int step = std::max(firstFree, std::min(ideal, stepsAfter - left));
            wish.step = step < stepsAfter ? std::optional(step) : std::nullopt;
            firstFree = step + 1;
            --left;
        }
    }
}

} // namespace frisson
