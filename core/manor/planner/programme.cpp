#include "core/manor/planner/programme.h"

#include "core/manor/planner/itinerary.h"
#include "core/manor/planner/wish_list.h"
#include "core/manor/stairs.h"
#include "core/manor/tension_map.h"

#include <algorithm>
#include <numeric>

namespace frisson {
namespace {

void addSideChains(Programme& programme, const Brief& brief, int step) {
    for (const SideFrame& side : brief.sideFrames) {
        int parent = programme.walk.back();
        for (std::size_t link = 0; link < side.frame.size() && branchStep(side, brief.pathRooms()) == step;
             ++link) {
            programme.rooms.push_back({.parent = parent, .storey = programme.rooms[parent].storey});
            parent = static_cast<int>(programme.rooms.size()) - 1;
        }
    }
}

/// Places keys and locks on the steps of the path. To fetch a key, the path may turn aside for some rooms and
/// come back through them.
class KeyPlanner {
public:
    KeyPlanner(const Brief& brief, Random& random)
        : brief_(brief), random_(random), steps_(brief.frame.size()),
          beats_(beatsAlong(brief.wishes, brief.pathRooms())), revisits_(brief.frame.size()),
          inDetour_(brief.frame.size()) {
        for (const RoomWish& wish : brief.wishes.rooms) {
            if (wish.step) {
                steps_[*wish.step] = wish;
            } else {
                offPath_.push_back(wish);
            }
        }
    }

    [[nodiscard]] bool placeKeys() {
        for (const auto& entry : keyNames) {
            if (hasKey(entry.value) && !hasLock(entry.value)) {
                addLock(entry.value, keyStep(entry.value).value_or(lastStep() / 2) + random_.between(1, 3));
            }
        }
        if (!fetchKeysFromOffThePath()) {
            return false;
        }
        for (const auto& entry : keyNames) {
            if (const auto step = keyStep(entry.value);
                step && lockStep(entry.value) && random_.chance(0.7)) {
                turnAside(*step, random_.between(1, 2), lockStep(entry.value).value_or(0));
            } else if (!hasKey(entry.value) && hasLock(entry.value) && !addKey(entry.value)) {
                return false;
            }
        }
        addCountedKeys();
        return true;
    }

    [[nodiscard]] Programme programme(StoreyRange storeys) const {
        Programme programme{storeys};
        for (int step = 0; step <= lastStep(); ++step) {
            if (const auto again = revisits_[step]) {
                programme.walk.push_back(programme.walk[*again]);
            } else {
                programme.rooms.push_back(
                    {step == 0 ? std::nullopt : std::optional(programme.walk.back()), steps_[step]});
                programme.walk.push_back(static_cast<int>(programme.rooms.size()) - 1);
            }
            addSideChains(programme, brief_, step);
        }
        for (const RoomWish& wish : offPath_) {
            programme.offPath.push_back({.wish = wish});
        }
        return programme;
    }

private:
    [[nodiscard]] int lastStep() const { return brief_.pathRooms() - 1; }

    [[nodiscard]] std::optional<int> firstStepWith(std::optional<KeyId> RoomWish::* field, KeyId key) const {
        const auto found = std::ranges::find(steps_, key, field);
        return found == steps_.end() ? std::nullopt : std::optional(static_cast<int>(found - steps_.begin()));
    }
    [[nodiscard]] std::optional<int> keyStep(KeyId key) const { return firstStepWith(&RoomWish::key, key); }
    [[nodiscard]] std::optional<int> lockStep(KeyId key) const { return firstStepWith(&RoomWish::lock, key); }
    [[nodiscard]] bool hasKey(KeyId key) const {
        return keyStep(key) || std::ranges::count(offPath_, key, &RoomWish::key) > 0;
    }
    [[nodiscard]] bool hasLock(KeyId key) const {
        return lockStep(key) || std::ranges::count(offPath_, key, &RoomWish::lock) > 0;
    }
    [[nodiscard]] bool isBlank(int step) const { return steps_[step] == RoomWish() && !beats_[step]; }

