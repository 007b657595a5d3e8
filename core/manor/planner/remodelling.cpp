#include "core/manor/planner/remodelling.h"

#include "core/manor/analysis/survey.h"

#include <algorithm>

namespace frisson {
namespace {

class Remodeller {
public:
    Remodeller(Shell& shell, const Level& own, Random& random)
        : shell_(shell), plan_(shell.plan), own_(own), random_(random) {}

    /// Copies the outline of a few neighbouring rooms from the storey that is nearer the ground.
    void fillEmptyStorey(Storey storey) {
        const Tile toBase = storey == Storey::Cellar ? shell_.layout.up() : Tile{} - shell_.layout.up();
        const Rect area = shell_.layout.areaOf(storey);
        std::vector<RoomIndex> bases;
        bool empty = true;
        area.forEachTile([&](Tile tile) {
            empty = empty && plan_.at(tile) == noRoom;
            if (canCarry(tile + toBase, storey)) {
                bases.push_back(plan_.at(tile + toBase));
            }
        });
        if (!empty || bases.empty()) {
            return;
        }
        const PlanGeometry survey(plan_);
        std::vector<RoomIndex> copied{random_.pick(bases)};
        for (int tries = random_.between(4, 12); tries > 0; --tries) {
            const auto walls = survey.walls(random_.pick(copied));
            const RoomIndex near = walls.empty() ? noRoom : random_.pick(walls).other;
            if (std::ranges::count(bases, near) > 0 && std::ranges::count(copied, near) == 0) {
                copied.push_back(near);
            }
        }
        for (const RoomIndex base : copied) {
            const RoomIndex room = newRoom();
            area.forEachTile([&](Tile tile) {
                plan_.tiles[tile] = plan_.at(tile + toBase) == base ? room : plan_.at(tile);
            });
        }
    }

    /// Makes one change, if the one that it draws is possible. `surplus` is how many rooms there are too
    /// many.
    bool change(int surplus) {
        const PlanGeometry survey(plan_);
        const RoomIndex room = random_.below(plan_.roomCount);
        if (surplus < 0) {
            return random_.chance(0.5) ? split(room, survey.room(room).bounds)
                                       : extend(survey.room(room).bounds);
        }
        const auto walls = survey.walls(room);
        if (walls.empty()) {
            return false;
        }
        const SharedWall wall = random_.pick(walls);
        if (isLocked(room) || isLocked(wall.other) || wall.length < 2 ||
            (surplus > 0 && survey.room(room).area + survey.room(wall.other).area > 60)) {
            return false;
        }
        const Shell before = shell_;
        const Rect both = survey.room(room).bounds.united(survey.room(wall.other).bounds);
        plan_.removeRoom(wall.other, room);
        shell_.sources.erase(shell_.sources.begin() + wall.other);
        const RoomIndex joined = afterRemoval(room, wall.other, room);
        if (surplus > 0 ? isWellShaped(joined) : split(joined, both)) {
            return true;
        }
        shell_ = before;
        return false;
    }

private:
    [[nodiscard]] bool isLocked(RoomIndex room) const {
        return shell_.sources[room] != noRoom && own_.rooms[shell_.sources[room]].locked;
    }

    /// Returns whether a room on `storey` may lie over or, for the cellar, under this tile.
    [[nodiscard]] bool canCarry(Tile tile, Storey storey) const {
        const RoomIndex room = plan_.at(tile);
        return room != noRoom && (storey == Storey::Cellar || shell_.sources[room] == noRoom ||
                                  !own_.rooms[shell_.sources[room]].doubleHeight);
    }

    [[nodiscard]] bool isWellShaped(RoomIndex room) const {
        const RoomShape shape = PlanGeometry(plan_).room(room);
        return shape.area >= 9 && !shape.pinched && shape.eulerCharacteristic == 1 && shape.corners <= 6;
    }

    RoomIndex newRoom() {
        shell_.sources.push_back(noRoom);
        return plan_.roomCount++;
    }

