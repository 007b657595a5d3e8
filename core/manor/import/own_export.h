#pragma once

#include "core/manor/import/tiled_map.h"

namespace frisson::tilemap {

/// Returns whether Frisson exported the map. Its walls then lie between tiles, and its rooms are polygons.
[[nodiscard]] bool isOwnExport(const TiledMap& map);

/// Returns the level of such a map. Rooms, doors, stairs and what rooms hold are read from its layers, so
/// that edits made in Tiled count. The rest comes from the level in its properties, if it has that. `budget`
/// limits how much may be read. Throws Error.
[[nodiscard]] Level readOwnExport(const TiledMap& map, ReadingBudget& budget, Warnings& warnings);

} // namespace frisson::tilemap
