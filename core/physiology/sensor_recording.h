#pragma once

#include "core/base/error.h"
#include "core/physiology/sample_times.h"

#include <optional>

namespace frisson {

/// The signals that Frisson can analyse: skin conductance or resistance, an electrocardiogram, and a pulse
/// wave. Other is any other signal.
enum class ChannelKind { Other, Skin, Ecg, Pulse };

inline constexpr NameTable<ChannelKind, 4> channelKindNames{{{"other", ChannelKind::Other},
                                                             {"skin", ChannelKind::Skin},
                                                             {"ecg", ChannelKind::Ecg},
                                                             {"pulse", ChannelKind::Pulse}}};

/// Returns the kind that a name or a unit states, as "EKG - ERS100C" and "µS" do. A signal that was derived
/// from one of them, such as "EDA phasic", is of kind Other.
[[nodiscard]] ChannelKind channelKindOf(std::string_view name, std::string_view unit);

enum class Sampling {
    /// The samples come at a steady rate.
    Regular,
    /// A sample comes when something happens, such as a heart beat, so a long step is no gap.
    Irregular
};

/// One signal of a recording.
struct Channel {
    std::string name;
    /// As the file spells it, or empty if it states none.
    std::string unit = {};
    ChannelKind kind = channelKindOf(name, unit);
    Sampling sampling = Sampling::Regular;
    SampleTimes times = {};
    /// There is a finite value for each time.
    std::vector<float> values = {};
};

/// Returns the samples that lie in one of the spans, which must be sorted and must not overlap.
[[nodiscard]] Channel partsOf(const Channel& channel, std::span<const TimeSpan> spans);

/// A labelled event in a recording.
struct Marker {
    Seconds time{};
    std::string text;

    bool operator==(const Marker&) const = default;
};

/// What a device recorded. All channels and markers are on one clock.
struct SensorRecording {
    /// The device or file format, whichever signals it holds.
    SkinSource source = SkinSource::Table;
    /// None is empty, and their names differ.
    std::vector<Channel> channels = {};
    /// Sorted by time.
    std::vector<Marker> markers = {};
    /// The Unix time at which the recording's clock shows 0, if it is known.
    std::optional<Seconds> unixOrigin = std::nullopt;

    /// Returns the span from the first sample of any channel to the last.
    [[nodiscard]] TimeSpan span() const;
    /// Returns the wall-clock time of the first sample, if it is known.
    [[nodiscard]] std::optional<WallTime> start() const;

    /// Returns the channel of that name, in any letter case. Throws Error, naming `file`, if there is none.
    [[nodiscard]] const Channel& channel(std::string_view name, const std::filesystem::path& file) const;
    [[nodiscard]] std::vector<const Channel*> channelsOf(ChannelKind kind) const;
    [[nodiscard]] std::vector<const Channel*> allChannels() const;
};

/// Lists the first few names, for a message.
[[nodiscard]] std::string listChannels(std::span<const Channel* const> channels);

/// Warns of missing units, gaps and rounded values. Call it for the channels that are used.
void warnOfChannels(std::span<const Channel* const> channels, const std::filesystem::path& file,
                    Warnings& warnings);

/// An evenly sampled part of a channel.
struct EvenPart {
    Seconds start{};
    /// The sample rate in hertz.
    double rate = 1;
    Series values = {};

    [[nodiscard]] Seconds timeAt(double index) const { return start + Seconds(index / rate); }
};

/// Resamples each part between gaps evenly. One that is at least twice as fast as `enoughRate` is first
/// reduced to the means of blocks. Parts of a single sample are left out.
[[nodiscard]] std::vector<EvenPart> evenPartsOf(const Channel& channel, double enoughRate);

} // namespace frisson
