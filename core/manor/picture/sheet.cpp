#include "core/manor/picture/sheet.h"

#include "core/base/text.h"
#include "core/drawing/inks.h"
#include "core/frame/tension_ramp.h"
#include "core/manor/analysis/other_ways.h"
#include "core/manor/picture/legend.h"
#include "core/manor/picture/manor_drawing.h"
#include "core/manor/picture/storey_arrangement.h"
#include "core/manor/picture/symbols.h"
#include "core/manor/tension_map.h"

namespace frisson {
namespace {

// The caption is laid out at this size and then scaled to the page.
constexpr Point captionExtent{900, 190};
constexpr double captionText = 14;

void drawLegend(Drawing& caption) {
    double x = 12;
    for (const Symbol symbol : legendSymbols) {
        caption.place(drawSymbol(symbol), {x, 12}, 18);
        caption.marks.emplace_back(
            Label{symbolName(symbol), {x + 18, 12}, captionText, ink::text, Anchor::Start});
        x += 112;
    }
    caption.marks.emplace_back(Stroke{{{{x + 10, 12}, {x + 32, 12}}}, ink::quietText, 2});
    caption.marks.emplace_back(Label{tr("Frame"), {x + 40, 12}, captionText, ink::text, Anchor::Start});
    caption.marks.emplace_back(Stroke{{{{x + 116, 12}, {x + 138, 12}}}, ink::path, 2});
    caption.marks.emplace_back(Label{tr("Manor"), {x + 146, 12}, captionText, ink::text, Anchor::Start});
}

/// Draws the legend of what only some levels have, in rows below the rest. Returns the height of those rows.
double drawOwnLegend(Drawing& caption, const Level& level) {
    constexpr int perRow = 5;
    constexpr double rowHeight = 28;
    const std::vector<LegendEntry> entries = ownLegendOf(level);
    Point place;
    for (int index = 0; index < std::ssize(entries); ++index) {
        const int row = 1 + index / perRow;
        place = {12 + captionExtent.x / perRow * (index % perRow), captionExtent.y + rowHeight * row - 6};
        caption.place(entries[index].symbol, place, 18);
        caption.marks.emplace_back(Label{printable(entries[index].name, 19), place + Point{18, 0},
                                         captionText, ink::text, Anchor::Start});
    }
    return std::max(0.0, place.y + 6 - captionExtent.y);
}

void drawCurves(Drawing& caption, const Level& level) {
    const Frame& frame = level.frame;
    const TensionMap map = traceTension(level);
    const std::vector<double> curve = map.curve();
    const std::vector<OtherWay> ways = otherWaysOf(level, map);
    constexpr Point topLeft{44, 48};
    constexpr Point bottomRight{captionExtent.x, 166};
    const auto rooms = static_cast<int>(std::max(frame.size(), curve.size()));
    double highest = std::max(maxFrameTension, curve.empty() ? 0 : std::ranges::max(curve));
    for (const OtherWay& way : ways) {
        highest = std::max(highest, std::ranges::max(way.curve));
    }
    const auto height = [&](double tension) {
        return std::lerp(bottomRight.y, topLeft.y, tension / highest);
    };
    const auto across = [&](int room) { return std::lerp(topLeft.x, bottomRight.x, (room + 0.5) / rooms); };

    constexpr int rampSteps = 30;
    for (int step = 0; step < rampSteps; ++step) {
        const double tension = highest * step / rampSteps;
        caption.marks.emplace_back(
            Fill{{rectangle({24, height(tension)}, {36, topLeft.y})}, tensionColour(tension)});
    }
    for (int tension = 0; tension <= maxFrameTension; ++tension) {
        const double y = height(tension);
        caption.marks.emplace_back(Stroke{{{{topLeft.x, y}, {bottomRight.x, y}}}, ink::rule, 1});
        caption.marks.emplace_back(Label{std::to_string(tension), {16, y}, 12, ink::quietText, Anchor::End});
    }
    const int labelEvery = rooms <= 30 ? 1 : 10 * (1 + rooms / 300);
    for (int number = labelEvery; number <= rooms; number += labelEvery) {
        caption.marks.emplace_back(
            Label{std::to_string(number), {across(number - 1), 182}, 12, ink::quietText});
    }
    const auto lineOf = [&](const std::vector<double>& tensions) {
        Polyline line;
        for (int room = 0; room < std::ssize(tensions); ++room) {
            line.push_back({across(room), height(tensions[room])});
        }
        return line;
    };
    caption.marks.emplace_back(Stroke{{lineOf(frame)}, ink::quietText, 2, StrokeStyle::Round});
    for (std::size_t way = 0; way < ways.size(); ++way) {
        caption.marks.emplace_back(
            Stroke{{lineOf(ways[way].curve)}, otherWayColours[way], 2, StrokeStyle::Round});
    }
    caption.marks.emplace_back(Stroke{{lineOf(curve)}, ink::path, 2, StrokeStyle::Round});
}

} // namespace

Drawing drawSheet(const Level& level) {
    constexpr double longestSide = 4000;
    const StoreyArrangement storeys(level.layout(), footprintOnPlot(level), {2400, 1100}, 50);
    const Rect house = storeys.bounds();
    const double tile = std::min(36.0, longestSide / house.longSide());
    const Point map = cornerOf({house.width, house.height}) * tile;
    const double width = std::max(captionExtent.x, map.x);
    const double captionScale = width / captionExtent.x;
    const double margin = 40 * captionScale;

    Drawing caption;
    drawLegend(caption);
    const double captionHeight = captionExtent.y + drawOwnLegend(caption, level);
    drawCurves(caption, level);

    Drawing sheet{
        {std::ceil(width + 2 * margin), std::ceil(map.y + captionHeight * captionScale + 2.5 * margin)}, {}};
    sheet.marks.emplace_back(Fill{{rectangle({}, sheet.extent)}, ink::night});
    const Point origin = Point{margin + (width - map.x) / 2, margin} - cornerOf({house.x, house.y}) * tile;
    sheet.place(storeys.arrange(drawManor(level, Detail::Full)), origin, tile);
    sheet.place(caption, {margin, map.y + 2 * margin}, captionScale);
    return sheet;
}

} // namespace frisson
