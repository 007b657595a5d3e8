#pragma once

#include "core/drawing/drawing.h"
#include "core/maps/built_map.h"

/// Draws the shooter's maps. The unit is one tile unless stated otherwise.
namespace frisson::maps {

/// Returns the translated, plural name of a kind of content (an enemy or a pick-up).
[[nodiscard]] std::string contentName(Content content);

/// Draws the icon of a kind of content, about one tile across, centred on (0, 0) and facing east. Enemies are
/// pointed and in warm colours, and pick-ups are in cool colours.
[[nodiscard]] Drawing drawContent(Content content);

/// Draws floors, walls, doorways, the start and the exit.
[[nodiscard]] Drawing drawMapFloorPlan(const Level& level, double wallWidth = 0.2);
/// Draws the icon of each enemy and pick-up on its tile.
[[nodiscard]] Drawing drawItems(const std::vector<Item>& items);

/// Draws the legend in pixels, as one row of that width, centred on y = 0.
[[nodiscard]] Drawing drawContentLegend(double width, double textSize);

/// Draws the page that is exported for a map, in pixels.
[[nodiscard]] Drawing drawMapSheet(const BuiltMap& builtMap);

} // namespace frisson::maps
