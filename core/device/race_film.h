#pragma once

#include "core/base/progress.h"
#include "core/racing/race_folder.h"

namespace frisson::racing {

/// Replays a recorded race of the racing game into an MP4, whose time is the race's time. It needs no
/// display. The width and height must be even. Throws Error and Cancelled.
void filmRace(const RecordedRace& recorded, const std::filesystem::path& file, const Progress& progress = {},
              Size size = {960, 540});

} // namespace frisson::racing
