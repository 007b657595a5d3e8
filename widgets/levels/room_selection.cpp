#include "widgets/levels/room_selection.h"

#include "core/manor/edit/stroke_geometry.h"

namespace frisson::ui {

void RoomSelection::keepTo(const Level& level) {
    std::erase_if(rooms_, [&](RoomId id) { return indexOf(level, id) == noRoom; });
}

void RoomSelection::press(const Level& level, PlotPlace place, const std::optional<PlacedObject>& thing,
                          bool extends) {
    const RoomSet under = roomsTouching(level, place.storey, spannedBy({place.at}));
    pressed_ = place;
    reached_ = place.at;
    hasMoved_ = false;
    underBand_ = extends ? rooms_ : RoomSet();
    afterClick_.clear();
    std::ranges::set_symmetric_difference(underBand_, under, std::inserter(afterClick_, afterClick_.end()));
    if (extends || under.empty()) {
        drag_ = Drag::Band;
    } else if (thing) {
        drag_ = Drag::Thing;
        thing_ = *thing;
    } else {
        drag_ = Drag::Rooms;
        rooms_ = std::ranges::includes(rooms_, under) ? rooms_ : under;
    }
}

EditedLevel RoomSelection::dragTo(const Level& before, PlotPlace place) {
    const Tile offset = tileAt(place.at - pressed_.at + Point{0.5, 0.5});
    reached_ = place.at;
    hasMoved_ = hasMoved_ || offset != Tile{} || place.storey != pressed_.storey;
    if (drag_ == Drag::Rooms) {
        return moveRooms(before, rooms_, {offset, place.storey - pressed_.storey});
    }
    if (drag_ == Drag::Thing) {
        const RoomSet under = roomsTouching(before, place.storey, spannedBy({place.at}));
        return {under.empty() ? before : moveThing(before, thing_, *under.begin())};
    }
    if (hasMoved_) {
        rooms_ = roomsTouching(before, pressed_.storey, spannedBy({pressed_.at, place.at}));
        rooms_.insert(underBand_.begin(), underBand_.end());
    }
    return {before};
}

void RoomSelection::release() {
    if (std::exchange(drag_, Drag::None) != Drag::None && !hasMoved_) {
        rooms_ = afterClick_;
    }
}

std::optional<RoomSelection::Band> RoomSelection::band() const {
    return drag_ == Drag::Band && hasMoved_ ? std::optional(Band{pressed_.storey, pressed_.at, reached_})
                                            : std::nullopt;
}

std::optional<PlacedObject> RoomSelection::carried() const {
    return drag_ == Drag::Thing && hasMoved_ ? std::optional(thing_) : std::nullopt;
}

} // namespace frisson::ui
