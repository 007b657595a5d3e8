#include "core/sound/waveform/selection.h"

#include <algorithm>
#include <cmath>

namespace frisson {

Region FrameGrid::fitted(Region region) const {
    const double all = std::max(1.0, static_cast<double>(frames));
    const double start = std::clamp(std::round(frameOf(region.start)), 0.0, all - 1);
    const double end = std::clamp(std::round(frameOf(region.end)), start + 1, all);
    double fadeIn = std::max(0.0, std::round(frameOf(region.fadeIn)));
    double fadeOut = std::max(0.0, std::round(frameOf(region.fadeOut)));
    if (fadeIn + fadeOut > end - start) {
        fadeIn = std::round(fadeIn * (end - start) / (fadeIn + fadeOut));
        fadeOut = end - start - fadeIn;
    }
    region.start = timeOf(start);
    region.end = timeOf(end);
    region.fadeIn = timeOf(fadeIn);
    region.fadeOut = timeOf(fadeOut);
    return region;
}

Region FrameGrid::with(Region region, RegionPart part, Seconds value) const {
    const Seconds length = region.end - region.start;
    switch (part) {
    case RegionPart::Start:
        region.start = value;
        region.end = value < region.end ? region.end : duration();
        break;
    case RegionPart::End:
        region.end = value;
        region.start = value > region.start ? region.start : Seconds(0);
        break;
    case RegionPart::FadeIn:
        region.fadeIn = std::min(value, length - region.fadeOut);
        break;
    case RegionPart::FadeOut:
        region.fadeOut = std::min(value, length - region.fadeIn);
        break;
    }
    return fitted(region);
}

Seconds valueOf(const Region& region, RegionPart part) {
    if (part == RegionPart::Start || part == RegionPart::End) {
        return part == RegionPart::Start ? region.start : region.end;
    }
    return part == RegionPart::FadeIn ? region.fadeIn : region.fadeOut;
}

} // namespace frisson