    /// Returns the steps from `first` to `last` in a random order.
    std::vector<int> shuffledSteps(int first, int last) {
        std::vector<int> steps(std::max(0, last - first + 1));
        std::iota(steps.begin(), steps.end(), first);
        random_.shuffle(steps);
        return steps;
    }

    /// Makes `step` the end of a detour, at most `depth` rooms deep, that is over before the step `door`.
    /// Detours share no room, as the player could otherwise take them in either order.
    bool turnAside(int step, int depth, int door) {
        if (depth == 0) {
            return false;
        }
        bool fits = step - depth >= 0 && step + depth < door && !inDetour_[step];
        for (int back = 1; fits && back <= depth; ++back) {
            fits = isBlank(step + back) && !beats_[step - back] && !inDetour_[step + back] &&
                   !inDetour_[step - back];
        }
        if (!fits) {
            return turnAside(step, depth - 1, door);
        }
        for (int back = 1; back <= depth; ++back) {
            revisits_[step + back] = step - back;
        }
        std::fill_n(inDetour_.begin() + (step - depth), 2 * depth + 1, true);
        return true;
    }

    bool addLock(KeyId key, int earliest) {
        for (const int step : shuffledSteps(std::min(earliest, lastStep()), lastStep())) {
            if (!steps_[step].lock && !revisits_[step] && step > keyStep(key).value_or(0)) {
                steps_[step].lock = key;
                return true;
            }
        }
        return false;
    }

    /// Puts the key before its door, at the end of a detour if the door is on the path and there is room.
    bool addKey(KeyId key) {
        const std::optional<int> door = lockStep(key);
        const std::vector<int> steps = shuffledSteps(0, door.value_or(lastStep()) - 1);
        for (const bool aside : {true, false}) {
            for (const int step : steps) {
                if (!steps_[step].key && !revisits_[step] &&
                    (!aside || (door && turnAside(step, random_.between(1, 2), *door)))) {
                    steps_[step].key = key;
                    return true;
                }
            }
        }
        return false;
    }

    /// A room off the path whose key opens a door on the path becomes the end of a detour.
    bool fetchKeysFromOffThePath() {
        const auto isNeeded = [&](const RoomWish& wish) { return wish.key && lockStep(*wish.key); };
        for (auto wish = std::ranges::find_if(offPath_, isNeeded); wish != offPath_.end();
             wish = std::ranges::find_if(offPath_, isNeeded)) {
            const int door = lockStep(wish->key.value_or(KeyId::A)).value_or(0);
            const int earliest = wish->lock ? keyStep(wish->lock.value_or(KeyId::A)).value_or(0) + 1 : 1;
            const std::vector<int> steps = shuffledSteps(earliest, door - 2);
            const auto step = std::ranges::find_if(steps, [&](int tried) {
                return isBlank(tried) && turnAside(tried, random_.between(1, 2), door);
            });
            if (step == steps.end()) {
                return false;
            }
            steps_[*step] = *wish;
            offPath_.erase(wish);
        }
        return true;
    }

    /// Adds keys until there are as many as the brief counts, spread along the path.
    void addCountedKeys() {
        std::vector<KeyId> unused;
        for (const auto& entry : keyNames) {
            if (!hasKey(entry.value)) {
                unused.push_back(entry.value);
            }
        }
        const int missing = brief_.keys - (maxKeys - static_cast<int>(unused.size()));
        for (int added = 0; added < missing; ++added) {
            const KeyId key = unused[added];
            const int share =
                (added + 1) * lastStep() / missing - random_.below(1 + lastStep() / (3 * missing));
            for (const int earliest : {share, share, 1, 1}) {
                if (!hasKey(key) && addLock(key, earliest) && !addKey(key)) {
                    steps_[lockStep(key).value_or(0)].lock.reset();
                }
            }
        }
    }

