#include "core/physiology/channel_envelope.h"

#include <algorithm>

namespace frisson {
namespace {

Channel channelOfSeries(const Series& values, Seconds start, double rate) {
    Channel channel;
    std::vector<SampleTimes::Run> runs;
    for (std::size_t index = 0; index < values.size(); ++index) {
        if (!isMissing(values[index])) {
            channel.values.push_back(static_cast<float>(values[index]));
            runs.push_back({start + Seconds(static_cast<double>(index) / rate), Seconds(1 / rate), 1});
        }
    }
    channel.times = SampleTimes(runs);
    return channel;
}

} // namespace

ChannelEnvelope::ChannelEnvelope(Channel channel)
    : channel_(std::move(channel)),
      longestStep_(channel_.sampling == Sampling::Regular
                       ? std::max(Seconds(0.5), 2.5 * channel_.times.medianStep())
                       : Seconds::max()) {
    for (std::size_t first = 0; first + blockLength <= channel_.values.size(); first += blockLength) {
        const auto [low, high] = std::ranges::minmax(std::span(channel_.values).subspan(first, blockLength));
        blocks_.emplace_back(low, high);
    }
}

ChannelEnvelope::ChannelEnvelope(const Series& values, Seconds start, double rate)
    : ChannelEnvelope(channelOfSeries(values, start, rate)) {}

Interval ChannelEnvelope::rangeOf(SampleRange samples) const {
    float low = channel_.values[samples.first];
    float high = low;
    for (std::size_t index = samples.first; index < samples.end;) {
        const bool isBlock = index % blockLength == 0 && index + blockLength <= samples.end;
        low = std::min(low, isBlock ? blocks_[index / blockLength].first : channel_.values[index]);
        high = std::max(high, isBlock ? blocks_[index / blockLength].second : channel_.values[index]);
        index += isBlock ? blockLength : 1;
    }
    return {low, high};
}

bool ChannelEnvelope::followsGap(std::size_t sample) const {
    return sample == 0 || channel_.times[sample] - channel_.times[sample - 1] > longestStep_;
}

} // namespace frisson
