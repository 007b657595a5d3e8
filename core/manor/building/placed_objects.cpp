#include "core/manor/building/placed_objects.h"

#include "core/manor/building/furniture_layout.h"
#include "core/manor/stairs.h"

#include <algorithm>

namespace frisson {
namespace {

class ObjectPlacer {
public:
    ObjectPlacer(const Level& level, const Furnished& house)
        : level_(level), house_(house), clutter_(level.tiles.size(), 0) {
        for (const Door& door : level.doors) {
            clutter_[approachOf(door, door.a)] += door.joinsStoreys() ? 3 : 1;
            clutter_[approachOf(door, door.b)] += 3;
        }
        for (const RouteLeg& leg : house.route) {
            for (const Point point : leg.line) {
                clutter_[tileAt(point)] += point == centreOf(tileAt(point)) ? 6 : 0;
            }
        }
    }

    std::vector<PlacedObject> placeAll() {
        for (RoomIndex room = 0; room < house_.plan.roomCount; ++room) {
            furnish(room);
        }
        return std::move(things_);
    }

private:
    void furnish(RoomIndex index) {
        const Room& room = level_.rooms[index];
        const std::vector<Tile> tiles =
            tilesFromMiddle(house_.floor, index, house_.survey.room(index).bounds);
        if (!room.name.empty() || !room.kind.empty()) {
            house_.namePlate(index).forEachTile([&](Tile tile) { clutter_[tile] += 12; });
        }
        const std::size_t first = things_.size();
        const auto put = [&](PlacedObjectKind kind) -> PlacedObject& {
            // The route runs to the central tile for a start, an objective or a key.
            const bool central = things_.size() == first && kind <= PlacedObjectKind::Key;
            const Tile tile =
                central ? tiles.front()
                        : std::ranges::min(tiles, {}, [&](Tile spot) { return clutter_[spot] / 3; });
            Rect{tile.x, tile.y, 1, 1}.grown(1).overlap(clutter_.bounds()).forEachTile([&](Tile near) {
                clutter_[near] += near == tile ? 30 : 2;
            });
            return things_.emplace_back(PlacedObject{kind, index, tile});
        };
        const auto putIf = [&](bool present, PlacedObjectKind kind) {
            return present ? &put(kind) : nullptr;
        };
        putIf(room.id == level_.start, PlacedObjectKind::Start);
        putIf(room.id == level_.objective, PlacedObjectKind::Objective);
        for (const auto& [name, key] : keyNames) {
            if (holds(room.keys, key)) {
                put(PlacedObjectKind::Key).key = key;
            }
        }
        putIf(room.contents.monster, PlacedObjectKind::Monster);
        putIf(room.contents.light, PlacedObjectKind::Light);
        for (int element = 0; element < std::ssize(level_.rule.elements); ++element) {
            if (room.contents.elements[element]) {
                put(PlacedObjectKind::Element).element = element;
            }
        }
        const auto passes = [&](const SidePath& side) { return std::ranges::count(side.rooms, index) > 0; };
        putIf(house_.map.stepOf(index) || std::ranges::any_of(house_.map.sidePaths, passes),
              PlacedObjectKind::Number);
    }

    const Level& level_;
    const Furnished& house_;
    /// The cost of placing an object on each tile, given what is already there.
    Grid<int> clutter_;
    std::vector<PlacedObject> things_;
};

} // namespace

Furnished::Furnished(const Level& level)
    : plan(planOf(level)), floor(withoutFlights(plan, level.doors)), survey(plan), map(traceTension(level)),
      route(traceRoute(level, map.path)) {
    things = ObjectPlacer(level, *this).placeAll();
    furniture = arrangeFurniture(level, *this);
}

Rect Furnished::namePlate(RoomIndex room) const {
    const Rect& bounds = survey.room(room).bounds;
    Rect longest;
    Rect run{bounds.x, bounds.bottom() - 1, 0, 1};
    for (int x = bounds.x; x < bounds.right(); ++x) {
        run = floor.at({x, run.y}) == room ? Rect{run.x, run.y, run.width + 1, 1} : Rect{x + 1, run.y, 0, 1};
        longest = run.width > longest.width ? run : longest;
    }
    return longest;
}

} // namespace frisson
