#include "core/manor/walkthrough/floor_acoustics.h"

namespace frisson {

double OtherStoreys::power() const {
    double sum = 0;
    for (const HeardRoom& heard : {throughFloor[0], throughFloor[1], byStairs[0], byStairs[1]}) {
        sum += heard.gain * heard.gain;
    }
    return sum;
}

FloorAcoustics::FloorAcoustics(const Level& level)
    : layout_(level.layout()), plan_(planOf(level)), wells_(level.rooms.size()) {
    for (const Door& door : level.doors) {
        if (door.joinsStoreys()) {
            const Point place = layout_.onPlot(door.centre());
            wells_[plan_.at(door.a)].push_back({place, plan_.at(door.b), true});
            wells_[plan_.at(door.b)].push_back({place, plan_.at(door.a), false});
        }
    }
}

OtherStoreys FloorAcoustics::heardAt(RoomIndex room, Point place) const noexcept {
    OtherStoreys heard;
    for (const Well& well : wells_[room]) {
        const double nearness =
            std::max(0.0, 1 - (well.place - layout_.onPlot(place)).length() / bleedRangeTiles);
        if (HeardRoom& best = heard.byStairs[well.leadsUp ? 0 : 1]; nearness * nearness > best.gain) {
            best = {well.beyond, nearness * nearness};
        }
    }
    const std::array beyond{plan_.at(tileAt(place) + layout_.up()), plan_.at(tileAt(place) - layout_.up())};
    for (std::size_t side = 0; side < beyond.size(); ++side) {
        if (beyond[side] != noRoom && beyond[side] != room) {
            // The muffled sound gives way to the clear one.
            heard.throughFloor[side] = {beyond[side], throughFloorGain * (1 - heard.byStairs[side].gain)};
        }
    }
    return heard;
}

} // namespace frisson
