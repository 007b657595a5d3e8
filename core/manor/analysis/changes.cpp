#include "core/manor/analysis/changes.h"

#include "core/drawing/inks.h"
#include "core/drawing/outline.h"
#include "core/manor/analysis/survey.h"
#include "core/manor/edit/storey_edits.h"
#include "core/manor/picture/manor_drawing.h"

#include <algorithm>

namespace frisson {
namespace {

bool hasSameContents(const Level& first, const Room& one, const Level& second, const Room& other) {
    return one.contents == other.contents && one.keys == other.keys &&
           (one.id == first.start) == (other.id == second.start) &&
           (one.id == first.objective) == (other.id == second.objective);
}

/// Returns the doors between two unchanged rooms that are in `having` but not in `lacking`.
std::vector<Door> doorsOnlyIn(const Level& having, const Level& lacking, const Grid<std::uint8_t>& stays) {
    std::vector<Door> doors = having.doors;
    std::erase_if(doors, [&](const Door& door) {
        const auto isSame = [&](const Door& known) {
            return known.centre() == door.centre() && known.key == door.key && known.ascent == door.ascent;
        };
        return stays.valueOr(door.a, 0) == 0 || stays.valueOr(door.b, 0) == 0 ||
               std::ranges::any_of(lacking.doors, isSame);
    });
    return doors;
}

/// Stairs have a place on each of their storeys.
std::vector<Point> placesOfDoors(const std::vector<Door>& doors) {
    std::vector<Point> places;
    for (const Door& door : doors) {
        places.push_back(door.centre());
        if (door.joinsStoreys()) {
            places.push_back(door.centreFrom(door.b));
        }
    }
    return places;
}

/// Returns the level in a grid like `other`'s, so that the same tile is the same place. What does not fit is
/// cut off.
Level inGridOf(Level level, const Level& other) {
    if (level.storeys.count() > 1 || other.storeys.count() > 1) {
        setPlotWindow(level, plotOf(other));
        addStorey(level, other.storeys.lowest);
        addStorey(level, other.storeys.highest);
        while (level.storeys.highest > other.storeys.highest) {
            removeStorey(level, level.storeys.highest);
        }
        if (level.storeys.lowest < other.storeys.lowest) {
            removeStorey(level, Storey::Cellar);
        }
    }
    return level;
}

} // namespace

LevelChanges compareLevels(const Level& current, const Level& other) {
    const Level now = inGridOf(current, other);
    const FloorPlan before = planOf(now);
    const PlanGeometry survey(before);
    const auto pieces = planOf(other).pieces();
    LevelChanges changes;
    Grid<std::uint8_t> stays(other.tiles.size(), 0);
    for (RoomIndex room = 0; room < std::ssize(other.rooms); ++room) {
        std::vector<Tile> tiles;
        for (const auto& piece : pieces[room]) {
            tiles.insert(tiles.end(), piece.begin(), piece.end());
        }
        const RoomIndex old = before.at(tiles.front());
        if (old == noRoom || survey.room(old).area != std::ssize(tiles) ||
            std::ranges::any_of(tiles, [&](Tile tile) { return before.at(tile) != old; })) {
            changes.rebuilt.push_back(room);
            continue;
        }
        for (const Tile tile : tiles) {
            stays[tile] = 1;
        }
        if (!hasSameContents(now, now.rooms[old], other, other.rooms[room])) {
            changes.refurnished.push_back(room);
        }
    }
    changes.roomsRemoved = std::max(0, static_cast<int>(std::ssize(current.rooms) - std::ssize(other.rooms)));
    changes.doorsAdded = doorsOnlyIn(other, now, stays);
    changes.doorsRemoved = doorsOnlyIn(now, other, stays);
    return changes;
}

Drawing drawChanges(const Level& now, const Level& other, double nameSize) {
    const LevelChanges changes = compareLevels(now, other);
    const FloorPlan before = planOf(inGridOf(now, other));
    const FloorPlan after = planOf(other);
    const PlanGeometry survey(after);
    const auto cleared = traceOutlines(
        before.footprint(), [&](Tile tile) { return before.at(tile) != noRoom && after.at(tile) == noRoom; });
    Drawing drawing = drawManor(other, Detail::Full, nameSize);
    if (changes.rebuilt.size() == other.rooms.size()) {
        return drawing; // An entirely new house has no changes to highlight.
    }
    const auto add = [&](Mark mark) { drawing.marks.push_back(std::move(mark)); };
    add(Fill{cleared, ink::problem.faded(0.16)});
    add(Stroke{cleared, ink::problem.faded(0.7), 0.08, StrokeStyle::Closed});
    Fill veil{{}, ink::night.faded(0.6)};
    Stroke rims{{}, ink::change.faded(0.35), 0.5, StrokeStyle::Closed};
    for (RoomIndex room = 0; room < after.roomCount; ++room) {
        const auto outlines =
            traceOutlines(survey.room(room).bounds, [&](Tile tile) { return after.at(tile) == room; });
        if (std::ranges::count(changes.refurnished, room) == 0) {
            auto& lines = std::ranges::count(changes.rebuilt, room) > 0 ? rims.lines : veil.outlines;
            lines.insert(lines.end(), outlines.begin(), outlines.end());
        }
    }
    add(std::move(veil));
    add(std::move(rims));
    for (const Point middle : placesOfDoors(changes.doorsRemoved)) {
        add(Stroke{{{middle - Point{0.3, 0.3}, middle + Point{0.3, 0.3}},
                    {middle - Point{0.3, -0.3}, middle + Point{0.3, -0.3}}},
                   ink::problem,
                   0.18,
                   StrokeStyle::Round});
    }
    for (const Point middle : placesOfDoors(changes.doorsAdded)) {
        add(Stroke{{rectangle(middle - Point{0.55, 0.55}, middle + Point{0.55, 0.55})},
                   ink::change,
                   0.12,
                   StrokeStyle::Closed});
    }
    return drawing;
}

} // namespace frisson
