#pragma once

#include "core/base/progress.h"
#include "core/physiology/sensor_recording.h"
#include "core/trace/trace.h"

namespace frisson {

/// Returns a marker for each moment at which the whole picture, or one of its corners, turns from dark to
/// white. It decodes every frame. Throws Error and Cancelled.
[[nodiscard]] std::vector<Marker> findFlashes(const std::filesystem::path& video, MediaTime duration,
                                              const Progress& progress = {});

} // namespace frisson
