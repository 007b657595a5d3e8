#include "core/sound/playback/region_stream.h"

#include "core/base/error.h"

#include <soxr.h>

#include <algorithm>
#include <limits>
#include <numbers>

namespace frisson {

float RegionStream::Span::gainAt(std::int64_t frame) const {
    const auto rising = [](std::int64_t distance, double length) {
        const auto inside = static_cast<double>(distance);
        return inside < length ? std::sin(std::numbers::pi / 2 * inside / length) : 1.0;
    };
    const std::int64_t played = std::abs(std::clamp(frame, start, end - 1) - firstHeard());
    return static_cast<float>(rising(played, fadeIn) * rising(end - start - 1 - played, fadeOut));
}

RegionStream::RegionStream(const std::filesystem::path& file, const std::optional<Region>& region,
                           Seconds from)
    : reader_(file), downmix_(reader_.stereoDownmix()), rate_(reader_.properties().rate),
      resampler_(nullptr, &soxr_delete), span_(spanOf(region)), wanted_(span_) {
    if (rate_ != sampleRate) {
        soxr_error_t failure = nullptr;
        resampler_.reset(soxr_create(rate_, sampleRate, 2, &failure, nullptr, nullptr, nullptr));
        if (failure != nullptr) {
            throw Error(reader_.file(), tr("cannot be read as a sound: %1").with(failure));
        }
    }
    const std::int64_t asked = std::llround(from.count() * rate_);
    cursor_ = span_.contains(asked) ? asked : span_.firstHeard();
    if (!region) {
        cursor_ = std::clamp<std::int64_t>(asked, 0, span_.end - 1);
    }
    beganMidway_ = cursor_ != span_.firstHeard();
}

RegionStream::Span RegionStream::spanOf(const std::optional<Region>& region) const {
    const std::int64_t frames =
        std::max<std::int64_t>(1, reader_.properties().frames.value_or(std::numeric_limits<int>::max()));
    if (!region) {
        return {.end = frames};
    }
    const auto start = std::clamp<std::int64_t>(std::llround(region->start.count() * rate_), 0, frames - 1);
    return {start, std::clamp<std::int64_t>(std::llround(region->end.count() * rate_), start + 1, frames),
            region->fadeIn.count() * rate_, region->fadeOut.count() * rate_, region->reversed};
}

void RegionStream::setRegion(const std::optional<Region>& region) {
    wanted_ = spanOf(region);
}

std::optional<StereoSample> RegionStream::sampleAt(std::int64_t frame) {
    if (frame < 0) {
        return std::nullopt;
    }
    if (frame < decodedFrom_ || frame >= decodedFrom_ + std::ssize(decoded_)) {
        // Playing backwards seeks for each block, so its blocks are long.
        const std::int64_t frames = span_.reversed ? 32768 : 4096;
        decodedFrom_ = span_.reversed ? std::max<std::int64_t>(0, frame + 1 - frames) : frame;
        decoded_.clear();
        if (reader_.seek(decodedFrom_)) {
            appendAsStereo(reader_.read(frames), downmix_, decoded_);
        }
    }
    const std::int64_t index = frame - decodedFrom_;
    return index < std::ssize(decoded_) ? std::optional(decoded_[index]) : std::nullopt;
}

void RegionStream::beginCrossfade() {
    const std::int64_t frames = std::min<std::int64_t>(rate_ / 200, (wanted_.end - wanted_.start) / 2);
    outgoing_.clear();
    crossfaded_ = 0;
    for (std::int64_t frame = cursor_; std::ssize(outgoing_) < frames; frame += span_.step()) {
        const std::optional<StereoSample> sample = sampleAt(frame);
        if (!sample) {
            // The file ends, so its last value is held.
            outgoing_.resize(frames, outgoing_.empty() ? lastSample_ : StereoSample(outgoing_.back()));
            return;
        }
        outgoing_.push_back(*sample * span_.gainAt(frame));
    }
}

std::optional<StereoSample> RegionStream::next() {
    if (wanted_ != span_ && crossfaded_ == outgoing_.size()) {
        beginCrossfade();
        span_ = wanted_;
        const bool isPastEnd = span_.reversed ? cursor_ < span_.start : cursor_ >= span_.end;
        cursor_ = span_.contains(cursor_) || (isPastEnd && !looping_) ? cursor_ : span_.firstHeard();
    }
    std::optional<StereoSample> sample = span_.contains(cursor_) ? sampleAt(cursor_) : std::nullopt;
    if (!sample && looping_) {
        if (const Span whole = spanOf(std::nullopt); span_.start > 0 || span_.end < whole.end) {
            beginCrossfade();
        }
        cursor_ = span_.firstHeard();
        sample = sampleAt(cursor_);
    }
    if (!sample && crossfaded_ == outgoing_.size()) {
        return std::nullopt;
    }
    lastSample_ = sample.value_or(StereoSample{}) * span_.gainAt(cursor_);
    cursor_ += sample ? span_.step() : 0;
    if (crossfaded_ < outgoing_.size()) {
        const float share = static_cast<float>(crossfaded_) / static_cast<float>(outgoing_.size());
        lastSample_ = lastSample_ * share + outgoing_[crossfaded_++] * (1 - share);
    }
    return lastSample_;
}

void RegionStream::refill() {
    constexpr std::int64_t frames = 512;
    Audio input;
    while (!ended_ && std::ssize(input) < frames) {
        if (const std::optional<StereoSample> sample = next()) {
            input.push_back(*sample);
        } else {
            ended_ = true;
        }
    }
    if (!resampler_) {
        buffered_.insert(buffered_.end(), input.begin(), input.end());
        drained_ = ended_;
        return;
    }
    // The resampler takes all the input, and keeps what does not fit for the next time.
    const std::size_t before = buffered_.size();
    buffered_.resize(before + 2 * frames * sampleRate / rate_ + frames);
    std::size_t made = 0;
    soxr_process(resampler_.get(), input.empty() ? nullptr : input.data(), input.size(), nullptr,
                 &buffered_[before], buffered_.size() - before, &made);
    buffered_.resize(before + made);
    drained_ = input.empty() && made == 0;
}

std::size_t RegionStream::read(std::span<StereoSample> block) {
    while (buffered_.size() < block.size() && !drained_) {
        refill();
    }
    const auto count = std::min(std::ssize(block), std::ssize(buffered_));
    std::ranges::fill(std::ranges::copy_n(buffered_.begin(), count, block.begin()).out, block.end(),
                      StereoSample{});
    buffered_.erase(buffered_.begin(), buffered_.begin() + count);
    return count;
}

Seconds RegionStream::position() const {
    const double waiting =
        static_cast<double>(buffered_.size()) + (resampler_ ? soxr_delay(resampler_.get()) : 0);
    const std::int64_t played =
        (cursor_ - span_.firstHeard()) * span_.step() - std::llround(waiting * rate_ / sampleRate);
    const std::int64_t length = span_.end - span_.start;
    // What waits may be from before the loop restarted.
    const std::int64_t inside =
        std::clamp<std::int64_t>(played + (played < 0 && looping_ ? length : 0), 0, length);
    return Seconds(static_cast<double>(span_.reversed ? span_.end - inside : span_.start + inside) / rate_);
}

} // namespace frisson
