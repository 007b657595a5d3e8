#include "core/manor/picture/legend.h"

#include "core/base/text.h"
#include "core/manor/analysis/other_ways.h"
#include "core/manor/picture/badges.h"
#include "core/manor/picture/storey_marks.h"
#include "core/manor/picture/symbols.h"

namespace frisson {

std::vector<LegendEntry> ownLegendOf(const Level& level) {
    std::vector<LegendEntry> entries;
    if (std::ranges::any_of(level.doors, &Door::joinsStoreys)) {
        entries.push_back({drawStairSign(true), tr("Stairs up")});
        entries.push_back({drawStairSign(false), tr("Stairs down")});
    }
    const std::size_t ways = otherWaysOf(level, traceTension(level)).size();
    for (std::size_t way = 0; way < ways; ++way) {
        entries.push_back({drawSymbol(Symbol::Path), otherWayName(way)});
        std::get<Stroke>(entries.back().symbol.marks.front()).colour = otherWayColours[way];
    }
    const auto add = [&](const PlacedObject& thing) {
        entries.push_back({drawPlacedObject(thing, level.rule), placedObjectName(thing, level.rule)});
    };
    for (const auto& [name, key] : keyNames) {
        if (holds(keysNeeded(level), key)) {
            add({PlacedObjectKind::Key, noRoom, {}, key});
        }
    }
    ElementSet placed;
    for (const Room& room : level.rooms) {
        placed |= room.contents.elements;
    }
    for (int element = 0; element < std::ssize(level.rule.elements); ++element) {
        if (placed[element] || !level.rule.elements[element].behaviour) {
            add({PlacedObjectKind::Element, noRoom, {}, {}, element});
        }
    }
    return entries;
}

} // namespace frisson
