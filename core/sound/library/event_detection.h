#pragma once

#include "core/base/progress.h"
#include "core/sound/io/sound_reader.h"

namespace frisson {

/// A time during which a sound rises above its background.
struct DetectedEvent {
    Seconds start{};
    Seconds end{};
    /// When it stands out most.
    Seconds peak{};
    /// The integral of its level above the background, in decibel seconds.
    double salience = 0;
};

struct EventDetection {
    /// In order of time.
    std::vector<DetectedEvent> events;
    /// The length of the whole sound.
    Seconds duration{};
};

/// Reads the sound to its end, and finds where the level of some frequency bands rises above what is usual
/// for them at that time. Throws Error and Cancelled.
[[nodiscard]] EventDetection detectEvents(SoundReader& reader, const Progress& progress = {});

} // namespace frisson
