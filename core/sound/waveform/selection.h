#pragma once

#include "core/sound/region.h"

#include <cstdint>

namespace frisson {

/// What can be set of a region. Each is a time, and the fades are lengths.
enum class RegionPart { Start, End, FadeIn, FadeOut };

/// The sample frames of a recording, to which a selection keeps.
struct FrameGrid {
    int rate = 1;
    std::int64_t frames = 0;

    bool operator==(const FrameGrid&) const = default;
    [[nodiscard]] Seconds timeOf(double frame) const { return Seconds(frame / rate); }
    [[nodiscard]] double frameOf(Seconds time) const { return time.count() * rate; }
    [[nodiscard]] Seconds duration() const { return timeOf(static_cast<double>(frames)); }

    /// Returns the region on whole frames, inside the recording and at least one frame long. Fades that do
    /// not fit are shortened in proportion.
    [[nodiscard]] Region fitted(Region region) const;
    /// Returns the region with one part changed. A start at or past the end moves the end to that of the
    /// recording, and the other way round. A fade stops at the other fade.
    [[nodiscard]] Region with(Region region, RegionPart part, Seconds value) const;
};

[[nodiscard]] Seconds valueOf(const Region& region, RegionPart part);

} // namespace frisson
