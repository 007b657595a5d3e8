#pragma once

#include "core/manor/walkthrough/floor_acoustics.h"
#include "core/sound/playback/layer_mix.h"

#include <map>

namespace frisson {

/// A detail or source has its full gain within the first distance, and is silent beyond the second.
constexpr double fullGainMetres = 2;
constexpr double placedSoundRangeMetres = 20;

struct ListenerPose {
    /// In tiles of the level's grid.
    Point place;
    /// In radians clockwise from the east.
    double heading = 0;
    RoomIndex room = noRoom;
    /// How open each of Level::doors is, from 0 to 1. If it is empty, all are open.
    std::span<const float> doorOpenness = {};
};

/// Returns the natural reverb of each room, from its volume, surfaces, furniture and doors by Sabine's
/// formula. The level is scaled by RoomLayers::reverb.
[[nodiscard]] std::vector<ReverbSettings> roomReverbsOf(const Level& level);

/// Computes how a sound that stands somewhere in a house reaches a listener, through air, walls, doors and
/// floors. The walk and the game share it.
class HouseAcoustics {
public:
    explicit HouseAcoustics(const Level& level);

    /// Returns where one of the room's sources stands, in tiles of the level's grid.
    [[nodiscard]] Point placeOf(RoomIndex room, const PlacedSource& source) const {
        return cornerOf({bounds_[room].x, bounds_[room].y}) + source.offset;
    }
    /// Returns how a sound at `place` on the storey of `room` is heard. Does not allocate.
    [[nodiscard]] SoundPlacement hear(RoomIndex room, Point place,
                                      const ListenerPose& listener) const noexcept;

private:
    /// Returns how many walls a straight line crosses, between two points in plot coordinates. A closed door
    /// counts as part of one.
    [[nodiscard]] double wallsCrossed(Point from, Point to, Storey storey,
                                      std::span<const float> doorOpenness) const noexcept;

    StoreyLayout layout_;
    FloorPlan plan_;
    FloorAcoustics floors_;
    /// The bounding box of each room.
    std::vector<Rect> bounds_;
    /// The index in Level::doors of the door between two tiles, the lesser tile first.
    std::map<std::pair<Tile, Tile>, int> doors_;
};

} // namespace frisson
