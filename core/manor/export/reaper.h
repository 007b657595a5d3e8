#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/manor/level.h"

namespace frisson {

/// Writes the walk from the start to the objective as a project of the audio workstation Reaper: a track of
/// clips for each layer of sound, a muted track with Frisson's own mix, and a marker for each room. The
/// sounds go into NAME.media beside it. Throws Error and Cancelled, and then replaces no file.
void exportReaperProject(const Level& level, const std::filesystem::path& file, Warnings& warnings,
                         const Progress& progress = {});

} // namespace frisson
