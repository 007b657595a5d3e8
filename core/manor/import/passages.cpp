#include "core/manor/import/passages.h"

namespace frisson::tilemap {
namespace {

Tile times(Tile step, int count) {
    return {step.x * count, step.y * count};
}

/// Finds the passages of one width. Narrower ones have been taken out of `free`, and count as walls.
class PassageFinder {
public:
    PassageFinder(const Grid<Cell>& cells, const TileMask& pillars, const TileMask& free, int width)
        : cells_(cells), pillars_(pillars), free_(free), width_(width), passages_(cells.size(), 0) {}

    std::vector<std::vector<Tile>> find() {
        cells_.bounds().forEachTile([&](Tile tile) {
            markStraight(tile, east, south);
            markStraight(tile, south, east);
        });
        for (const auto& rest :
             componentsOf(cells_.size(), [&](Tile tile) { return isFree(tile) && passages_[tile] == 0; })) {
            if (isBendOrBranch(rest)) {
                std::ranges::for_each(rest, [&](Tile tile) { passages_[tile] = 1; });
            }
        }
        return componentsOf(cells_.size(), [&](Tile tile) { return passages_[tile] != 0; });
    }

private:
    [[nodiscard]] bool isFree(Tile tile) const { return free_.valueOr(tile, 0) != 0; }
    [[nodiscard]] bool isOpen(Tile tile) const { return isFree(tile) || pillars_.valueOr(tile, 0) != 0; }

    /// Returns whether the test holds for the row of `width_` tiles that starts at `first`.
    template <class Holds>
    [[nodiscard]] bool allOfRow(Tile first, Tile across, Holds holds) const {
        for (int step = 0; step < width_; ++step) {
            if (!holds(first + times(across, step))) {
                return false;
            }
        }
        return true;
    }

    /// Returns whether that row is floor from wall to wall.
    [[nodiscard]] bool isNarrow(Tile first, Tile across) const {
        return allOfRow(first, across, [&](Tile tile) { return isFree(tile); }) && !isOpen(first - across) &&
               !isOpen(first + times(across, width_));
    }

    [[nodiscard]] bool opensOut(Tile first, Tile across) const {
        if (allOfRow(first, across,
                     [&](Tile tile) { return cells_.valueOr(tile, Cell::Beyond) == Cell::Door; })) {
            return true;
        }
        int extra = 0;
        for (Tile tile = first - across; extra < width_ && isOpen(tile); tile = tile - across) {
            ++extra;
        }
        for (Tile tile = first + times(across, width_); extra < width_ && isOpen(tile);
             tile = tile + across) {
            ++extra;
        }
        return extra == width_ && allOfRow(first, across, [&](Tile tile) { return isOpen(tile); });
    }

    void markStraight(Tile first, Tile across, Tile along) {
        if (!isNarrow(first, across) || isNarrow(first - along, across) || !opensOut(first - along, across)) {
            return;
        }
        Tile end = first;
        while (isNarrow(end, across)) {
            end = end + along;
        }
        for (Tile row = first; row != end && opensOut(end, across); row = row + along) {
            for (int step = 0; step < width_; ++step) {
                passages_[row + times(across, step)] = 1;
            }
        }
    }

    /// Returns whether the floor touches a passage, and is nowhere wider.
    [[nodiscard]] bool isBendOrBranch(const std::vector<Tile>& floor) const {
        const auto startsWiderSquare = [&](Tile corner) {
            bool open = true;
            Rect{corner.x, corner.y, width_ + 1, width_ + 1}.forEachTile(
                [&](Tile tile) { open = open && isOpen(tile) && passages_[tile] == 0; });
            return open;
        };
        const auto touchesPassage = [&](Tile tile) {
            return std::ranges::any_of(fourDirections,
                                       [&](Tile way) { return passages_.valueOr(tile + way, 0) != 0; });
        };
        return std::ranges::none_of(floor, startsWiderSquare) && std::ranges::any_of(floor, touchesPassage);
    }

    const Grid<Cell>& cells_;
    const TileMask& pillars_;
    const TileMask& free_;
    int width_;
    TileMask passages_;
};

/// Returns whether the end or the corner of a wall points at the tile, across a gap of one or two tiles.
bool continuesWall(const Grid<Cell>& cells, const TileMask& blocks, Tile tile) {
    const auto isFloor = [&](Tile at) { return cells.valueOr(at, Cell::Beyond) == Cell::Floor; };
    return std::ranges::any_of(fourDirections, [&](Tile way) {
        const Tile aside{way.y, way.x};
        const Tile wall = tile + times(way, isFloor(tile + times(way, 2)) ? 3 : 2);
        return isFloor(tile + way) && cells.contains(wall) && !isFloor(wall) && blocks[wall] == 0 &&
               (isFloor(wall + aside) || isFloor(wall - aside));
    });
}

} // namespace

TileMask findPillars(const Grid<Cell>& cells) {
    constexpr int longest = 3;
    TileMask pillars(cells.size(), 0);
    for (const auto& obstacle :
         componentsOf(cells.size(), [&](Tile tile) { return cells[tile] != Cell::Floor; })) {
        const Rect bounds = boundsOf(obstacle);
        bool standsFree = bounds.longSide() <= longest;
        (standsFree ? bounds.grown(1) : Rect()).forEachTile([&](Tile tile) {
            const Cell cell = cells.valueOr(tile, Cell::Beyond);
            standsFree = standsFree && (bounds.contains(tile) ? cell == Cell::Wall || cell == Cell::Empty
                                                              : cell == Cell::Floor);
        });
        std::ranges::for_each(obstacle, [&](Tile tile) { pillars[tile] = standsFree ? 1 : 0; });
    }
    const TileMask blocks = pillars;
    blocks.bounds().forEachTile([&](Tile tile) {
        if (pillars[tile] != 0 && continuesWall(cells, blocks, tile)) {
            pillars.flood(tile, 0);
        }
    });
    return pillars;
}

std::vector<FloorPiece> divideFloor(const Grid<Cell>& cells, const TileMask& pillars, int widest) {
    TileMask free(cells.size(), 0);
    cells.bounds().forEachTile([&](Tile tile) { free[tile] = cells[tile] == Cell::Floor ? 1 : 0; });
    std::vector<FloorPiece> pieces;
    for (int width = 1; width <= widest; ++width) {
        for (auto& passage : PassageFinder(cells, pillars, free, width).find()) {
            std::ranges::for_each(passage, [&](Tile tile) { free[tile] = 0; });
            pieces.push_back({std::move(passage), width});
        }
    }
    for (auto& open : componentsOf(cells.size(), [&](Tile tile) { return free[tile] != 0; })) {
        pieces.push_back({std::move(open)});
    }
    return pieces;
}

} // namespace frisson::tilemap
