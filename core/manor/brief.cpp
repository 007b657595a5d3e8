#include "core/manor/brief.h"

#include "core/base/error.h"
#include "core/manor/planner/wish_list.h"
#include "core/manor/quality/packed_plan.h"
#include "core/manor/tension_map.h"

#include <charconv>

namespace frisson {
namespace {

bool plotFits(Size plot, const Brief& brief) {
    if (brief.engine == Engine::Classic) {
        // The classic engine starts from four quadrants, and accepts a shorter path if it runs out of rooms.
        const Size quadrant{plot.width / 2, plot.height / 2};
        return quadrant.area() >= smallestRoomTiles && plot.area() >= smallestRoomTiles * brief.pathRooms();
    }
    return packingCapacity(plot) * storeysFor(brief.wishes, brief.ownKinds).count() >=
           roomsToPack(brief.pathRooms());
}

void checkWishes(const Brief& brief) {
    const Wishes& wishes = brief.wishes;
    if (wishes.storeys < 1 || wishes.storeys > maxStoreys) {
        throw Error(
            tr("a house has from 1 to %1 storeys above ground, not %2").with(maxStoreys, wishes.storeys));
    }
    if (wishes.rooms.size() > maxRoomWishes) {
        throw Error(tr("a brief can wish for at most %1 rooms").with(maxRoomWishes));
    }
    if (brief.keepWalls && (!brief.from || traceTension(*brief.from).path.size() < minFrameRooms)) {
        throw Error(tr("to keep the walls, the map needs a way from its start to its objective"));
    }
    if (brief.engine == Engine::Classic && !brief.keepWalls && (!wishes.empty() || brief.rule.hasEvents())) {
        throw Error(tr("the classic engine knows no storeys, wishes or events"));
    }
}

void checkGrowth(const Brief& brief) {
    if (std::isnan(brief.surprise) || brief.surprise < 0 || brief.surprise > 1) {
        throw Error(tr("the surprise runs from 0 to 1, not to %1").with(brief.surprise));
    }
    if (brief.keys < 0 || brief.keys > maxKeys || brief.sideFrames.size() > maxSideFrames) {
        throw Error(tr("a level can have up to %1 keys and %2 side paths").with(maxKeys, maxSideFrames));
    }
    for (const SideFrame& side : brief.sideFrames) {
        checkFrame(side.frame);
        if (side.step < 0) {
            throw Error(tr("a side path must leave from a room of the path"));
        }
    }
    const bool locked = brief.from && hasLockedRooms(*brief.from);
    if (brief.engine == Engine::Classic && (locked || brief.keys > 0 || !brief.sideFrames.empty())) {
        throw Error(tr("the classic engine knows no locked rooms, keys or side paths"));
    }
    if (locked && brief.plot) {
        const Level& level = *brief.from;
        Rect needed{0, 0, brief.plot->width, brief.plot->height};
        level.tiles.bounds().forEachTile([&](Tile tile) {
            if (level.tiles[tile] != RoomId::Outside &&
                level.rooms[indexOf(level, level.tiles[tile])].locked) {
                needed = needed.united({tile.x, level.layout().onPlot(tile).y, 1, 1});
            }
        });
        if (needed.area() > brief.plot->area()) {
            throw Error(tr("the locked rooms reach past a plot of %1 by %2 tiles; %3x%4 holds them")
                            .with(brief.plot->width, brief.plot->height, needed.width, needed.height));
        }
    }
}

} // namespace

std::optional<Size> parsePlotSize(std::string_view text) {
    Size size;
    const char* const end = text.data() + text.size();
    const auto width = std::from_chars(text.data(), text.data() + text.size(), size.width);
    if (width.ec != std::errc() || width.ptr == end || (*width.ptr != 'x' && *width.ptr != 'X')) {
        return std::nullopt;
    }
    const auto height = std::from_chars(width.ptr + 1, end, size.height);
    const bool whole = height.ec == std::errc() && height.ptr == end;
    return whole && size.width > 0 && size.height > 0 ? std::optional(size) : std::nullopt;
}

Brief briefFrom(const Level& level) {
    return {.frame = level.frame,
            .rule = searchableRule(level.rule),
            .seed = level.seed,
            .from = level,
            .keys = level.keysWanted,
            .sideFrames = level.sideFrames,
            .wishes = level.wishes,
            .ownKinds = level.ownKinds};
}

void checkBrief(const Brief& brief) {
    checkFrame(brief.frame);
    checkSearchableRule(brief.rule);
    if (brief.count < 1 || brief.count > maxSuggestions) {
        throw Error(tr("a search gives from 1 to %1 levels, not %2").with(maxSuggestions, brief.count));
    }
    checkWishes(brief);
    checkGrowth(brief);
    if (!brief.plot || brief.keepWalls) {
        return;
    }
    const Size plot = *brief.plot;
    if (std::min(plot.width, plot.height) < 1 || std::max(plot.width, plot.height) > longestPlotSide) {
        throw Error(tr("each side of the plot must be from 1 to %1 tiles").with(longestPlotSide));
    }
    constexpr int maxClassicTiles = 10000; // Each generation reads every tile of every individual.
    if (brief.engine == Engine::Classic && plot.area() > maxClassicTiles) {
        throw Error(tr("the classic engine takes a plot of at most %1 tiles").with(maxClassicTiles));
    }
    Size enough = plot;
    while (!plotFits(enough, brief)) {
        ++(enough.width <= enough.height ? enough.width : enough.height);
    }
    if (enough != plot) {
        throw Error(tr("a plot of %1 by %2 tiles is too small for a frame of %3 rooms; %4x%5 fits")
                        .with(plot.width, plot.height, brief.pathRooms(), enough.width, enough.height));
    }
}

} // namespace frisson
