#pragma once

#include "core/base/progress.h"
#include "core/physiology/clock_map.h"
#include "core/physiology/sensor_recording.h"

/// Aligns two clocks by markers that both have recorded, as docs/methods/alignment.md describes.
namespace frisson {

/// Fits offset and drift to at least one point (a moment read on both clocks). Points that are close together
/// give little drift, as they cannot measure it.
[[nodiscard]] ClockMap fitClock(std::span<const SyncPoint> points);

struct MarkerMatch {
    /// Converts the times of the `own` markers to those of the `reference` markers.
    ClockMap clock;
    /// The number of markers that found a partner, and the largest distance that is left between two.
    int markers = 0;
    Seconds largestError{};
};

/// Finds the markers that two sorted lists share, by their spacing, whatever they are called. `expected` is
/// what the clocks suggest, and decides between equally good matches. Returns nothing if chance could explain
/// the best match. Throws Error, with no file name, if several fit or a clock jumps, and Cancelled.
[[nodiscard]] std::optional<MarkerMatch> matchMarkers(std::span<const Marker> own,
                                                      std::span<const Marker> reference,
                                                      std::optional<ClockMap> expected = std::nullopt,
                                                      const Progress& progress = {});

} // namespace frisson
