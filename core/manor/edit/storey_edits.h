#pragma once

#include "core/manor/level.h"

/// Edits of the plot (building site) and of whole storeys. Like those in room_edits.h, each leaves a level
/// that can be saved. Plot coordinates are the same on every storey, whereas the level's grid holds the
/// storeys apart.
namespace frisson {

/// Returns the bounds of the plot, which are the same on every storey.
[[nodiscard]] inline Rect plotOf(const Level& level) {
    return level.layout().areaOf(level.storeys.lowest);
}

/// Returns the tiles, rooms and doors of one storey as a level of their own, whose grid is the plot. It has
/// no stairs, and is only for looking things up.
[[nodiscard]] Level singleStorey(const Level& level, Storey storey);

/// Converts tiles from plot to grid coordinates, and drops those that are off the plot.
[[nodiscard]] std::vector<Tile> tilesInGrid(const Level& level, std::vector<Tile> tiles, Storey storey);

/// Crops or extends the plot to `window`, whose corner becomes (0, 0) on every storey.
void setPlotWindow(Level& level, const Rect& window);

/// Grows the plot to contain `area`, up to the maximum plot size. Returns the offset by which everything
/// moved.
Tile growPlotFor(Level& level, const Rect& area);

/// Adds empty storeys until the level has this one.
void addStorey(Level& level, Storey storey);

/// Removes a storey with its rooms, and lowers those above it. The ground floor stays.
void removeStorey(Level& level, Storey storey);

/// Returns whether any room has tiles right above this one.
[[nodiscard]] bool hasFloorAbove(const Level& level, RoomId room);
/// Makes a room rise through two storeys, which erases the tiles above it, or makes it one storey high.
void setDoubleHeight(Level& level, RoomId room, bool isDouble);
/// Makes each double-height room that has been built over one storey high.
void lowerCoveredHalls(Level& level);

/// Returns the picture under a storey, for tracing over, or null.
[[nodiscard]] const Underlay* underlayOf(const Level& level, Storey storey);
/// Puts a picture under its storey, in place of any other. Its position and width are brought within what a
/// level file may hold.
void setUnderlay(Level& level, Underlay underlay);

} // namespace frisson
