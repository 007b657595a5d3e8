#include "core/play/obstacles.h"

#include "core/manor/building/solids.h"

#include <algorithm>

namespace frisson {

Obstacles::Obstacles(const Level& level, const Furnished& house)
    : solid_(level.rooms.size()), tall_(level.rooms.size()) {
    // This keeps a body's centre out of the tile, even at its corners, so no path has to start inside one.
    const auto mostOf = [](Tile tile) {
        constexpr Point inset{0.2, 0.2};
        return Footprint{cornerOf(tile) * metresPerTile + inset,
                         cornerOf(tile + east + south) * metresPerTile - inset};
    };
    for (const Furniture& piece : house.furniture) {
        const Footprint own{piece.least, piece.most};
        solid_[piece.room].push_back(own);
        if (piece.fillsTile) {
            solid_[piece.room].push_back(mostOf(piece.tile));
        }
        if (piece.blocksSight()) {
            tall_[piece.room].push_back(own);
        }
    }
    for (const Door& door : level.doors) {
        if (door.kind == DoorKind::Stairs) {
            tall_[house.plan.at(door.a)].push_back(mostOf(door.a));
        }
    }
}

bool Obstacles::blockSight(RoomIndex room, Point from, Point to) const {
    return room != noRoom && std::ranges::any_of(tall_[room], [&](const Footprint& box) {
               return box.isCrossed(from, to, 0) && box.nearestTo(from) != from && box.nearestTo(to) != to;
           });
}

bool Obstacles::blockWalk(RoomIndex room, Point from, Point to) const {
    return room != noRoom && std::ranges::any_of(solid_[room], [&](const Footprint& box) {
               return box.isCrossed(from, to, bodyRadius + 0.04);
           });
}

Point Obstacles::pushOut(RoomIndex room, Point place) const {
    if (room == noRoom) {
        return place;
    }
    for (const Footprint& box : solid_[room]) {
        const Point away = place - box.nearestTo(place);
        if (const double distance = away.length(); distance < bodyRadius && distance > 0) {
            place = place + away * (bodyRadius / distance - 1);
        }
    }
    return place;
}

Point Obstacles::Footprint::nearestTo(Point place) const {
    return {std::clamp(place.x, least.x, most.x), std::clamp(place.y, least.y, most.y)};
}

/// The slab method: the parts of the line that lie within the box's range on each axis must overlap.
bool Obstacles::Footprint::isCrossed(Point from, Point to, double margin) const {
    double enters = 0;
    double leaves = 1;
    for (const auto axis : {&Point::x, &Point::y}) {
        const double low = least.*axis - margin - from.*axis;
        const double high = most.*axis + margin - from.*axis;
        const double run = to.*axis - from.*axis;
        if (run != 0) {
            enters = std::max(enters, std::min(low / run, high / run));
            leaves = std::min(leaves, std::max(low / run, high / run));
        } else if (low > 0 || high < 0) {
            return false;
        }
    }
    return enters <= leaves;
}

} // namespace frisson
