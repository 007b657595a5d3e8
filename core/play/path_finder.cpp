#include "core/play/path_finder.h"

#include <algorithm>

namespace frisson {

std::optional<Point> PathFollower::steeringTarget(Point place, const Arena& arena) {
    constexpr double nearEnough = 0.3;
    if (!isDone()) {
        // After a door, its leaves are in the way of a short cut.
        const bool mayCut = nextIndex_ + 1 < tiles_.size() && !doorAhead(arena);
        if ((metresAt(tiles_[nextIndex_]) - place).length() < nearEnough ||
            (mayCut && arena.isClearWalk(place, metresAt(tiles_[nextIndex_ + 1])))) {
            ++nextIndex_;
        }
    }
    return isDone() ? std::nullopt : std::optional(arena.alignedWith(place, metresAt(tiles_[nextIndex_])));
}

double PathFollower::lengthLeft(Point place, const Arena& arena) const {
    return isDone() ? 0
                    : arena.distanceBetween(place, metresAt(tiles_[nextIndex_])) +
                          metresPerTile * static_cast<double>(tiles_.size() - nextIndex_ - 1);
}

std::optional<int> PathFollower::doorAhead(const Arena& arena) const {
    return nextIndex_ == 0 || isDone() ? std::nullopt
                                       : arena.doorBetween(tiles_[nextIndex_ - 1], tiles_[nextIndex_]);
}

std::optional<int> PathFollower::doorSoon(const Arena& arena) const {
    const auto ahead = doorAhead(arena);
    return ahead || nextIndex_ + 1 >= tiles_.size()
               ? ahead
               : arena.doorBetween(tiles_[nextIndex_], tiles_[nextIndex_ + 1]);
}

PathFollower PathFinder::find(Tile from, const std::function<bool(Tile)>& isGoal, const StepRule& mayStep) {
    const FloorPlan& plan = arena_->walkable();
    const bool hasStoreys = arena_->level().storeys.count() > 1;
    queue_ = {from};
    visited_[from] = {++searchNumber_, from};
    for (std::size_t next = 0; next < queue_.size(); ++next) {
        const Tile here = queue_[next];
        if (isGoal(here)) {
            std::vector<Tile> tiles{here};
            while (tiles.back() != from) {
                tiles.push_back(visited_[tiles.back()].before);
            }
            std::ranges::reverse(tiles);
            return PathFollower(std::move(tiles));
        }
        const auto tryStep = [&](Tile near, bool isAdjacent) {
            if (plan.at(near) == noRoom || visited_[near].search == searchNumber_) {
                return;
            }
            const auto door = arena_->doorBetween(here, near);
            if ((door || !isAdjacent || !arena_->isBarrier(here, near)) && mayStep(here, near, door)) {
                visited_[near] = {searchNumber_, here};
                queue_.push_back(near);
            }
        };
        for (const Tile way : fourDirections) {
            tryStep(here + way, true);
        }
        if (hasStoreys) {
            for (const int door : arena_->doorsOf(arena_->house().plan.at(here))) {
                tryStep(arena_->stepAcross(door, here).value_or(here), false);
            }
        }
    }
    return {};
}

} // namespace frisson
