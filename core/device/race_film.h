#pragma once

#include "core/base/progress.h"
#include "core/racing/race_folder.h"

namespace frisson::racing {

/// Drives a race again into an MP4, whose clock is the race's. It needs no display. Both sides of the size
/// must be even. Throws Error and Cancelled.
void filmRace(const RecordedRace& recorded, const std::filesystem::path& file, const Progress& progress = {},
              Size size = {960, 540});

} // namespace frisson::racing
