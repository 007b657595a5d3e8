#include "core/device/track_mix.h"

#include <algorithm>

namespace frisson {

TrackMix::TrackMix(const AVFormatContext& container, const std::filesystem::path& file,
                   std::optional<SoundTrack> only) {
    const std::vector<AVStream*> streams = libav::soundTracksOf(container);
    for (int place = 0; place < std::ssize(streams); ++place) {
        if (const AVStream& stream = *streams[place]; only.value_or(SoundTrack{place}) == SoundTrack{place}) {
            const std::int64_t start =
                stream.start_time == AV_NOPTS_VALUE
                    ? 0
                    : av_rescale_q(stream.start_time, stream.time_base, {1, sampleRate});
            tracks_.emplace_back(file, SoundTrack{place}, sampleRate);
            delays_.push_back(std::max<std::int64_t>(
                0, start - av_rescale(startOfClip(container), sampleRate, AV_TIME_BASE)));
        }
    }
}

std::int64_t TrackMix::startOfClip(const AVFormatContext& container) {
    return std::max<std::int64_t>(0, container.start_time);
}

Audio TrackMix::next() {
    constexpr std::int64_t blockSamples = 1024;
    Audio sum(blockSamples);
    Audio block(blockSamples);
    std::int64_t longest = 0;
    for (auto delay = delays_.begin(); FileStream & track : tracks_) {
        const std::int64_t wait = std::min(*delay, blockSamples);
        *delay++ -= wait;
        const auto count = static_cast<std::int64_t>(track.read(std::span(block).first(blockSamples - wait)));
        std::transform(block.begin(), block.begin() + count, sum.begin() + wait, sum.begin() + wait,
                       std::plus{});
        longest = std::max(longest, wait + count);
    }
    sum.resize(longest);
    for (StereoSample& sample : sum) {
        sample = tracks_.size() > 1 ? limiter_(sample) : sample;
    }
    return sum;
}

} // namespace frisson
