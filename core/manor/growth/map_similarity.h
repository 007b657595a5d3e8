#pragma once

#include "core/manor/growth/growth_context.h"
#include "core/manor/quality/blueprint.h"

namespace frisson {

/// Compares a generated building with the map that the designer drew.
struct MapSimilarity {
    /// For each room, the designer's room with exactly the same tiles, or noRoom.
    std::vector<RoomIndex> matchingRooms;
    /// From 0 for identical walls to 1 for nothing in common.
    double distance = 0;
    /// Direction from the centre of the house to the centroid of the changes, as a fraction of a turn.
    double bearing = 0;
    /// Number of new rooms that are badly shaped.
    int misshapenRooms = 0;
    /// Number of empty tiles with a room on two opposite sides.
    int narrowGaps = 0;
    /// Fraction of the building that lies outside the designer's plot (building site).
    double overflow = 0;

    /// Returns the room with the same tiles as the designer's room `own`, or noRoom.
    [[nodiscard]] RoomIndex matchingRoomOf(RoomIndex own) const;
};

/// Compares the building with the designer's map, which `context` holds. Returns nullopt if a room that the
/// designer locked against changes has changed, or if a room is too small or disconnected.
[[nodiscard]] std::optional<MapSimilarity> measureMapSimilarity(const Building& building,
                                                                const GrowthContext& context);

} // namespace frisson