    bool split(RoomIndex room, const Rect& bounds) {
        const bool eastwards = random_.below(bounds.width + bounds.height) < bounds.width;
        const int length = eastwards ? bounds.width : bounds.height;
        const bool rises = shell_.sources[room] != noRoom && own_.rooms[shell_.sources[room]].doubleHeight;
        if (isLocked(room) || rises || length < 6) {
            return false;
        }
        Rect part = bounds;
        (eastwards ? part.width : part.height) = random_.between(3, length - 3);
        const RoomIndex added = newRoom();
        plan_.reassign(part, room, added);
        if (isWellShaped(room) && isWellShaped(added)) {
            return true;
        }
        plan_.removeRoom(added, room);
        shell_.sources.pop_back();
        return false;
    }

    /// Adds a room against one side of `bounds`.
    bool extend(const Rect& bounds) {
        const Tile side = random_.pick(fourDirections);
        const int depth = random_.between(3, 5);
        const int span = std::clamp(side.x == 0 ? bounds.width : bounds.height, 3, 7);
        const Rect area = side.x == 0
                              ? Rect{bounds.x, side.y > 0 ? bounds.bottom() : bounds.y - depth, span, depth}
                              : Rect{side.x > 0 ? bounds.right() : bounds.x - depth, bounds.y, depth, span};
        const Storey storey = shell_.layout.storeyOf({bounds.x, bounds.y});
        const Tile toBase = storey == Storey::Cellar ? shell_.layout.up() : Tile{} - shell_.layout.up();
        bool fits = area.overlap(shell_.layout.areaOf(storey)) == area;
        area.forEachTile([&](Tile tile) {
            fits = fits && plan_.at(tile) == noRoom &&
                   (storey == Storey::Ground || canCarry(tile + toBase, storey));
        });
        if (fits) {
            plan_.addRoom(area);
            shell_.sources.push_back(noRoom);
        }
        return fits;
    }

    Shell& shell_;
    FloorPlan& plan_;
    const Level& own_;
    Random& random_;
};

} // namespace

Shell shellOfMap(const Level& own, StoreyRange storeys, std::optional<Size> plot) {
    constexpr int margin = 5;
    const StoreyLayout from = own.layout();
    const FloorPlan plan = planOf(own);
    Size built;
    plan.tiles.bounds().forEachTile([&](Tile tile) {
        if (plan.at(tile) != noRoom) {
            built = {std::max(built.width, tile.x + 1), std::max(built.height, from.onPlot(tile).y + 1)};
        }
    });
    const Size wanted = plot.value_or(Size{std::min(built.width + margin, longestPlotSide),
                                           std::min(built.height + margin, longestPlotSide)});
    Shell shell{{{std::max(wanted.width, built.width), std::max(wanted.height, built.height)}, storeys}, {}};
    shell.plan = {{shell.layout.gridSize(), noRoom}, plan.roomCount};
    plan.tiles.bounds().forEachTile([&](Tile tile) {
        if (plan.at(tile) != noRoom) {
            shell.plan.tiles[shell.layout.inGrid(from.onPlot(tile), from.storeyOf(tile))] = plan.at(tile);
        }
    });
    for (RoomIndex room = 0; room < plan.roomCount; ++room) {
        shell.sources.push_back(room);
    }
    return shell;
}

Shell remodelled(Shell shell, const Level& own, int rooms, int changes, Random& random) {
    Remodeller remodeller(shell, own, random);
    for (const Storey storey : shell.layout.range.all()) {
        if (storey != Storey::Ground) {
            remodeller.fillEmptyStorey(storey);
        }
    }
    for (int tries = 6 * (changes + std::abs(shell.plan.roomCount - rooms));
         tries > 0 && (changes > 0 || shell.plan.roomCount != rooms); --tries) {
        const int surplus = shell.plan.roomCount - rooms;
        changes -= remodeller.change(surplus) && surplus == 0 ? 1 : 0;
    }
    return shell;
}

} // namespace frisson
