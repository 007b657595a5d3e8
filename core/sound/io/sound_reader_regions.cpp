// The part of SoundReader that cuts, reverses and fades a region.
#include "core/base/error.h"
#include "core/base/number.h"
#include "core/sound/io/region_fade.h"
#include "core/sound/io/sound_reader.h"

#include <algorithm>

namespace frisson {

void SoundReader::limitTo(const Region& region) {
    firstFrame_ = std::llround(region.start.count() * properties_.rate);
    const std::int64_t asked = std::llround(region.end.count() * properties_.rate);
    const std::int64_t end = std::min(asked, properties_.frames.value_or(asked));
    if (end <= firstFrame_) {
        const std::string start = formatNumber(region.start.count());
        throw Error(
            file_,
            asked > firstFrame_
                ? tr("ends before %1 s").with(start)
                : tr("has no sound between %1 and %2 s").with(start, formatNumber(region.end.count())));
    }
    properties_.frames = end - firstFrame_;
}

bool SoundReader::decodeRegion(const Region& region) {
    // A reversed region seeks for each block, so its blocks are long.
    const std::int64_t blockFrames = region.reversed ? 65536 : 4096;
    const std::int64_t length = properties_.frames.value_or(0);
    const std::int64_t wanted = std::min(blockFrames, length - regionPosition_);
    if (wanted <= 0 ||
        !seekInFile(firstFrame_ + (region.reversed ? length - regionPosition_ - wanted : regionPosition_))) {
        return false;
    }
    const std::span<const float> samples = readFile(wanted);
    const std::int64_t frames = std::ssize(samples) / properties_.channels;
    const double fadeIn = region.fadeIn.count() * properties_.rate;
    const double fadeOut = region.fadeOut.count() * properties_.rate;
    for (std::int64_t frame = 0; frame < frames; ++frame, ++regionPosition_) {
        const float gain =
            regionFadeGain(regionPosition_, fadeIn) * regionFadeGain(length - 1 - regionPosition_, fadeOut);
        const std::int64_t source = region.reversed ? frames - 1 - frame : frame;
        for (const float sample : samples.subspan(source * properties_.channels, properties_.channels)) {
            regionBlock_.push_back(sample * gain);
        }
    }
    return frames > 0;
}

std::span<const float> SoundReader::read(std::int64_t frames) {
    if (!region_) {
        return readFile(frames);
    }
    const Region& region = *region_;
    const auto wanted = static_cast<std::size_t>(frames * properties_.channels);
    regionBlock_.erase(regionBlock_.begin(),
                       regionBlock_.begin() + static_cast<std::ptrdiff_t>(regionSamplesReturned_));
    for (bool hasMore = true; hasMore && regionBlock_.size() < wanted;) {
        hasMore = decodeRegion(region);
    }
    regionSamplesReturned_ = std::min(wanted, regionBlock_.size());
    return {regionBlock_.data(), regionSamplesReturned_};
}

bool SoundReader::seek(std::int64_t frame) {
    if (!region_) {
        return seekInFile(frame);
    }
    regionBlock_.clear();
    regionSamplesReturned_ = 0;
    regionPosition_ = std::clamp<std::int64_t>(frame, 0, properties_.frames.value_or(0));
    return regionPosition_ == frame;
}

} // namespace frisson
