#pragma once

#include "core/manor/import/tile_map.h"

namespace frisson::tilemap {

/// Parses a project of LDtk 1.0 or later, and reads the levels that it keeps in files of their own. Layers of
/// one name become one layer. `budget` limits how much may be read. Throws Error.
[[nodiscard]] TileMap parseLdtkProject(std::string_view bytes, const std::filesystem::path& file,
                                       ReadingBudget& budget);

} // namespace frisson::tilemap
