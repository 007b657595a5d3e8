#pragma once

#include "core/manor/picture/drawing.h"
#include "core/maps/site.h"

/// Maps as marks, in tiles.
namespace frisson::maps {

/// Translated, and in the plural.
[[nodiscard]] std::string contentName(Content content);

/// Enemies are warm and pointed, and pick-ups cool. About one tile across, centred on (0, 0), and facing
/// east.
[[nodiscard]] Drawing drawContent(Content content);

/// Floors, walls, doorways, the start and the exit.
[[nodiscard]] Drawing drawGround(const Level& level, double wallWidth = 0.2);
[[nodiscard]] Drawing drawItems(const std::vector<Item>& items);

/// In pixels, in one row that is so wide, centred on y = 0.
[[nodiscard]] Drawing drawContentLegend(double width, double textSize);

/// The page that is exported, in pixels.
[[nodiscard]] Drawing drawMapSheet(const Site& site);

} // namespace frisson::maps
