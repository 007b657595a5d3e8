#include "core/manor/analysis/conflicts.h"

#include "core/base/number.h"
#include "core/base/text.h"
#include "core/manor/building/event_placement.h"
#include "core/manor/edit/room_edits.h"
#include "core/manor/planner/wish_conflicts.h"
#include "core/manor/planner/wish_list.h"
#include "core/manor/problems.h"
#include "core/manor/room_numbers.h"
#include "core/manor/tension_map.h"

#include <algorithm>

namespace frisson {
namespace {

/// Returns a room's tiles in terms that do not depend on the size of the plot.
std::vector<std::pair<Storey, Tile>> placesOf(const Level& level, RoomId room) {
    const StoreyLayout layout = level.layout();
    std::vector<std::pair<Storey, Tile>> places;
    for (const Tile tile : tilesOf(level, room)) {
        places.emplace_back(layout.storeyOf(tile), layout.onPlot(tile));
    }
    return places;
}

class ConflictFinder {
public:
    ConflictFinder(const Level& level, const Brief& brief, const RoomNamer& namer)
        : level_(level), brief_(brief), namer_(namer), map_(traceTension(level)) {}

    std::vector<std::string> find() {
        if (const auto gap = explainUnreachable(brief_.frame, brief_.rule)) {
            found_.push_back(*gap);
        }
        checkWishedRooms();
        checkShapes();
        checkLength();
        checkLockedContents();
        checkPathRooms();
        const auto keys = static_cast<int>(keysNeeded(level_).count());
        if (keys < brief_.keys) {
            found_.push_back(tr("the path has doors for only %1 of the %2 keys").with(keys, brief_.keys));
        }
        for (std::size_t side = 0; side < std::min(brief_.sideFrames.size(), map_.sidePaths.size()); ++side) {
            const SidePath& path = map_.sidePaths[side];
            const SideFrame& wanted = brief_.sideFrames[side];
            if (path.step < wanted.step) {
                found_.push_back(tr("the path has no room %1, so that side path leaves from room %2")
                                     .with(wanted.step + 1, path.step + 1));
            }
            if (path.rooms.size() < wanted.frame.size()) {
                found_.push_back(tr("the side path from room %1 has space for only %2 of its %3 rooms")
                                     .with(path.step + 1, path.rooms.size(), wanted.frame.size()));
            }
        }
        return std::move(found_);
    }

private:
    [[nodiscard]] std::string nameOf(RoomId id) const {
        if (namer_) {
            return namer_(id);
        }
        const std::string& name = level_.rooms[indexOf(level_, id)].name;
        // The designer knows it by its number in their own level.
        const Level& own = brief_.from && indexOf(*brief_.from, id) != noRoom ? *brief_.from : level_;
        return name.empty() ? numberAndId(roomNumbers(traceTension(own))[indexOf(own, id)], id)
                            : excerpt(name);
    }

    [[nodiscard]] std::string namesOf(const std::vector<RoomId>& rooms) const {
        constexpr std::size_t most = 4;
        std::string names = nameOf(rooms.front());
        for (std::size_t room = 1; room < std::min(rooms.size(), most); ++room) {
            names =
                (room + 1 < rooms.size() ? tr("%1, %2") : tr("%1 and %2")).with(names, nameOf(rooms[room]));
        }
        return rooms.size() > most ? tr("%1 and %2 more").with(names, rooms.size() - most) : names;
    }

    [[nodiscard]] std::vector<RoomId> lockedOnPath() const {
        std::vector<RoomId> rooms;
        for (const RoomIndex room : map_.path) {
            if (level_.rooms[room].locked && std::ranges::count(rooms, level_.rooms[room].id) == 0) {
                rooms.push_back(level_.rooms[room].id);
            }
        }
        return rooms;
    }

    void checkWishedRooms() {
        if (!brief_.wishes.empty()) {
            ReconciledWishes reconciled = reconcileWishes(brief_);
            std::ranges::move(reconciled.conflicts, std::back_inserter(found_));
            std::ranges::move(unmetWishes(level_, reconciled.wishes), std::back_inserter(found_));
        }
    }

    void checkShapes() {
        for (const Problem& problem : diagnose(level_)) {
            if (problem.kind == ProblemKind::TooSmall) {
                found_.push_back(tr("%1 is locked with fewer than %2 tiles")
                                     .with(nameOf(problem.room), smallestRoomTiles));
            } else if (problem.kind == ProblemKind::InPieces) {
                found_.push_back(tr("%1 is locked in several pieces").with(nameOf(problem.room)));
            }
        }
    }

    void checkLength() {
        if (map_.path.size() == brief_.frame.size()) {
            return;
        }
        if (brief_.keepWalls) {
            found_.push_back(tr("your walls make a path of %1 rooms, so the curve of %2 is stretched over it")
                                 .with(map_.path.size(), brief_.frame.size()));
            return;
        }
        const std::vector<RoomId> locked = lockedOnPath();
        found_.push_back(locked.empty()
                             ? tr("no path of %1 rooms was found on this plot; the nearest has %2")
                                   .with(brief_.frame.size(), map_.path.size())
                             : tr("no path of %1 rooms was found while %2 must stay; the nearest has %3")
                                   .with(brief_.frame.size(), namesOf(locked), map_.path.size()));
    }

