#pragma once

#include "core/base/progress.h"
#include "core/physiology/sensor_recording.h"
#include "core/trace/trace.h"

namespace frisson {

/// Returns a marker (a labelled, timed event) for each moment at which the whole picture, or one of its
/// corners, turns from dark to white. Such flashes serve to synchronise a video with other recordings. It
/// decodes every frame. Throws Error and Cancelled.
[[nodiscard]] std::vector<Marker> findFlashes(const std::filesystem::path& video, MediaTime duration,
                                              const Progress& progress = {});

} // namespace frisson
