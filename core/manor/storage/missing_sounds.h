#pragma once

#include "core/base/progress.h"
#include "core/manor/level.h"

#include <filesystem>
#include <map>
#include <vector>

namespace frisson {

/// Returns the sound files that the level's rooms refer to, in any layer, but that do not exist. It has no
/// duplicates, and a region counts as its file. relinkSounds() replaces them.
[[nodiscard]] std::vector<std::filesystem::path> missingSoundsOf(const Level& level);

/// Maps each missing file to a file of the same name in the folder or its subfolders, if there is one. Among
/// several, the path with the longest common suffix wins. Throws Error and Cancelled.
[[nodiscard]] std::map<std::filesystem::path, std::filesystem::path>
locateSounds(const std::vector<std::filesystem::path>& missing, const std::filesystem::path& folder,
             const Progress& progress = {});

} // namespace frisson