    const Brief& brief_;
    Random& random_;
    /// The wish for each step, which is empty if the designer has none.
    std::vector<RoomWish> steps_;
    std::vector<RoomWish> offPath_;
    std::vector<std::optional<StoryBeat>> beats_;
    /// For a step that comes back into a room, the step that first entered it.
    std::vector<std::optional<int>> revisits_;
    std::vector<bool> inDetour_;
};

/// Returns the wish for a step of the designer's own path: the brief's, with the keys that the map has there.
std::optional<RoomWish> wishOnMap(const Brief& brief, const Level& own, std::span<const RoomIndex> path,
                                  int step) {
    const auto wished = std::ranges::find(brief.wishes.rooms, step, &RoomWish::step);
    RoomWish wish = wished == brief.wishes.rooms.end() ? RoomWish() : *wished;
    RoomWish found;
    for (const auto& entry : keyNames) {
        found.key = holds(own.rooms[path[step]].keys, entry.value) ? entry.value : found.key;
    }
    for (const Door& door : own.doors) {
        found.lock =
            step > 0 && linkOf(own, door).isSameAs({path[step - 1], path[step]}) ? door.key : found.lock;
    }
    if ((wish.key && wish.key != found.key) || (wish.lock && wish.lock != found.lock)) {
        return std::nullopt;
    }
    wish.key = found.key;
    wish.lock = found.lock;
    return wish;
}

} // namespace

int Programme::roomsNeeded() const {
    auto count = static_cast<int>(rooms.size() + offPath.size());
    for (const Storey storey : storeys.all()) {
        const bool used = std::ranges::count(rooms, storey, &PlannedRoom::storey) > 0 ||
                          std::ranges::count(offPath, storey, &PlannedRoom::storey) > 0;
        count += used ? 0 : 1;
    }
    return count;
}

std::optional<Programme> drawProgramme(const Brief& brief, StoreyRange storeys, Random& random) {
    KeyPlanner keys(brief, random);
    if (!keys.placeKeys()) {
        return std::nullopt;
    }
    Programme programme = keys.programme(storeys);
    return chooseStoreys(programme, brief.ownKinds, random) ? std::optional(std::move(programme))
                                                            : std::nullopt;
}

std::optional<Programme> programmeOfMap(const Brief& brief, StoreyRange storeys) {
    if (!brief.from) {
        return std::nullopt;
    }
    const Level& own = *brief.from;
    const std::vector<RoomIndex> path = traceTension(own).path;
    if (path.size() != brief.frame.size() || static_cast<int>(keysNeeded(own).count()) < brief.keys) {
        return std::nullopt;
    }
    const std::vector<Storey> ownStoreys = storeysOfRooms(own);
    Programme programme{storeys};
    for (int step = 0; step < brief.pathRooms(); ++step) {
        const auto known = std::ranges::find(programme.rooms, path[step], &PlannedRoom::own);
        if (known != programme.rooms.end()) {
            if (std::ranges::count(brief.wishes.rooms, step, &RoomWish::step) > 0) {
                return std::nullopt;
            }
            programme.walk.push_back(static_cast<int>(known - programme.rooms.begin()));
        } else if (const auto wish = wishOnMap(brief, own, path, step)) {
            programme.rooms.push_back({step == 0 ? std::nullopt : std::optional(programme.walk.back()), *wish,
                                       wish->storey.value_or(ownStoreys[path[step]]), path[step]});
            programme.walk.push_back(static_cast<int>(programme.rooms.size()) - 1);
        } else {
            return std::nullopt;
        }
        addSideChains(programme, brief, step);
    }
    for (const RoomWish& wish : brief.wishes.rooms) {
        const bool isOnPath = wish.key && std::ranges::any_of(programme.rooms, [&](const PlannedRoom& room) {
                                  return room.wish.key == wish.key;
                              });
        if (!wish.step && !isOnPath) {
            programme.offPath.push_back({.wish = wish, .storey = wish.storey.value_or(Storey::Ground)});
        }
    }
    return programme;
}

} // namespace frisson
