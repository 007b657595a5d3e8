#include "core/manor/analysis/other_ways.h"

#include "core/base/text.h"
#include "core/manor/key_walk.h"

namespace frisson {

std::vector<OtherWay> otherWaysOf(const Level& level, const TensionMap& map) {
    std::vector<OtherWay> ways;
    if (!map.rival) {
        return ways;
    }
    for (std::vector<RoomIndex>& rooms : shortestWalks(level, otherWayColours.size() + 1)) {
        if (rooms != map.path && ways.size() < otherWayColours.size()) {
            std::vector<Contents> contents(rooms.size());
            std::ranges::transform(rooms, contents.begin(),
                                   [&](RoomIndex room) { return level.rooms[room].contents; });
            ways.push_back({std::move(rooms), level.rule.curve(contents)});
        }
    }
    return ways;
}

std::string otherWayName(std::size_t way) {
    return tr("Way %1").with(way + 2);
}

} // namespace frisson
