#pragma once

#include "core/play/arena.h"

#include <functional>

namespace frisson {

/// A path of tiles, and a walker's progress along it.
class PathFollower {
public:
    PathFollower() = default;
    /// The first tile is the one that the walker stands on.
    explicit PathFollower(std::vector<Tile> tiles) : tiles_(std::move(tiles)) {}

    [[nodiscard]] bool isDone() const { return nextIndex_ >= tiles_.size(); }
    [[nodiscard]] const std::vector<Tile>& tiles() const { return tiles_; }
    /// Returns the approximate distance in metres from `place` to the end of the path.
    [[nodiscard]] double lengthLeft(Point place, const Arena& arena) const;
    /// Advances along the path and returns the point to steer towards, or nullopt at the end. It cuts corners
    /// inside a room, but passes through a door from tile centre to tile centre. The point is on the storey
    /// of `place`.
    [[nodiscard]] std::optional<Point> steeringTarget(Point place, const Arena& arena);
    /// Returns the index of the door that the next step passes through, if any.
    [[nodiscard]] std::optional<int> doorAhead(const Arena& arena) const;
    /// Returns the door that the next step or the one after it passes through, if any.
    [[nodiscard]] std::optional<int> doorSoon(const Arena& arena) const;

private:
    std::vector<Tile> tiles_;
    /// The index in `tiles_` of the tile that the walker is heading for.
    std::size_t nextIndex_ = 0;
};

/// Breadth-first search over tiles. One instance serves many searches without clearing its memory.
class PathFinder {
public:
    explicit PathFinder(const Arena& arena) : arena_(&arena), visited_(arena.level().tiles.size(), {}) {}

    /// Decides whether a step is allowed. It is called only for steps that no wall blocks, with the door,
    /// gate or ladder if there is one.
    using StepRule = std::function<bool(Tile from, Tile to, std::optional<int> door)>;

    /// Returns a path to the nearest goal, which may be `from` itself. The path is empty if no goal is
    /// reachable.
    [[nodiscard]] PathFollower find(Tile from, const std::function<bool(Tile)>& isGoal,
                                    const StepRule& mayStep);

private:
    struct Visited {
        /// The number of the last search that reached the tile, and the tile that it came from.
        int search = 0;
        Tile before;
    };

    const Arena* arena_;
    Grid<Visited> visited_;
    std::vector<Tile> queue_;
    int searchNumber_ = 0;
};

} // namespace frisson