    /// Reports the locked rooms that would each reduce the error if unlocked, or all of them if no single one
    /// would.
    void checkLockedContents() {
        const std::vector<RoomId> locked = lockedOnPath();
        if (locked.empty() || map_.path.size() != brief_.frame.size()) {
            return;
        }
        const auto errorWithout = [&](const std::vector<RoomId>& unlocked) {
            WalkConstraints terms = constraintsOf(level_, map_.path);
            for (std::size_t step = 0; step < map_.path.size(); ++step) {
                if (std::ranges::count(unlocked, level_.rooms[map_.path[step]].id) > 0) {
                    terms.steps[step].fixed.reset();
                }
            }
            return furnishWalk(brief_.frame, brief_.rule, terms, Seed{}).error;
        };
        constexpr double noticeable = 0.02;
        const double held = errorWithout({});
        const double free = errorWithout(locked);
        if (held < free + noticeable) {
            return;
        }
        std::vector<RoomId> culprits = locked;
        std::erase_if(culprits, [&](RoomId room) { return errorWithout({room}) > held - noticeable / 4; });
        found_.push_back(tr("what is locked in %1 keeps the curve %2 from the frame, where %3 is possible")
                             .with(namesOf(culprits.empty() ? locked : culprits),
                                   localisedNumber(formatNumber(held, 2)),
                                   localisedNumber(formatNumber(free, 2))));
    }

    void checkPathRooms() {
        if (!brief_.from) {
            return;
        }
        std::vector<RoomId> left;
        for (const RoomIndex own : traceTension(*brief_.from).path) {
            const Room& room = brief_.from->rooms[own];
            const RoomIndex here = indexOf(level_, room.id);
            if (room.locked && here != noRoom && !map_.stepOf(here) &&
                std::ranges::count(left, room.id) == 0) {
                left.push_back(room.id);
            }
        }
        if (!left.empty()) {
            found_.push_back(tr("a path of %1 rooms does not pass every locked room, and leaves %2 aside")
                                 .with(map_.path.size(), namesOf(left)));
        }
    }

    const Level& level_;
    const Brief& brief_;
    const RoomNamer& namer_;
    TensionMap map_;
    std::vector<std::string> found_;
};

} // namespace

std::optional<std::string> explainUnreachable(const Frame& frame, const TensionRule& rule) {
    // No rule can match every value. These thresholds are high enough that the presets pass.
    constexpr double widestGap = 1.25;
    constexpr double largestError = 0.4;
    const TensionRule usable = searchableRule(rule);
    const Furnishing best = furnishWalk(frame, usable, {std::vector<StepConstraints>(frame.size())}, Seed{});
    std::size_t worst = 0;
    const auto gapAt = [&](std::size_t step) { return std::abs(best.curve[step] - frame[step]); };
    for (std::size_t step = 1; step < frame.size(); ++step) {
        worst = gapAt(step) > gapAt(worst) ? step : worst;
    }
    if (gapAt(worst) < widestGap && best.error < largestError) {
        return std::nullopt;
    }
    double rise = usable.monster;
    double fall = usable.decay + usable.light;
    for (const Element& element : usable.elements) {
        if (element.effect > 0) {
            rise += std::abs(element.effect);
        } else {
            fall += std::abs(element.effect);
        }
    }
    if (usable.hasEvents()) {
        const auto change = [&](Contents contents) { return usable.change(contents); };
        const auto [calmest, tensest] = std::ranges::minmax(tastefulContentsOf(usable), {}, change);
        rise = change(tensest);
        fall = -change(calmest);
    }
    return tr("the rule cannot reach the frame: room %1 asks for %2, and the nearest curve has %3. Tension "
              "starts at 0, and from room to room rises by at most %4 and falls by at most %5")
        .with(worst + 1, localisedNumber(formatNumber(frame[worst], 2)),
              localisedNumber(formatNumber(best.curve[worst], 2)), rise, fall);
}

std::vector<std::string> findConflicts(const Level& suggestion, const Brief& brief, const RoomNamer& namer) {
    // The classic engine guarantees neither the path length nor anything else that is checked here.
    return brief.engine == Engine::Classic ? std::vector<std::string>()
                                           : ConflictFinder(suggestion, brief, namer).find();
}

bool keepsLocksOf(const Level& suggestion, const Level& from) {
    return std::ranges::all_of(from.rooms, [&](const Room& room) {
        const RoomIndex kept = room.locked ? indexOf(suggestion, room.id) : noRoom;
        return !room.locked || (kept != noRoom && suggestion.rooms[kept] == room &&
                                placesOf(suggestion, room.id) == placesOf(from, room.id));
    });
}

} // namespace frisson
