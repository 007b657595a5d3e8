#pragma once

#include "core/physiology/sensor_recording.h"

namespace frisson {

/// A channel (one signal of a sensor) with the lowest and highest value of each block of samples, so that an
/// hour plots as quickly as a second.
class ChannelEnvelope {
public:
    explicit ChannelEnvelope(Channel channel);
    /// Takes evenly spaced values, `rate` a second. Missing ones become gaps.
    ChannelEnvelope(const Series& values, Seconds start, double rate);

    [[nodiscard]] const Channel& channel() const { return channel_; }
    /// Returns the lowest and the highest of these samples. There must be one.
    [[nodiscard]] Interval rangeOf(SampleRange samples) const;
    /// Returns whether there is a gap directly before this sample.
    [[nodiscard]] bool followsGap(std::size_t sample) const;

private:
    static constexpr std::size_t blockLength = 128;

    Channel channel_;
    /// The lowest and highest value of each `blockLength` samples.
    std::vector<std::pair<float, float>> blocks_;
    /// A longer time between two samples is a gap.
    Seconds longestStep_;
};

} // namespace frisson
