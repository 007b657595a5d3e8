#include "core/manor/planner/wish_conflicts.h"

#include "core/base/text.h"
#include "core/manor/planner/programme.h"
#include "core/manor/planner/wish_list.h"

#include <algorithm>

namespace frisson {
namespace {

class WishReconciler {
public:
    explicit WishReconciler(Brief brief) : brief_(std::move(brief)), rooms_(brief_.wishes.rooms) {}

    ReconciledWishes reconcile() {
        checkSteps();
        checkBeats();
        checkKeyOrder();
        checkLockCycles();
        checkStoreys();
        checkDetours();
        checkRoomLimit();
        return {brief_.wishes, std::move(conflicts_)};
    }

private:
    void checkSteps() {
        std::vector<bool> taken(brief_.frame.size());
        for (RoomWish& wish : rooms_) {
            if (!wish.step) {
                continue;
            }
            if (*wish.step >= brief_.pathRooms()) {
                conflicts_.push_back(tr("the path has %1 rooms, so %2 goes off the path")
                                         .with(brief_.pathRooms(), wishLabel(wish)));
                wish.step.reset();
            } else if (taken[*wish.step]) {
                conflicts_.push_back(
                    tr("two wishes are for the same room, so %1 goes off the path").with(wishLabel(wish)));
                wish.step.reset();
            } else {
                taken[*wish.step] = true;
            }
        }
        std::ranges::stable_sort(rooms_, {},
                                 [](const RoomWish& wish) { return wish.step.value_or(maxLevelRooms); });
    }

    void checkBeats() {
        for (RoomWish& wish : rooms_) {
            if (wish.beat && brief_.rule.elementsThat(eventOf(*wish.beat)).none()) {
                conflicts_.push_back(tr("%1 asks for an event (%2) that only the horror palette has")
                                         .with(wishLabel(wish), eventLabel(eventOf(*wish.beat))));
                wish.beat.reset();
            }
        }
    }

    void checkKeyOrder() {
        for (RoomWish& wish : rooms_) {
            if (wish.lock && wish.step == 0) {
                conflicts_.push_back(
                    tr("%1 is the start, so it cannot be behind a locked door").with(wishLabel(wish)));
                wish.lock.reset();
            }
        }
        for (RoomWish& wish : rooms_) {
            if (!wish.key) {
                continue;
            }
            const RoomWish& first = *std::ranges::find(rooms_, wish.key, &RoomWish::key);
            const auto door = std::ranges::find(rooms_, wish.key, &RoomWish::lock);
            if (&first != &wish) {
                conflicts_.push_back(tr("key %1 cannot lie in both %2 and %3")
                                         .with(letterOf(*wish.key), wishLabel(first), wishLabel(wish)));
                wish.key.reset();
            } else if (door != rooms_.end() && door->step && wish.step && door->step <= wish.step) {
                conflicts_.push_back(tr("key %1 in %2 lies behind its own door, at %3")
                                         .with(letterOf(*wish.key), wishLabel(wish), wishLabel(*door)));
                wish.key.reset();
            }
        }
    }

    /// Follows each key from the room that holds it to the key which that room needs.
    void checkLockCycles() {
        for (RoomWish& wish : rooms_) {
            std::optional<KeyId> needed = wish.lock;
            for (int link = 0; link < maxKeys && needed && wish.key; ++link) {
                const auto holder = std::ranges::find(rooms_, needed, &RoomWish::key);
                if (needed == wish.key) {
                    conflicts_.push_back(tr("%1 holds key %2, and cannot be entered without it")
                                             .with(wishLabel(wish), letterOf(*needed)));
                    wish.key.reset();
                }
                needed = holder == rooms_.end() ? std::nullopt : holder->lock;
            }
        }
    }

    void checkStoreys() {
        const RoomWish* last = nullptr;
        for (RoomWish& wish : rooms_) {
            if (!wish.step || !wish.storey) {
                continue;
            }
            const int steps = last == nullptr ? maxLevelRooms : *wish.step - last->step.value_or(0);
            const Storey before = last == nullptr ? *wish.storey : last->storey.value_or(Storey::Ground);
            if (std::abs(*wish.storey - before) > steps) {
                conflicts_.push_back(
                    tr("%1 and %2 are %3 storeys apart, and the path climbs one storey from room to room")
                        .with(wishLabel(*last), wishLabel(wish), std::abs(*wish.storey - before)));
                wish.storey = std::clamp(*wish.storey, before + -steps, before + steps);
            }
            last = &wish;
        }
    }

    /// Returns the fewest rooms of many programmes, or nullopt if none can be drawn.
    [[nodiscard]] std::optional<int> fewestRooms() const {
        constexpr int draws = 48;
        Random random(deriveSeed(brief_.seed, "fewest"));
        std::optional<int> fewest;
        for (int draw = 0; draw < draws; ++draw) {
            if (const auto programme =
                    drawProgramme(brief_, storeysFor(brief_.wishes, brief_.ownKinds), random)) {
                fewest = std::min(fewest.value_or(maxLevelRooms), programme->roomsNeeded());
            }
        }
        return fewest;
    }

    /// A key off the path takes two steps of the curve, there and back, before its door.
    void checkDetours() {
        for (RoomWish& wish : rooms_) {
            if (!wish.step && wish.key && !fewestRooms()) {
                conflicts_.push_back(
                    tr("the curve has no two free rooms to fetch key %1 from %2 before its door")
                        .with(letterOf(*wish.key), wishLabel(wish)));
                wish.key.reset();
            }
        }
    }

    void checkRoomLimit() {
        std::optional<int>& limit = brief_.wishes.maxRooms;
        if (!limit) {
            return;
        }
        if (const int fewest = fewestRooms().value_or(0); fewest > *limit) {
            conflicts_.push_back(tr("the curve, the storeys and the rooms off the path need %1 rooms, and "
                                    "the house may have only %2")
                                     .with(fewest, *limit));
            limit = fewest;
        }
    }

    Brief brief_;
    /// Those of `brief_`. After checkSteps() they are in the order of the path, and then those off it.
    std::vector<RoomWish>& rooms_;
    std::vector<std::string> conflicts_;
};

} // namespace

ReconciledWishes reconcileWishes(const Brief& brief) {
    return WishReconciler(brief).reconcile();
}

} // namespace frisson
