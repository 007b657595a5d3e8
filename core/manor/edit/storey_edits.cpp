#include "core/manor/edit/storey_edits.h"

#include "core/manor/edit/room_edits.h"

#include <functional>
#include <set>

namespace frisson {
namespace {

Underlay underlayWithinLimits(Underlay underlay) {
    constexpr double farthest = 10 * longestPlotSide;
    underlay.origin = {std::clamp(underlay.origin.x, -farthest, farthest),
                       std::clamp(underlay.origin.y, -farthest, farthest)};
    underlay.width = std::clamp(underlay.width, 1.0, farthest);
    return underlay;
}

/// Moves everything into a new grid, in which every room must have its place. `renumbered` gives each
/// storey's new number.
void changeLayout(Level& level, const Rect& window, StoreyRange range,
                  const std::function<Storey(Storey)>& renumbered = std::identity()) {
    const StoreyLayout from = level.layout();
    const StoreyLayout to{{window.width, window.height}, range};
    const Tile corner{window.x, window.y};
    const auto moved = [&](Tile tile) {
        return to.inGrid(from.onPlot(tile) - corner, renumbered(from.storeyOf(tile)));
    };
    Grid<RoomId> tiles(to.gridSize(), RoomId::Outside);
    level.tiles.bounds().forEachTile([&](Tile tile) {
        if (level.tiles[tile] != RoomId::Outside) {
            tiles[moved(tile)] = level.tiles[tile];
        }
    });
    level.tiles = std::move(tiles);
    level.storeys = range;
    level.origin = level.origin - corner;
    for (Door& door : level.doors) {
        door.a = moved(door.a);
        door.b = moved(door.b);
    }
    for (Underlay& underlay : level.underlays) {
        underlay = underlayWithinLimits(
            {underlay.file, renumbered(underlay.storey), underlay.origin - cornerOf(corner), underlay.width});
    }
}

} // namespace

Level singleStorey(const Level& level, Storey storey) {
    const StoreyLayout layout = level.layout();
    Level floor;
    floor.tiles = level.tiles.cut(layout.areaOf(storey), RoomId::Outside);
    const std::set<RoomId> standing(floor.tiles.values().begin(), floor.tiles.values().end());
    std::ranges::copy_if(level.rooms, std::back_inserter(floor.rooms),
                         [&](const Room& room) { return standing.contains(room.id); });
    for (const Door& door : level.doors) {
        if (!door.joinsStoreys() && layout.storeyOf(door.a) == storey) {
            floor.doors.push_back({layout.onPlot(door.a), layout.onPlot(door.b), door.foreign, door.key});
        }
    }
    return floor;
}

std::vector<Tile> tilesInGrid(const Level& level, std::vector<Tile> tiles, Storey storey) {
    const StoreyLayout layout = level.layout();
    std::erase_if(tiles, [&](Tile tile) { return !plotOf(level).contains(tile); });
    std::ranges::transform(tiles, tiles.begin(), [&](Tile tile) { return layout.inGrid(tile, storey); });
    return tiles;
}

void setPlotWindow(Level& level, const Rect& window) {
    const StoreyLayout layout = level.layout();
    std::vector<Tile> lost;
    level.tiles.bounds().forEachTile([&](Tile tile) {
        if (level.tiles[tile] != RoomId::Outside && !window.contains(layout.onPlot(tile))) {
            lost.push_back(tile);
        }
    });
    if (!lost.empty()) {
        paint(level, lost, RoomId::Outside);
    }
    changeLayout(level, window, level.storeys);
}

Tile growPlotFor(Level& level, const Rect& area) {
    const Rect plot = plotOf(level);
    const Rect wanted = area.area() > 0 ? plot.united(area) : plot;
    const int left = std::max(wanted.x, plot.width - longestPlotSide);
    const int top = std::max(wanted.y, plot.height - longestPlotSide);
    const Rect window{left, top, std::min(wanted.right() - left, longestPlotSide),
                      std::min(wanted.bottom() - top, longestPlotSide)};
    if (window != plot) {
        setPlotWindow(level, window);
    }
    return {-left, -top};
}

void addStorey(Level& level, Storey storey) {
    storey = std::clamp(storey, Storey::Cellar, topStorey);
    changeLayout(level, plotOf(level),
                 {std::min(level.storeys.lowest, storey), std::max(level.storeys.highest, storey)});
}

void removeStorey(Level& level, Storey storey) {
    if (storey == Storey::Ground || !level.storeys.contains(storey)) {
        return;
    }
    paint(level, tilesIn(level.layout().areaOf(storey)), RoomId::Outside);
    std::erase_if(level.underlays, [&](const Underlay& underlay) { return underlay.storey == storey; });
    const bool isCellar = storey == Storey::Cellar;
    const auto renumbered = [&](Storey old) { return old > storey && !isCellar ? old + -1 : old; };
    for (RoomWish& wish : level.wishes.rooms) {
        wish.storey =
            wish.storey && wish.storey != storey ? std::optional(renumbered(*wish.storey)) : std::nullopt;
    }
    changeLayout(level, plotOf(level),
                 isCellar ? StoreyRange{Storey::Ground, level.storeys.highest}
                          : StoreyRange{level.storeys.lowest, level.storeys.highest + -1},
                 renumbered);
    lowerCoveredHalls(level);
}

bool hasFloorAbove(const Level& level, RoomId room) {
    const Tile up = level.layout().up();
    return std::ranges::any_of(tilesOf(level, room),
                               [&](Tile tile) { return roomAt(level, tile + up) != RoomId::Outside; });
}

void setDoubleHeight(Level& level, RoomId room, bool isDouble) {
    if (isDouble) {
        std::vector<Tile> above = tilesOf(level, room);
        std::ranges::transform(above, above.begin(),
                               [up = level.layout().up()](Tile tile) { return tile + up; });
        paint(level, above, RoomId::Outside);
    }
    level.rooms[indexOf(level, room)].doubleHeight = isDouble;
}

void lowerCoveredHalls(Level& level) {
    for (Room& room : level.rooms) {
        room.doubleHeight = room.doubleHeight && !hasFloorAbove(level, room.id);
    }
}

const Underlay* underlayOf(const Level& level, Storey storey) {
    const auto found = std::ranges::find(level.underlays, storey, &Underlay::storey);
    return found == level.underlays.end() ? nullptr : &*found;
}

void setUnderlay(Level& level, Underlay underlay) {
    const auto old = std::ranges::find(level.underlays, underlay.storey, &Underlay::storey);
    (old == level.underlays.end() ? level.underlays.emplace_back() : *old) =
        underlayWithinLimits(std::move(underlay));
}

} // namespace frisson
