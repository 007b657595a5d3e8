#pragma once

#include "core/drawing/drawing.h"
#include "core/manor/analysis/survey.h"

/// The marks that a map needs for several storeys. All are in the coordinates of the level's grid.
namespace frisson {

/// Draws under each storey a faint plan of the one below, or for the cellar of the one above. `survey` holds
/// the measurements of `plan`.
[[nodiscard]] Drawing drawGhostStoreys(const Level& level, const FloorPlan& plan, const PlanGeometry& survey);

/// Returns whether the tile is the open space above a double-height room.
[[nodiscard]] bool isOpenToBelow(const Level& level, const FloorPlan& plan, Tile tile);

/// Draws the open space above a double-height room, crossed out as on a building plan. `floor` is the room's
/// colour and `bounds` its bounding box.
[[nodiscard]] Drawing drawOpenSpace(const Level& level, const FloorPlan& plan, RoomIndex room,
                                    const Rect& bounds, Colour floor);

/// Draws the treads of stairs or the rungs of a ladder, on both storeys.
[[nodiscard]] Drawing drawTreads(const Door& stairs, int treads);

/// Draws at the far end of the stairs, on both storeys, a sign that points up or down. Stairs that need a key
/// also get its keyhole where they are entered. `scale` multiplies the size of both.
[[nodiscard]] Drawing drawStairSigns(const Door& stairs, double scale);

/// Draws the symbol of stairs for a legend, about one tile across and centred on (0, 0).
[[nodiscard]] Drawing drawStairSign(bool leadsUp);

} // namespace frisson
