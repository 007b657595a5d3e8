#pragma once

#include "core/manor/export/cue_sheet.h"

namespace frisson {

/// Maximum floor area in tiles. A larger level would make a model of hundreds of megabytes.
constexpr int maxModelTiles = 100'000;

/// Returns the bytes of a binary glTF 2.0 model. `house` is the level's derived geometry and objects, and
/// `sounds` are its rooms' exported sounds.
/// Nodes are named after the rooms' `numbers` (their labels on the map), or after their ids if there are
/// none.
[[nodiscard]] std::string encodeGlb(const Level& level, const Furnished& house, const ExportedSounds& sounds,
                                    std::span<const std::string> numbers = {});

} // namespace frisson
