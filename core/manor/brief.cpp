#include "core/manor/brief.h"

#include "core/base/error.h"
#include "core/manor/quality/packed_plan.h"

#include <charconv>

namespace frisson {
namespace {

bool plotFits(Size plot, const Brief& brief) {
    if (brief.engine == Engine::Classic) {
        // It starts from four quadrants, and makes do with a shorter path where rooms run out.
        const Size quadrant{plot.width / 2, plot.height / 2};
        return quadrant.area() >= smallestRoomTiles && plot.area() >= smallestRoomTiles * brief.pathRooms();
    }
    return packingCapacity(plot) >= roomsToPack(brief.pathRooms());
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

void checkBrief(const Brief& brief) {
    checkFrame(brief.frame);
    checkSearchableRule(brief.rule);
    if (brief.count < 1 || brief.count > mostSuggestions) {
        throw Error(tr("a search gives from 1 to %1 levels, not %2").with(mostSuggestions, brief.count));
    }
    if (!brief.plot) {
        return;
    }
    const Size plot = *brief.plot;
    if (std::min(plot.width, plot.height) < 1 || std::max(plot.width, plot.height) > longestPlotSide) {
        throw Error(tr("each side of the plot must be from 1 to %1 tiles").with(longestPlotSide));
    }
    constexpr int mostClassicTiles = 10000; // It reads every tile of every individual in every generation.
    if (brief.engine == Engine::Classic && plot.area() > mostClassicTiles) {
        throw Error(tr("the classic engine takes a plot of at most %1 tiles").with(mostClassicTiles));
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
